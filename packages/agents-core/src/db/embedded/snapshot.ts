// The embedded package has no pg_dump or pg_basebackup, so this follows Postgres's low-level backup API.
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import postgres, { type Sql } from 'postgres';
import { clusterPath } from './cluster.ts';
import { databaseDirectory, startEmbeddedPostgres, urlOf } from './embedded-postgres.ts';
import { findListening } from './survivor.ts';

/** What a running Postgres keeps for itself, and makes again at start. The WAL is copied apart. */
const LEFT_OUT = /^(postmaster\.(pid|opts)|pgsql_tmp.*|pg_internal\.init.*)$/;
const LEFT_EMPTY = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;
const WAL_SEGMENT = /^[\dA-F]{24}$/;

export interface Snapshot {
  /** The major version, which alone can read the files. */
  postgresVersion: number;
  /** The secret stored last, encrypted, on which a key can be tried. */
  sealedSample: string | undefined;
}

/** Whether a Postgres is running on the data directory. */
export async function isEmbeddedPostgresRunning(dataDirectory: string): Promise<boolean> {
  return (await findListening(clusterPath(databaseDirectory(dataDirectory)))) !== undefined;
}

/**
 * Copies the embedded database into the data directory `target`, as it is at one moment, without holding up
 * writes. If no server is running, it runs Postgres meanwhile, which also keeps a server from starting on it.
 */
export async function snapshotEmbeddedPostgres(dataDirectory: string, target: string): Promise<Snapshot> {
  const [from, to] = [databaseDirectory(dataDirectory), databaseDirectory(target)];
  const password = (await readFile(join(from, 'password'), 'utf8')).trim();
  const running = await findListening(clusterPath(from));
  const { url, stop } = running
    ? { url: urlOf(password, running.port), stop: undefined }
    : await startEmbeddedPostgres({ dataDirectory });
  // One connection throughout: the backup and its slot end with it.
  const sql = postgres(url, { max: 1, max_lifetime: null, onnotice: () => {} });
  try {
    await mkdir(to, { mode: 0o700 });
    await writeFile(join(to, 'password'), password, { mode: 0o600 });
    await copyCluster(sql, clusterPath(from), clusterPath(to));
    const postgresVersion = Number(await readFile(join(clusterPath(to), 'PG_VERSION'), 'utf8'));
    return { postgresVersion, sealedSample: await readSealedSample(sql) };
  } finally {
    await sql.end();
    await stop?.();
  }
}

/** The files are copied as they change. The WAL written meanwhile, replayed at the first start, makes them agree. */
async function copyCluster(sql: Sql, from: string, to: string): Promise<void> {
  // Without the slot, a checkpoint could recycle that WAL before it is copied.
  await sql`select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)`;
  const [start] = await sql<[{ segment: string }]>`
    select pg_walfile_name(pg_backup_start('inkeep backup', true)) as segment`;
  await copyFolder(from, to);
  const [end] = await sql<[{ segment: string; labelfile: string }]>`
    select pg_walfile_name(lsn) as segment, labelfile from pg_backup_stop(false)`;

  for (const name of await readdir(join(from, 'pg_wal'))) {
    const isNeeded = WAL_SEGMENT.test(name) && name >= start.segment && name <= end.segment;
    if (isNeeded) await copyFile(join(from, 'pg_wal', name), join(to, 'pg_wal', name));
  }
  await writeFile(join(to, 'backup_label'), end.labelfile, { mode: 0o600 });
}

async function copyFolder(from: string, to: string): Promise<void> {
  await mkdir(to, { mode: 0o700 });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (LEFT_EMPTY.test(entry.name)) await mkdir(target, { mode: 0o700 });
    else if (LEFT_OUT.test(entry.name)) continue;
    else await (entry.isDirectory() ? copyFolder : copyFile)(source, target).catch(ignoreDropped);
  }
}

/** A file that has gone since it was listed belonged to a dropped table, which the WAL drops again. */
function ignoreDropped(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ENOENT') throw error;
}

async function readSealedSample(sql: Sql): Promise<string | undefined> {
  const isMigrated = await sql`select from pg_tables where schemaname = 'runtime' and tablename = 'secrets'`;
  if (isMigrated.length === 0) return undefined;
  const [sample] = await sql<{ sealed: string }[]>`
    select sealed, updated_at from runtime.secrets
    union all select sealed, updated_at from runtime.provider_keys
    order by updated_at desc limit 1`;
  return sample?.sealed;
}
