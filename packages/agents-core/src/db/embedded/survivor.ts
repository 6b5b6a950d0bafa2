import { readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PlatformError } from '../../errors.ts';

/** How long a state must last to be believed: a watchdog needs a moment to act, and Postgres to listen. */
const SETTLE_MS = 2000;
const GIVE_UP_MS = 120_000;

/** What Postgres says of itself in `postmaster.pid`. */
interface LockFile {
  pid: number;
  port: number;
  ready: boolean;
}

export function readLockFile(cluster: string): LockFile | undefined {
  const lines = readIfPresent(join(cluster, 'postmaster.pid'))?.split('\n');
  return lines && { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/** The lock file of the Postgres that runs on the cluster, if one does. */
export async function findListening(cluster: string): Promise<LockFile | undefined> {
  const lock = readLockFile(cluster);
  return lock && lock.pid > 0 && isAlive(lock.pid) && (await isListening(lock.port)) ? lock : undefined;
}

/** The `cluster_name` of a Postgres that this process starts, by which another can tell whose it is. */
export const OWNER_MARK = `tandem-${process.pid}`;

/**
 * Returns once no Postgres runs on the cluster. One that is stopping is waited for, one whose server is
 * gone is stopped, and one whose server lives is left alone, with an error.
 */
export async function waitUntilFree(cluster: string): Promise<void> {
  const started = Date.now();
  let current = { state: '', since: started };
  while (Date.now() - started < GIVE_UP_MS) {
    const lock = readLockFile(cluster);
    if (!lock || (lock.pid > 0 && !isAlive(lock.pid))) return;

    const state = !(await isListening(lock.port)) ? 'silent' : lock.ready ? 'ready' : 'busy';
    if (state !== current.state) current = { state, since: Date.now() };
    if (Date.now() - current.since > SETTLE_MS) {
      // The file outlived a power cut or a container, and its process id now belongs to something else.
      if (state === 'silent') return rmSync(join(cluster, 'postmaster.pid'), { force: true });
      if (state === 'ready') stopIfOrphaned(cluster, lock.pid);
    }
    await sleep(25);
  }
  throw new Error(`an earlier Postgres (process ${readLockFile(cluster)?.pid}) has not finished stopping`);
}

function stopIfOrphaned(cluster: string, pid: number): void {
  const owner = readIfPresent(join(cluster, 'postmaster.opts'))?.match(/cluster_name=tandem-(\d+)/)?.[1];
  if (owner && !isAlive(Number(owner))) {
    process.kill(pid, 'SIGINT');
    return;
  }
  throw new PlatformError(
    'conflict',
    `Another server (process ${owner ?? pid}) is using the database in ${cluster}. Stop it, or give this one its own INKEEP_DATA_DIR. Servers can share a database through DATABASE_URL.`,
  );
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

async function isListening(port: number): Promise<boolean> {
  if (!(port > 0)) return false;
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });
}

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
