import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { CLI, NODE } from './built-cli.ts';

export type Files = Record<string, string | Uint8Array>;

export interface RunOptions {
  /** Relative to the folder. */
  cwd?: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
}

export interface Output {
  stdout: string;
  stderr: string;
}

export interface RunningCli {
  output: Output;
  finished: Promise<Output & { status: number | null }>;
  /** Waits for a match in what was printed since the previous match. */
  waitFor(pattern: RegExp, stream?: keyof Output): Promise<string>;
  stop(signal?: NodeJS.Signals): RunningCli['finished'];
}

/** A temporary folder in which the built CLI runs, with a home of its own and none of the real environment. */
export class Folder {
  readonly home = realpathSync(mkdtempSync(join(tmpdir(), 'tandem-cli-')));
  /** Its name is as awkward as people's are. */
  readonly path = join(this.home, "mon été (v2) #1's");

  constructor(files: Files = {}) {
    mkdirSync(this.path);
    this.write(files);
    onTestFinished(() => rmSync(this.home, { recursive: true, force: true }));
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content);
    }
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  run(args: string[], options?: RunOptions): RunningCli['finished'] {
    return this.start(args, options).finished;
  }

  start(args: string[], { cwd = '.', env, input }: RunOptions = {}): RunningCli {
    const child = spawn(NODE, [CLI, ...args], {
      cwd: join(this.path, cwd),
      env: { PATH: process.env.PATH, HOME: this.home, ...env },
    });
    child.stdin.end(input);
    const output = { stdout: '', stderr: '' };
    const seen = { stdout: 0, stderr: 0 };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    const finished = once(child, 'close').then(([status]) => ({ ...output, status }));
    const stop: RunningCli['stop'] = (signal = 'SIGTERM') => {
      child.kill(signal);
      return finished;
    };
    onTestFinished(async () => void (await stop()));

    function findMatch(pattern: RegExp, stream: keyof Output): string {
      const match = pattern.exec(output[stream].slice(seen[stream]));
      if (!match) throw new Error(`The CLI did not print ${pattern}:\n${output.stdout}\n${output.stderr}`);
      seen[stream] += match.index + match[0].length;
      return match[1] ?? match[0];
    }
    const waitFor: RunningCli['waitFor'] = (pattern, stream = 'stdout') =>
      vi.waitFor(() => findMatch(pattern, stream), { timeout: 40_000 });
    return { output, finished, waitFor, stop };
  }
}
