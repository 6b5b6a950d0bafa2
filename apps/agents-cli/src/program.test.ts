import { expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { Folder } from './testing/cli.ts';

it('prints its version', async () => {
  expect(await new Folder().run(['--version'])).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
});

it.each([
  [['psuh'], 'Did you mean push?'],
  [['serve', '--port', '70000'], 'from 0 to 65535'],
  [['push', '--all', '--project', 'a'], 'cannot be used with'],
  [['push'], 'There is no index.ts'],
  [['chat'], 'There is no message'],
  [['config', 'get', 'url'], 'Use tenantId or apiUrl'],
])('refuses %j with advice', async (args, advice) => {
  expect(await new Folder().run(args)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});
