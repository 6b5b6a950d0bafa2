import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { Shop } from '../sync/test-shop.ts';
import { Folder } from '../testing/cli.ts';
import { SAVED_FORMS } from '../testing/projects.ts';

const server = await startTestServer();
afterAll(() => server.close());

const FILE = '../.inkeep/profiles.yaml';

it('adds, uses and removes a profile, which beats the config except in CI', async () => {
  const shop = new Shop({ ...server, url: `${server.url}/config` }, {});
  await shop.succeed(
    'profile',
    'add',
    'desk',
    '--agents-api-url',
    server.url,
    '--manage-ui-url',
    'builder.example',
  );
  expect((await shop.succeed('status', '--profile', 'desk')).stdout).toMatch(
    /Profile: desk\n.*Builder: http:\/\/builder\.example\n.*granted/s,
  );

  await shop.succeed('profile', 'use', 'desk');
  expect((await shop.succeed('profile', 'list')).stdout).toBe(`desk\t${server.url}\tactive\n`);
  await shop.succeed('status');
  const ci = await shop.run(['status'], { env: { CI: 'true', INKEEP_API_KEY: server.ownerToken } });
  expect(ci.stdout).toContain(`${server.url}/config`);

  await shop.succeed('profile', 'remove', 'desk');
  expect(await shop.fail('profile', 'current')).toContain('No profile is active');
  expect(await shop.fail('status', '--profile', 'desk')).toContain('There is no profile "desk"');
});

it.each(Object.entries(SAVED_FORMS))(
  'keeps the comments and the form of a file saved with %s',
  async (_name, save) => {
    const text = (active) =>
      `# Café\nactiveProfile: ${active}\nprofiles:\n  2026:\n    remote:\n      api: a.example # new\n  old:\n    remote: cloud\n`;
    const folder = new Folder({ [FILE]: save(text('old')) });
    expect(await folder.run(['profile', 'use', '2026'])).toMatchObject({
      status: 0,
      stdout: 'Using 2026 (a.example)\n',
    });
    expect(readFileSync(join(folder.path, FILE))).toEqual(save(text('2026')));
  },
);

it('names the line of a file that is not YAML, and leaves it alone', async () => {
  const folder = new Folder({ [FILE]: 'profiles:\n\tdesk: {' });
  expect((await folder.run(['profile', 'add', 'a', '--agents-api-url', server.url])).stderr).toMatch(
    /profiles\.yaml is not valid YAML.*line 2/,
  );
  expect(folder.read(FILE)).toBe('profiles:\n\tdesk: {');
});
