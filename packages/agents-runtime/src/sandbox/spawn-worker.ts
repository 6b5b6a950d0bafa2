import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, extname, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Environment } from '@tandem/agents-core';
import type { WorkerSettings } from './protocol.ts';

export interface WorkerOptions extends Omit<WorkerSettings, 'directory'> {
  /** Where the dependencies are installed, if there are any. */
  directory: string | undefined;
  memoryMb: number;
  env: Environment;
}

const here = fileURLToPath(import.meta.url);
const extension = extname(here);
const entry = join(dirname(here), `worker${extension}`);
/** In the bundle the entry is one file. From source it imports its `worker-*` neighbours. */
const ownFiles = extension === '.ts' ? join(dirname(here), 'worker*') : entry;

function permissionFlags(directory: string | undefined): string[] {
  const known = process.allowedNodeEnvironmentFlags;
  return [
    known.has('--permission') ? '--permission' : '--experimental-permission',
    `--allow-fs-read=${ownFiles}`,
    ...(directory ? [`--allow-fs-read=${directory}`] : []),
    // `node:sqlite` opens files without asking the permission model.
    ...(known.has('--experimental-sqlite') ? ['--no-experimental-sqlite'] : []),
    ...(known.has('--allow-net') ? ['--allow-net'] : []),
  ];
}

/** Descriptor 3 carries messages to the process, and 4 from it. */
export function spawnWorker({ directory, memoryMb, env, ...limits }: WorkerOptions): ChildProcess {
  const settings: WorkerSettings = { directory: directory ?? parse(here).root, ...limits };
  const flags = [`--max-old-space-size=${memoryMb}`, '--max-semi-space-size=8', '--no-warnings'];
  return spawn(process.execPath, [...permissionFlags(directory), ...flags, entry, JSON.stringify(settings)], {
    cwd: settings.directory,
    // Node reads this as it starts, so `fetch` trusts what the server trusts; the worker then erases it.
    env: { NODE_EXTRA_CA_CERTS: env.NODE_EXTRA_CA_CERTS },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    // In a group of its own, Ctrl-C does not cut the calls that the server is draining.
    detached: process.platform !== 'win32',
  });
}

/** Read from outside, since Buffers escape the heap limit and a busy process cannot report. 0 if unknown. */
export async function residentBytes(pid: number): Promise<number> {
  try {
    if (process.platform === 'win32') return 0;
    const kilobytes =
      process.platform === 'linux'
        ? /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1]
        : (await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)])).stdout;
    return Number(kilobytes ?? 0) * 1024;
  } catch {
    return 0;
  }
}
