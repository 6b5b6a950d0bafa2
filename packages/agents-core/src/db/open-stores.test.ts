import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { inspect } from 'node:util';
import postgres from 'postgres';
import { expect, it, onTestFinished } from 'vitest';
import { createTestDatabase } from '../testing/index.ts';
import { openStores } from './open-stores.ts';

async function open(manageUrl, runtimeUrl = manageUrl) {
  const stores = await openStores({ manageUrl, runtimeUrl });
  onTestFinished(stores.close);
  return stores;
}

async function schemasIn(store) {
  const rows = await store.$client`select nspname from pg_namespace where nspname in ('manage', 'runtime')`;
  return rows.map((row) => row.nspname).sort();
}

it('keeps both stores in one pool when their URLs are equal', async () => {
  const { manage, runtime } = await open(await createTestDatabase());
  expect(manage.$client).toBe(runtime.$client);
  expect(await schemasIn(manage)).toEqual(['manage', 'runtime']);
});

it('gives each of two databases only its own store', async () => {
  const { manage, runtime } = await open(await createTestDatabase(), await createTestDatabase());
  expect([await schemasIn(manage), await schemasIn(runtime)]).toEqual([['manage'], ['runtime']]);
});

it('lets several processes migrate an empty database at the same moment', async () => {
  const url = await createTestDatabase();
  const script = `
    const { openStores } = await import(${JSON.stringify(new URL('open-stores.ts', import.meta.url))});
    console.log('loaded');
    for await (const _ of process.stdin);
    await (await openStores({ manageUrl: process.argv[1], runtimeUrl: process.argv[1] })).close();`;
  const children = Array.from({ length: 3 }, () =>
    spawn(process.execPath, ['--input-type=module', '-e', script, url], {
      stdio: ['pipe', 'pipe', 'inherit'],
    }),
  );
  await Promise.all(children.map((child) => once(child.stdout, 'data')));
  for (const child of children) child.stdin.end();

  const exits = await Promise.all(children.map((child) => once(child, 'exit')));
  expect(exits.map(([code]) => code)).toEqual([0, 0, 0]);
  expect(await schemasIn((await open(url)).manage)).toEqual(['manage', 'runtime']);
});

it('refuses a database that a newer release has migrated', async () => {
  const url = await createTestDatabase();
  await (await open(url)).runtime.$client`insert into tandem.migrations values ('runtime', 99999999999999)`;
  await expect(open(url)).rejects.toThrow('The runtime store was migrated by a newer release');
});

it('refuses a database that cannot hold all of Unicode', async () => {
  const url = await createTestDatabase();
  const sql = postgres(url);
  await sql`create database latin template template0 encoding 'LATIN1' locale_provider libc locale 'C'`;
  await sql.end();
  await expect(open(new URL('latin', url).href)).rejects.toThrow('its encoding is LATIN1');
});

it('says what is wrong with a URL, and never shows its password', async () => {
  const url = await createTestDatabase();
  const { host, password } = new URL(url);
  const closed = createServer().listen(0, '127.0.0.1');
  await once(closed, 'listening');
  const closedHost = `127.0.0.1:${closed.address().port}`;
  closed.close();

  for (const [badUrl, reason] of [
    [url.replace(password, 'hunter2'), 'password authentication failed'],
    [new URL('missing', url).href, 'database "missing" does not exist'],
    [`postgres://me:hunter2@${closedHost}/app`, `"app" at ${closedHost} as "me": connect ECONNREFUSED`],
    [`mysql://me:hunter2@${host}/app`, 'must look like postgres://'],
    [`postgres://me:hunter2/x@${host}/app`, 'percent-encoded'],
    [`postgres://me:12/hunter2@${host}/app`, 'percent-encoded'],
    ['postgres://me:hunter2', 'must look like'],
    ['hunter2', 'must look like'],
  ]) {
    const error = await open(badUrl).catch((error) => error);
    expect(error.message).toContain(reason);
    expect(inspect(error)).not.toMatch(new RegExp(`hunter2|${password}`));
  }
});
