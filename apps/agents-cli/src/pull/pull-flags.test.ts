import { readdirSync } from 'node:fs';
import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { PROMPT, Shop } from '../sync/test-shop.ts';
import { projectSource } from '../testing/projects.ts';

const server = await startTestServer();
afterAll(() => server.close());

it('prints only JSON with --json, writes nothing, and exits whatever the project does', async () => {
  const shop = new Shop(server, {
    'index.ts': projectSource({ preamble: "console.log('Hello'); setInterval(() => {}, 50);" }),
  });
  await shop.store({ id: 'shop', name: 'Store' });
  expect(JSON.parse((await shop.succeed('pull', '--json')).stdout)).toEqual({ id: 'shop', name: 'Store' });
  expect(readdirSync(shop.path).sort()).toEqual(['index.ts', 'inkeep.config.ts']);
  expect(await shop.fail('pull', '--project', 'other')).toContain('has the id "shop", not "other"');
});

it("pulls every project into the tagged config's outputDirectory, and goes on past a failure", async () => {
  const shop = new Shop(server, { 'out/a/index.ts': projectSource() });
  shop.write({
    'live.__inkeep.config.ts__': shop.read('inkeep.config.ts').replace('{"', '{"outputDirectory":"out","'),
  });
  for (const id of ['a', 'b']) await shop.store({ id, name: 'Made in the builder' });
  expect(await shop.fail('pull', '--all', '--tag', 'live')).toMatch(/In a: .*1 of 2 projects failed: a/s);
  expect(shop.read('out/b/index.ts')).toContain('Made in the builder');
  expect((await shop.succeed('pull', '--project', 'out/b')).stdout).toBe('Up to date: b\n');
});

it("keeps an environment's credentials out of the source, and on the server", async () => {
  const key = (name) =>
    `{ id: 'key', name: 'Key', type: 'memory', credentialStoreId: 'memory-default', retrievalParams: { key: '${name}' } }`;
  const shop = await Shop.pushed(server, {
    'index.ts': projectSource({
      preamble: "import { credential } from '@tandem/agents-sdk';",
      fields: `credentialReferences: () => [credential(${key('DESK_KEY')})]`,
    }),
    'environments/live.env.ts': `export const live = { credentials: { key: ${key('LIVE_KEY')} } };`,
  });
  const before = shop.files();
  const ci = shop.clone();
  await ci.succeed('push', '--env', 'live');
  await shop.build(PROMPT, 'Be kind.');

  await shop.succeed('pull');
  await ci.succeed('pull', '--env', 'live');
  const after = { ...before, 'index.ts': before['index.ts'].replace('Be brief.', 'Be kind.') };
  expect([shop.files(), ci.files()]).toEqual([after, after]);
  await shop.succeed('push');
  expect(await shop.stored()).toHaveProperty('credentialReferences.key.retrievalParams.key', 'LIVE_KEY');
});
