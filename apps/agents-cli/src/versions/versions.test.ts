import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { PROMPT, Shop } from '../sync/test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

it('previews, pushes, lists, compares and rolls back versions', async () => {
  const shop = await Shop.pushed(server);
  shop.replace('Be brief.', 'Be kind.');
  const change = 'Change the prompt of sub-agent "clerk" in agent "support"\n  - Be brief.\n  + Be kind.\n';
  expect((await shop.succeed('push', '--dry-run')).stdout).toContain(change);
  expect(await shop.run(['diff'])).toMatchObject({ status: 1, stdout: change });

  await shop.succeed('push', '--message', 'Soyez 100% gentil é');
  const rows = (await shop.succeed('log')).stdout
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows.map((row) => row.slice(3))).toEqual([
    ['cli', 'Soyez 100% gentil é'],
    ['cli', 'Created the project'],
  ]);

  await shop.succeed('rollback', rows[1][0], '--message', 'Trop gentil é');
  expect(await shop.head()).toMatchObject({ message: 'Trop gentil é' });
  await shop.succeed('diff', rows[0][0]);
  expect((await shop.succeed('status')).stdout).toContain('shop on main, 1 change to pull');
  await shop.succeed('push');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be brief.');
});

it('tries a draft on a branch, and merges it', async () => {
  const shop = await Shop.pushed(server);
  await shop.build(['description'], 'From the builder');
  shop.replace('Be brief.', 'Be kind.');
  expect((await shop.succeed('push', '--branch', 'draft')).stdout).toContain('new branch draft');
  expect(await shop.stored('draft')).toMatchObject({ description: 'From the builder' });
  expect((await shop.succeed('chat', '--branch', 'draft', 'Hello')).stdout).toContain('Be kind.');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be brief.');
  expect((await shop.succeed('branch', 'list')).stdout).toMatch(/^main\t\w+\ndraft\t\w+\n$/);

  await shop.build(PROMPT, 'Be slow.');
  expect(await shop.fail('branch', 'merge', 'draft')).toMatch(
    /ours \(main\) +\| theirs \(draft\)\n +Be slow\. +\| Be kind\./,
  );
  await shop.succeed('branch', 'merge', 'draft', '--conflict-strategy', 'theirs');
  await shop.succeed('branch', 'delete', 'draft');
  expect((await shop.request('GET', 'shop/branches/draft')).status).toBe(404);

  shop.replace('Be kind.', 'Be kinder.');
  await shop.succeed('push');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be kinder.');
});
