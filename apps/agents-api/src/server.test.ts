import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStores } from '@tandem/agents-core/db';
import { expect, it, onTestFinished } from 'vitest';
import { minimalProject, startTestServer } from './testing/index.ts';

function createDataDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'tandem-server-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

async function start(env = {}) {
  const server = await startTestServer(env);
  onTestFinished(server.close);
  return server;
}

async function connectTo({ databaseUrl }) {
  const stores = await openStores({ manageUrl: databaseUrl, runtimeUrl: databaseUrl });
  onTestFinished(stores.close);
  return stores.runtime.$client;
}

it('runs on the embedded database, announces itself while it runs, and keeps everything for next time', async () => {
  const env = { INKEEP_DATA_DIR: createDataDirectory(), DATABASE_URL: '' };
  const announcement = join(env.INKEEP_DATA_DIR, 'server.json');
  const first = await start(env);
  await first.pushProject(minimalProject('shop', ['support']));
  await expect(start(env)).rejects.toThrow('Another server');
  expect(JSON.parse(readFileSync(announcement, 'utf8'))).toEqual({ url: first.url });

  await first.close();
  expect(existsSync(announcement)).toBe(false);
  expect(existsSync(join(first.databaseDirectory, 'cluster/postmaster.pid'))).toBe(false);

  const second = await start(env);
  expect(second.ownerToken).toBe(first.ownerToken);
  expect((await second.request('GET', '/manage/tenants/default/projects/shop')).status).toBe(200);
});

it('says that its port is taken, and starts no Postgres', async () => {
  const { port } = new URL((await start()).url);
  const env = { PORT: port, INKEEP_DATA_DIR: createDataDirectory(), DATABASE_URL: '' };
  await expect(start(env)).rejects.toThrow(`Port ${port} is already in use`);
  expect(existsSync(join(env.INKEEP_DATA_DIR, 'postgres'))).toBe(false);
});

it('is healthy but not ready once its database is gone', async () => {
  const server = await start();
  const statuses = () =>
    Promise.all(['/health', '/ready'].map(async (path) => (await fetch(server.url + path)).status));
  expect(await statuses()).toEqual([204, 200]);

  const sql = await connectTo(await start());
  await sql`drop database ${sql(new URL(server.databaseUrl).pathname.slice(1))} with (force)`;
  expect(await statuses()).toEqual([204, 503]);
});

it('logs an unexpected failure without what the user sent, and tells the caller nothing of it', async () => {
  const server = await start();
  await (await connectTo(server))`drop table runtime.api_keys`;
  const fields = { agentId: 'support', name: 'A private name' };
  const { status, body } = await server.request(
    'POST',
    '/manage/tenants/default/projects/shop/api-keys',
    fields,
  );

  expect(status).toBe(500);
  expect(JSON.stringify(body)).not.toContain('api_keys');
  expect(server.logs()).toMatch(/api_keys\\" does not exist/);
  expect(server.logs()).not.toContain(fields.name);
});
