import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import postgres from 'postgres';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { findPackage } from './binaries.ts';
import { startEmbeddedPostgres } from './embedded-postgres.ts';
import { readLockFile } from './survivor.ts';

const isRoot = process.getuid?.() === 0;
/** `daemon`, which every Unix has: initdb needs a user with a name. */
const ORDINARY_UID = 1;
const PATIENTLY = { timeout: 30_000 };

/** A temp folder with a private home in it. The data directory's path has spaces, accents and quotes. */
function createPlace() {
  const root = fs.mkdtempSync(join(tmpdir(), 'tandem-embedded-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  fs.chmodSync(root, 0o755);
  const home = join(root, "Zoë's home");
  fs.mkdirSync(home, { mode: 0o700 });
  const dataDirectory = join(home, 'mes données');
  const options = { dataDirectory, binariesCache: join(root, 'cache é'), durable: false };
  return { root, home, options, cluster: join(dataDirectory, 'postgres', 'cluster') };
}

/** The package as an installer that skips install scripts leaves it: with no links. */
function installWithoutScripts(parent) {
  const directory = join(parent, 'paquet installé');
  const filter = (path) => !fs.lstatSync(path).isSymbolicLink() && !path.endsWith('.a');
  fs.cpSync(findPackage(), directory, { recursive: true, filter });
  return directory;
}

async function start(options) {
  const server = await startEmbeddedPostgres(options);
  onTestFinished(server.stop);
  return server;
}

async function startInAnotherProcess({ options, cluster }, more = {}) {
  const script = join(import.meta.dirname, '../../testing/postgres-process.ts');
  const child = spawn(process.execPath, [script, JSON.stringify({ ...options, ...more })], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = () => {
    child.kill('SIGKILL');
    return exited;
  };
  onTestFinished(async () => {
    await kill();
    await vi.waitFor(() => expect(readLockFile(cluster)).toBeUndefined(), PATIENTLY);
  });
  for await (const url of createInterface(child.stdout)) return { url, kill, pid: child.pid };
  throw new Error('The process ended without starting Postgres.');
}

async function query(url, text) {
  const sql = postgres(url, { max: 1 });
  return sql
    .unsafe(text)
    .values()
    .finally(sql.end)
    .then((rows) => rows.flat());
}

const write = (url) => query(url, `create table notes as select 'kept' as note`);
const read = (url) => query(url, 'select note from notes');

it('keeps its data in the data directory, across a restart and a move', async () => {
  const { options, home, cluster } = createPlace();
  const first = await start(options);
  await write(first.url);
  await first.stop();
  expect(first.directory).toBe(join(options.dataDirectory, 'postgres'));
  expect(readLockFile(cluster)).toBeUndefined();

  const restored = join(home, '"restored" for $USER');
  fs.cpSync(options.dataDirectory, restored, { recursive: true });
  fs.chmodSync(join(restored, 'postgres/cluster'), 0o700);
  const second = await start({ ...options, dataDirectory: restored });
  expect(await read(second.url)).toEqual(['kept']);
});

it('is durable, listens on loopback alone and wants its password', async () => {
  const { options } = createPlace();
  await (await start(options)).stop();
  const { url } = await start({ ...options, durable: undefined });
  const settings = `select current_setting('fsync'), current_setting('listen_addresses'), lower('É')`;
  expect(await query(url, settings)).toEqual(['on', '127.0.0.1', 'é']);
  await expect(query(url.replace(/:\w+@/, ':wrong@'), 'select 1')).rejects.toThrow('password authentication');
});

it('stops when its server is killed, and loses nothing', async () => {
  const place = createPlace();
  const first = await startInAnotherProcess(place);
  await write(first.url);
  await first.kill();
  await vi.waitFor(() => expect(readLockFile(place.cluster)).toBeUndefined(), PATIENTLY);

  await (await startInAnotherProcess(place)).kill();
  const atOnce = await start(place.options);
  expect(await read(atOnce.url)).toEqual(['kept']);
});

it.runIf(process.platform === 'linux')('takes over from a Postgres that outlived its watchdog', async () => {
  const place = createPlace();
  const first = await startInAnotherProcess(place);
  await write(first.url);
  const { pid } = readLockFile(place.cluster);
  const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ');
  const watchdog = children.find((child) => fs.readFileSync(`/proc/${child}/comm`, 'utf8') === 'sh\n');
  process.kill(Number(watchdog), 'SIGKILL');
  await first.kill();

  expect(await read((await start(place.options)).url)).toEqual(['kept']);
});

it('comes back at the same URL when Postgres itself is killed', async () => {
  const { options, cluster } = createPlace();
  const failures = [];
  const { url } = await start({ ...options, onFailure: (message) => failures.push(message) });
  await write(url);
  process.kill(readLockFile(cluster).pid, 'SIGKILL');

  await vi.waitFor(() => expect(failures).toEqual([expect.stringContaining('Starting it again')]), PATIENTLY);
  expect(await vi.waitFor(() => read(url), PATIENTLY)).toEqual(['kept']);
});

it('ignores a stale lock file whose process id now belongs to another program', async () => {
  const { options, cluster } = createPlace();
  const first = await start(options);
  const lockPath = join(cluster, 'postmaster.pid');
  const lock = fs.readFileSync(lockPath, 'utf8');
  await first.stop();
  const bystander = spawn('sleep', ['60']);
  onTestFinished(() => void bystander.kill());
  fs.writeFileSync(lockPath, lock.replace(/^\d+/, bystander.pid));

  expect(await query((await start(options)).url, 'select 1')).toEqual([1]);
  expect(bystander.signalCode).toBeNull();
});

it('serves one of two servers that start on one data directory, and tells the other why not', async () => {
  const { options } = createPlace();
  const results = await Promise.allSettled([start(options), start(options)]);
  const [winner, loser] = results.toSorted((a, b) => a.status.localeCompare(b.status));

  expect(loser.reason.message).toMatch(`Another server (process ${process.pid}) is using the database`);
  expect(await query(winner.value.url, 'select 1')).toEqual([1]);
  expect(fs.readdirSync(options.dataDirectory)).toEqual(['postgres']);
});

it('restores the links that a skipped install script would have made', async () => {
  const { root, options } = createPlace();
  const { url } = await start({ ...options, packageDirectory: installWithoutScripts(root) });
  expect(await query(url, 'select 1')).toEqual([1]);
  expect(fs.existsSync(options.binariesCache)).toBe(false);
});

it('refuses binaries at a path that initdb would let a shell interpret', async () => {
  const { root, options } = createPlace();
  const packageDirectory = installWithoutScripts(join(root, '$HOME'));
  await expect(start({ ...options, packageDirectory })).rejects.toThrow('cannot be set up from a path with');
});

it('shows what Postgres said when it cannot start', async () => {
  const { options, cluster } = createPlace();
  await (await start(options)).stop();
  fs.writeFileSync(join(cluster, 'PG_VERSION'), '9\n');
  await expect(start(options)).rejects.toThrow(/incompatible with server.*DATABASE_URL/s);
});

describe.runIf(isRoot)('with the power to change user', () => {
  it('runs for root when both the data and the checkout are private, under a strict umask', async () => {
    const place = createPlace();
    const packageDirectory = installWithoutScripts(place.home);
    const { url } = await startInAnotherProcess(place, { packageDirectory, umask: 0o077 });

    expect(await query(url, 'select 1')).toEqual([1]);
    expect(fs.statSync(place.cluster).uid).toBe(65534);
    expect(fs.statSync(place.home).mode & 0o777).toBe(0o700);
  });

  it('runs for an ordinary user from a read-only install, and stays theirs after root has run it', async () => {
    const place = createPlace();
    fs.chownSync(place.home, ORDINARY_UID, ORDINARY_UID);
    const packageDirectory = installWithoutScripts(place.root);
    const asUser = { uid: ORDINARY_UID, packageDirectory, binariesCache: undefined };
    const first = await startInAnotherProcess(place, asUser);
    await write(first.url);
    await first.kill();

    await (await start(place.options)).stop();
    expect(await read((await startInAnotherProcess(place, asUser)).url)).toEqual(['kept']);
  });
});
