import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, NODE } from '../built-cli.ts';

export const MANAGE_SECRET = 'replicas-manage-secret';

/** One `inkeep serve` of several on a database. It can be started again after it has ended. */
export class Replica {
  /** Unset from the moment that it is told to end, since its port may then become anybody's. */
  url: string | undefined;
  /** What it has logged, over all its lives. */
  log = '';
  readonly #home = mkdtempSync(join(tmpdir(), 'tandem-replica-'));
  readonly #env: Record<string, string>;
  #child: ChildProcess | undefined;
  #exited: Promise<number | null> = Promise.resolve(null);
  #isToldToEnd = false;
  /** How often it has ended without being told to. */
  crashes = 0;

  constructor(databaseUrl: string, env: Record<string, string>) {
    this.#env = {
      HOME: this.#home,
      PORT: '0',
      LOG_LEVEL: 'warn',
      DATABASE_URL: databaseUrl,
      INKEEP_ENCRYPTION_KEY: 'the-key-that-all-the-replicas-share',
      INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: MANAGE_SECRET,
      ...env,
    };
  }

  async start(): Promise<this> {
    const child = spawn(NODE, [CLI, 'serve'], { cwd: this.#home, env: this.#env });
    const killChild = (): boolean => child.kill('SIGKILL');
    process.once('exit', killChild);
    this.#child = child;
    this.#isToldToEnd = false;
    this.#exited = once(child, 'close').then(([status]) => {
      process.off('exit', killChild);
      if (this.url && !this.#isToldToEnd) this.crashes += 1;
      this.url = undefined;
      return status;
    });
    child.stderr.setEncoding('utf8').on('data', (text) => {
      this.log += text;
    });

    this.url = await new Promise<string>((resolve, reject) => {
      let printed = '';
      child.stdout.on('data', (text) => {
        printed += text;
        const url = printed.match(/Ready at (\S+)\n/)?.[1];
        if (url) resolve(url);
      });
      this.#exited.then(
        () => reject(new Error(`A replica did not start:\n${this.log.slice(-2000)}`)),
        reject,
      );
    });
    return this;
  }

  signal(signal: 'SIGSTOP' | 'SIGCONT'): void {
    this.#child?.kill(signal);
  }

  /** Resolves with its exit status. */
  end(signal: 'SIGKILL' | 'SIGTERM'): Promise<number | null> {
    this.url = undefined;
    this.#isToldToEnd = true;
    this.#child?.kill(signal);
    return this.#exited;
  }

  async remove(): Promise<void> {
    await this.end('SIGKILL');
    rmSync(this.#home, { recursive: true, force: true });
  }
}
