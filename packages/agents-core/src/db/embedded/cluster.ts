import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Account, canReach, handOver } from './account.ts';
import { createOnce } from './staging.ts';

export const SUPERUSER = 'tandem';

/** A Postgres data folder, and how to run programs on it. */
export interface Cluster {
  path: string;
  binaries: string;
  account: Account | undefined;
  durable: boolean;
}

/** Creates the cluster and its password in `directory` if they are not there, and returns the password. */
export async function prepareCluster(directory: string, cluster: Cluster): Promise<string> {
  await createOnce(directory, async (staging) => {
    const path = clusterPath(staging);
    mkdirSync(path, { mode: 0o700 });
    writeFileSync(join(staging, 'password'), randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    if (cluster.account) handOver(staging, cluster.account);
    await initialise({ ...cluster, path });
  });
  // A backup that root restored belongs to root.
  if (cluster.account && statSync(cluster.path).uid === 0) handOver(directory, cluster.account);
  return readFileSync(join(directory, 'password'), 'utf8').trim();
}

export function clusterPath(directory: string): string {
  return join(directory, 'cluster');
}

async function initialise(cluster: Cluster): Promise<void> {
  // initdb starts `postgres` through a shell, with nothing but double quotes around its path.
  if (/["$`]/.test(cluster.binaries)) {
    throw new Error(`Postgres cannot be set up from a path with ", $ or \` in it. Move ${cluster.binaries}`);
  }
  const options = [
    `--username=${SUPERUSER}`,
    '--pwfile=../password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    // The built-in locale sorts alike on every machine, so indexes survive a move or a system upgrade.
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    '--set=timezone=UTC',
    ...(cluster.durable ? [] : ['--no-sync']),
  ];
  await promisify(execFile)(join(cluster.binaries, 'initdb'), options, processOptions(cluster));
}

/** Postgres gets none of the server's environment, which holds its secrets. */
export function processOptions(cluster: Cluster): Partial<Account> & { cwd: string; env: NodeJS.ProcessEnv } {
  return { ...cluster.account, cwd: cluster.path, env: { PGDATA: pathForPostgres(cluster), TZ: 'UTC' } };
}

/**
 * Root's data directory is usually closed to the account. A child enters its working directory before it
 * gives up root, though, and Linux has a name for that directory which passes through no parent.
 */
function pathForPostgres({ path, account }: Cluster): string {
  if (!account || canReach(account, path)) return path;
  if (process.platform === 'linux') return '/proc/self/cwd';
  throw new Error(
    `Postgres cannot run as root, and user ${account.uid} cannot reach ${path}. Run as an ordinary user`,
  );
}
