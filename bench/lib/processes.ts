// Starting processes, and reading their cost from /proc, which needs Linux.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

const MS_PER_TICK = 10;
const START_TIMEOUT_MS = 60_000;

export interface Started {
  pid: number;
  /** The URL that it printed when it was ready. */
  url: string;
  stop(): Promise<void>;
}

/** Starts a Node program with only the given environment, and waits for it to print its URL. */
export async function startNode(args: string[], env: Record<string, string>): Promise<Started> {
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const end = (): boolean => child.kill();
  process.once('exit', end);

  const url = await new Promise<string>((resolve, reject) => {
    const fail = (): void => reject(new Error(`${args.join(' ')} did not start.`));
    let output = '';
    child.stdout.on('data', (data) => {
      output += data;
      const printed = output.match(/http:\/\/[\w.]+:\d+(?=\D)/);
      if (printed) resolve(printed[0]);
    });
    closed.then(fail, reject);
    setTimeout(fail, START_TIMEOUT_MS).unref();
  });

  async function stop(): Promise<void> {
    process.off('exit', end);
    end();
    await closed;
  }
  return { pid: child.pid ?? 0, url, stop };
}

interface ProcessStat {
  pid: number;
  parent: number;
  /** User and system time, with that of the children that it has reaped. */
  ticks: number;
}

function readStat(pid: number): ProcessStat[] {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ')
      .map(Number);
    return [{ pid, parent: fields[1] ?? 0, ticks: fields.slice(11, 15).reduce((sum, ticks) => sum + ticks) }];
  } catch {
    // It has just exited.
    return [];
  }
}

function treeOf(pid: number): ProcessStat[] {
  const all = readdirSync('/proc').map(Number).filter(Boolean).flatMap(readStat);
  const tree = all.filter((stat) => stat.pid === pid);
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid));
  return tree;
}

/** The CPU time of a process and all its descendants. */
export function cpuMs(pid: number): number {
  return treeOf(pid).reduce((sum, { ticks }) => sum + ticks, 0) * MS_PER_TICK;
}

/** The resident memory of one process: `VmRSS` is the present figure, and `VmHWM` its peak. */
export function memoryMb(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  return Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(`${field}:\\s+(\\d+)`)?.[1]) / 1024;
}
