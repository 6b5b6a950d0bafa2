import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Cluster, processOptions } from './cluster.ts';
import { OWNER_MARK, readLockFile, waitUntilFree } from './survivor.ts';

export interface Postmaster {
  port: number;
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

/**
 * The shell forks a watchdog and then becomes Postgres. The watchdog's read fails when this process dies,
 * however it dies, and it then asks Postgres for a fast shutdown. A line on the pipe dismisses it.
 */
const WATCHDOG = 'exec 3<&0; (read -r _ <&3 || kill -INT $$) & exec "$@" </dev/null 3<&-';

/** A start can lose a race for the port or the cluster, or find a killed run's processes not yet gone. */
const ATTEMPTS = 4;

/** Starts Postgres on `port`, or on a free one, and returns when it accepts connections. */
export async function startPostmaster(cluster: Cluster, port?: number): Promise<Postmaster> {
  for (let attempt = 1; ; attempt++) {
    await waitUntilFree(cluster.path);
    try {
      return await launch(cluster, port ?? (await findFreePort()));
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      await sleep(attempt * 250);
    }
  }
}

async function launch(cluster: Cluster, port: number): Promise<Postmaster> {
  const logPath = join(cluster.path, '..', 'log');
  const log = openSync(logPath, 'a', 0o600);
  const logStart = fstatSync(log).size;
  const child = spawnPostgres(cluster, port, log);
  closeSync(log);
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;

  while (isRunning()) {
    const lock = readLockFile(cluster.path);
    if (lock?.ready && lock.pid === child.pid && lock.port === port) {
      const stop = async (): Promise<void> => {
        if (isRunning()) interrupt(cluster, child);
        await exited;
      };
      return { port, exited, stop };
    }
    await sleep(10);
  }
  throw new Error(`it stopped with this log:\n${readFileSync(logPath).subarray(logStart).toString().trim()}`);
}

function spawnPostgres(cluster: Cluster, port: number, log: number): ChildProcess {
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    cluster_name: OWNER_MARK,
    fsync: cluster.durable ? 'on' : 'off',
    // Users' text must not reach the log through a failed statement or the row that it quotes.
    log_min_messages: 'log',
    log_min_error_statement: 'panic',
    log_checkpoints: 'off',
  };
  const program = join(cluster.binaries, 'postgres');
  const options = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  // Windows has no `sh` and needs no watchdog: it ends Node's children along with Node.
  if (process.platform === 'win32') {
    return spawn(program, options, { ...processOptions(cluster), stdio: ['ignore', log, log] });
  }
  // Detached, so that Ctrl-C reaches the server alone, which needs its database while it drains.
  return spawn('/bin/sh', ['-c', WATCHDOG, 'watchdog', program, ...options], {
    ...processOptions(cluster),
    stdio: ['pipe', log, log],
    detached: true,
  });
}

function interrupt(cluster: Cluster, child: ChildProcess): void {
  if (process.platform === 'win32') {
    execFileSync(join(cluster.binaries, 'pg_ctl'), ['kill', 'INT', `${child.pid}`]);
    return;
  }
  child.kill('SIGINT');
  // The write fails only if the watchdog is already gone.
  child.stdin?.on('error', () => {}).end('\n');
}

async function findFreePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
