import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';

it.skipIf(process.platform === 'win32')('gets the SIGTERM that its shell died of', async () => {
  const script = `
    (await import(${JSON.stringify(new URL('stop-with-parent.mjs', import.meta.url))})).stopWithParent();
    const lifetime = setTimeout(() => {}, 30_000);
    process.on('SIGTERM', () => { console.log('Stopped'); clearTimeout(lifetime); });
    console.error('Ready');`;
  const shell = spawn('sh', ['-c', '"$0" --input-type=module -e "$1"; exit', process.execPath, script]);
  await once(shell.stderr, 'data');
  shell.kill('SIGTERM');
  expect(await text(shell.stdout)).toBe('Stopped\n');
});
