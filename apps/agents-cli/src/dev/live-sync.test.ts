import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it, onTestFinished } from 'vitest';
import { PROMPT, Shop } from '../sync/test-shop.ts';
import { projectSource } from '../testing/projects.ts';

const PATIENT = { timeout: 40_000 };

async function start(shop, env, command = 'dev') {
  const cli = shop.start([command, '--port', '0'], { env });
  const url = await cli.waitFor(/(?:Server:|Ready at) +(\S+)\n/);
  shop.server = { url, ownerToken: readFileSync(join(shop.home, '.inkeep/data/owner-token'), 'utf8').trim() };
  return cli;
}

async function startShop() {
  const shop = new Shop({ url: 'http://localhost:3002', ownerToken: '' });
  const env = { DATABASE_URL: await createTestDatabase() };
  const dev = await start(shop, env);
  await dev.waitFor(/^curl /m);
  return { shop, env, dev };
}

/** Gives a reader of the latest sync status that the builder has been sent. */
async function followStatus(shop) {
  const reader = (await shop.request('GET', 'shop/changes')).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  onTestFinished(() => reader.cancel().catch(() => {}));
  let text = '';
  void (async () => {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) text += chunk.value;
  })().catch(() => {});
  return () => JSON.parse([...text.matchAll(/^data: (\{"sync".*)\n/gm)].at(-1)?.[1] ?? '{}').sync;
}

it('syncs both ways with no echo, and loses no edit made at the same time or while it was stopped', async () => {
  const { shop, env, dev } = await startShop();
  await shop.build(['name'], 'Store');
  await dev.waitFor(/Pulled shop: Changed the name of the project\n {2}Updated index\.ts/);
  expect(shop.read('index.ts')).toBe(projectSource().replace("'Shop'", "'Store'"));

  shop.replace('Be brief.', 'Be kind.');
  await shop.build(['name'], 'Market');
  await expect.poll(() => shop.read('index.ts'), PATIENT).toMatch(/Be kind\..*Market/s);
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be kind.');
  const { data } = await (await shop.request('GET', 'shop/versions')).json();
  expect(data.map(({ source }) => source).sort()).toEqual(['builder', 'builder', 'cli', 'cli']);
  await dev.stop();

  const alone = await start(shop, env, 'serve');
  await shop.build(['name'], 'Bazaar');
  await alone.stop();
  shop.replace('Be kind.', 'Be quick.');
  await (await start(shop, env)).waitFor(/Pulled/);
  expect(shop.read('index.ts')).toMatch(/Be quick\..*Bazaar/s);
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be quick.');
}, 120_000);

it('pauses on a half-typed file or a conflict, says so on both sides, and resumes by itself', async () => {
  const { shop, dev } = await startShop();
  const status = await followStatus(shop);
  const expectStatus = (state, text) =>
    expect
      .poll(status, PATIENT)
      .toMatchObject({ state, ...(text && { message: expect.stringContaining(text) }) });

  shop.replace("'Be brief.'", "'Be ki");
  await shop.build(['name'], 'Store');
  await expectStatus('paused', 'index.ts:3');
  shop.replace("'Be ki", "'Be kind.'");
  await expectStatus('live');
  expect(shop.read('index.ts')).toMatch(/Be kind\..*Store/s);

  shop.replace("'Be kind.'", "'Be qu");
  await expectStatus('paused');
  await shop.build(PROMPT, 'Be slow.');
  shop.replace("'Be qu", "'Be quick.'");
  await expectStatus('paused', '1 conflict');
  await dev.waitFor(/Be quick\. +\| Be slow\..*Sync is paused/s, 'stderr');

  await shop.succeed('pull', '--conflict-strategy', 'ours', '--agents-api-url', shop.server.url);
  await expectStatus('live');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be quick.');
}, 120_000);
