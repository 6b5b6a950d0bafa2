import { type ChildProcess, spawn } from 'node:child_process';
import type { Logger } from 'pino';

/** Remembers the last line of process ids, and kills them when the server's end of the pipe closes. */
const SCRIPT = 'while read -r line; do ids=$line; done; [ -z "$ids" ] || kill -9 $ids';

/**
 * Returns a function that ties a child's life to the server's. A child stuck in a loop cannot notice that
 * the server was killed, so one small shell does it for all. Windows ends a process's children by itself.
 */
export function createWatchdog(logger: Logger): (child: ChildProcess) => void {
  const ids = new Set<number>();
  let shell: ChildProcess | undefined;

  function start(): ChildProcess {
    const started = spawn('/bin/sh', ['-c', SCRIPT], {
      stdio: ['pipe', 'ignore', 'ignore'],
      env: {},
      detached: true,
    });
    started.on('error', (error) => logger.warn({ err: error }, 'The sandbox watchdog could not start'));
    started.on('exit', () => {
      if (shell === started) shell = undefined;
    });
    started.stdin?.on('error', () => {});
    return started;
  }

  function publish(): void {
    shell ??= start();
    shell.stdin?.write(`${[...ids].join(' ')}\n`);
    if (ids.size > 0) return;
    shell.stdin?.end();
    shell = undefined;
  }

  return (child) => {
    const { pid } = child;
    if (pid === undefined || process.platform === 'win32') return;
    ids.add(pid);
    publish();
    child.once('exit', () => {
      ids.delete(pid);
      publish();
    });
  };
}
