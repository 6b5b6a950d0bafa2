import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { projectSource } from '../testing/projects.ts';

it('says when it is ready, needs no login on its machine, and finishes a turn on SIGTERM', async () => {
  const execute = "() => new Promise((resolve) => setTimeout(resolve, 1000, 'Rested'))";
  const tools = `functionTool({ name: 'nap', description: 'Takes a nap.', execute: ${execute} })`;
  const folder = new Folder({
    'index.ts': projectSource({ tools }),
    '.env': `DATABASE_URL=${await createTestDatabase()}`,
  });
  const server = folder.start(['serve'], { env: { PORT: '0' } });
  const url = await server.waitFor(/^Ready at (http:\S+)\n/m);
  const flags = ['--tenant-id', 'default', '--agents-api-url', url];
  expect(await folder.run(['push', ...flags])).toMatchObject({ status: 0 });

  const second = await folder.run(['serve', '--port', new URL(url).port]);
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('already in use') });

  const chat = folder.start(['chat', 'Take a nap', ...flags]);
  await chat.waitFor(/→ nap/, 'stderr');
  expect(await server.stop()).toMatchObject({ status: 0 });
  expect(await chat.finished).toMatchObject({ status: 0, stdout: expect.stringContaining('Rested') });
});
