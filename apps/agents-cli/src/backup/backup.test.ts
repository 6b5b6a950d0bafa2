import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer } from '@tandem/agents-api/testing';
import { openStores, startEmbeddedPostgres } from '@tandem/agents-core/db';
import { createCipher } from '@tandem/agents-core/runtime';
import { expect, it, onTestFinished } from 'vitest';
import { Folder } from '../testing/cli.ts';

const refusal = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

async function connect(url) {
  const stores = await openStores({ manageUrl: url, runtimeUrl: url });
  onTestFinished(stores.close);
  return stores.runtime.$client;
}

function urlOf(dataDirectory) {
  const read = (name) => readFileSync(join(dataDirectory, 'postgres', name), 'utf8');
  return `postgres://tandem:${read('password')}@127.0.0.1:${read('cluster/postmaster.pid').split('\n')[3]}/postgres`;
}

it('backs up a server that is being written to, and restores it with its secrets', async () => {
  const folder = new Folder();
  const data = join(folder.path, 'data');
  const inkeep = (...args) => folder.run(args, { env: { INKEEP_DATA_DIR: data } });
  const encryptionKey = 'k'.repeat(32);
  const server = await startTestServer({
    DATABASE_URL: '',
    INKEEP_DATA_DIR: data,
    INKEEP_ENCRYPTION_KEY: encryptionKey,
  });
  onTestFinished(server.close);
  await server.pushProject({ id: 'shop', name: 'Café' });
  const sql = await connect(urlOf(data));
  await sql`insert into runtime.provider_keys values ('default', 'openai', ${createCipher(encryptionKey).encrypt('hush')})`;
  await sql`create table debits as select 0 as n`;
  await sql`create table credits as select 0 as n`;

  expect(await inkeep('backup', 'a.tgz')).toMatchObject(refusal('Set INKEEP_ENCRYPTION_KEY'));
  folder.write({ '.env': `INKEEP_ENCRYPTION_KEY=${encryptionKey}` });
  let isWriting = true;
  const writing = (async () => {
    while (isWriting) await sql`with d as (insert into debits values (1)) insert into credits values (1)`;
  })();
  expect(await inkeep('backup', 'a.tgz')).toMatchObject({ status: 0, stderr: '' });
  isWriting = false;
  await writing;
  expect(statSync(join(folder.path, 'a.tgz')).mode & 0o077).toBe(0);
  expect(await inkeep('backup', 'a.tgz')).toMatchObject(refusal('--force'));
  expect(await inkeep('restore', 'a.tgz', '--force')).toMatchObject(refusal('Stop it first'));
  await server.pushProject({ id: 'later', name: 'Later' });
  await server.close();

  const whole = readFileSync(join(folder.path, 'a.tgz'));
  const flipped = whole.map((byte, index) => (index === whole.length >> 1 ? ~byte : byte));
  folder.write({ '.env': '', 'cut.tgz': whole.subarray(0, -4), 'flipped.tgz': flipped });
  expect(await inkeep('restore', 'cut.tgz', '--force')).toMatchObject(refusal('is damaged'));
  expect(await inkeep('restore', 'flipped.tgz', '--force')).toMatchObject(refusal('is damaged'));
  expect(await inkeep('restore', 'a.tgz')).toMatchObject(refusal('--force'));
  expect(readdirSync(data).sort()).toEqual(['owner-token', 'postgres']);

  const { status, stdout } = await inkeep('restore', 'a.tgz', '--force');
  expect(status).toBe(0);
  expect(existsSync(join(/is in (.*)\.$/m.exec(stdout)[1], 'postgres/cluster/PG_VERSION'))).toBe(true);

  const restored = await startTestServer({ DATABASE_URL: '', INKEEP_DATA_DIR: data });
  onTestFinished(restored.close);
  const projects = await restored.request('GET', '/manage/tenants/default/projects');
  expect(projects.body.data).toMatchObject([{ id: 'shop', name: 'Café' }]);
  const [row] = await (await connect(urlOf(data)))`
    select sealed, (select sum(n)::int from debits) as debits, (select sum(n)::int from credits) as credits
    from runtime.provider_keys`;
  expect(row.debits).toBeGreaterThan(0);
  expect(row.credits).toBe(row.debits);
  expect(createCipher(folder.read('data/encryption-key').trim()).decrypt(row.sealed)).toBe('hush');
}, 120_000);

it('backs up with no server running, and migrates an older backup', async () => {
  const folder = new Folder({ 'old/encryption-key': 'k'.repeat(32) });
  const inkeep = (data, ...args) => folder.run(args, { env: { INKEEP_DATA_DIR: data } });
  await (await startEmbeddedPostgres({ dataDirectory: join(folder.path, 'old'), durable: false })).stop();

  expect(await inkeep('old', 'backup', 'backups/old.tgz')).toMatchObject({ status: 0 });
  expect(await inkeep('new', 'restore', 'backups/old.tgz')).toMatchObject({ status: 0 });

  const { url, stop } = await startEmbeddedPostgres({ dataDirectory: join(folder.path, 'new') });
  onTestFinished(stop);
  const connectedAt = new Date().toISOString();
  const ledger = await (await connect(url))`
    select store, bool_and(applied_at < ${connectedAt}) as by_restore from tandem.migrations group by 1 order by 1`;
  expect([...ledger]).toEqual([
    { store: 'manage', by_restore: true },
    { store: 'runtime', by_restore: true },
  ]);
}, 120_000);
