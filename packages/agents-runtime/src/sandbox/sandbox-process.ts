import type { ChildProcess } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { type Json, type Limits, limitVariable, messageOf } from '@tandem/agents-core';
import type { CompiledFunction } from './compile.ts';
import type { Answer, CallMessage, Outcome, WorkerMessage } from './protocol.ts';
import { closedError, SandboxError, type SandboxErrorKind } from './sandbox-error.ts';
import { residentBytes, spawnWorker, type WorkerOptions } from './spawn-worker.ts';
import { readLines } from './worker-lines.ts';

export interface SandboxResult {
  value: Json;
  /** What the function printed, one entry for each write to stdout or stderr. */
  logs: string[];
}

/** `request` is as the process sent it. The signal aborts when the call ends, and a rejection is thrown in the hook. */
export type RequestHandler = (request: unknown, signal: AbortSignal) => Promise<Json>;

interface CallOptions {
  /** JSON text. */
  input: string;
  timeoutMs: number;
  signal: AbortSignal;
  onRequest?: RequestHandler;
}

interface Call {
  logs: string[];
  onRequest?: RequestHandler;
  /** Made at the first request, since most calls have none. */
  requests?: AbortController;
  resolve(value: Json): void;
  reject(reason: unknown): void;
}

const MIB = 1024 * 1024;
const START_TIMEOUT_MS = 30_000;
const MEMORY_CHECK_MS = 50;
/** Room for garbage not yet collected, and for the parts of Node that load late, such as `fetch`. */
const MEMORY_HEADROOM_MB = 64;
const STDERR_CHARACTERS = 16_000;

/** The server's handle on one sandbox process, which runs one call at a time. */
export class SandboxProcess {
  /** Rejects with a `SandboxError` if the process cannot start. */
  readonly ready: Promise<unknown>;
  readonly exited: Promise<void>;
  readonly child: ChildProcess;
  private readonly options: WorkerOptions;
  private readonly limits: Limits;
  private readonly knownFunctions = new Set<number>();
  /** The call in progress. Starting up counts as the first. */
  private call: Call | undefined;
  private stopped = false;
  private stderr = '';
  private startingBytes: number | undefined;
  private grownMb = 0;
  private memoryCheck: NodeJS.Timeout | undefined;

  constructor(options: WorkerOptions, limits: Limits) {
    this.options = options;
    this.limits = limits;
    this.child = spawnWorker(options);
    this.child.on('error', (error) => this.fail('unavailable', `The sandbox failed: ${error.message}`));
    this.exited = new Promise((resolve) => {
      this.child.on('close', (code, signal) => {
        this.explainExit(signal ? `signal ${signal}` : `exit code ${code}`);
        resolve();
      });
    });
    this.listen();
    this.ready = this.begin(START_TIMEOUT_MS, () =>
      this.fail('unavailable', `The sandbox did not start within ${START_TIMEOUT_MS} ms.`),
    );
  }

  /** A process that holds on to much of its memory is replaced, so that the next call has its share. */
  get reusable(): boolean {
    return !this.stopped && this.grownMb < (this.options.memoryMb + MEMORY_HEADROOM_MB) / 2;
  }

  run(
    { id, body }: CompiledFunction,
    { input, timeoutMs, signal, onRequest }: CallOptions,
  ): Promise<SandboxResult> {
    if (this.stopped) return Promise.reject(closedError());
    const message: Omit<CallMessage, 'input'> = { type: 'call', functionId: id, isHook: !!onRequest };
    if (!this.knownFunctions.has(id)) message.body = body;
    this.write(`{"input":${input},${JSON.stringify(message).slice(1)}`);
    this.memoryCheck ??= setTimeout(() => this.checkMemory(), MEMORY_CHECK_MS);
    const onTimeout = (): void => {
      const limit = this.nameLimit('functionTimeoutMs', timeoutMs);
      this.fail('timeout', `The function did not finish within ${timeoutMs} ms (${limit}).`);
    };
    return this.begin(timeoutMs, onTimeout, signal, onRequest).then((result) => {
      this.knownFunctions.add(id);
      return result;
    });
  }

  /** Kills the process. A call in progress rejects with `reason`. */
  stop(reason?: unknown): void {
    this.stopped = true;
    clearTimeout(this.memoryCheck);
    this.child.kill('SIGKILL');
    this.call?.reject(reason);
  }

  private write(line: string): void {
    (this.child.stdio[3] as Writable).write(`${line}\n`);
  }

  private begin(
    timeoutMs: number,
    onTimeout: () => void,
    signal?: AbortSignal,
    onRequest?: RequestHandler,
  ): Promise<SandboxResult> {
    return new Promise((resolve, reject) => {
      const logs: string[] = [];
      const timer = setTimeout(onTimeout, timeoutMs);
      const onAbort = (): void => this.stop(signal?.reason);
      const end = (): void => {
        this.call?.requests?.abort();
        this.call = undefined;
        clearTimeout(timer);
        signal?.removeEventListener('abort', onAbort);
      };
      signal?.addEventListener('abort', onAbort);
      this.call = {
        logs,
        onRequest,
        resolve(value) {
          end();
          resolve({ value, logs });
        },
        reject(reason) {
          end();
          reject(reason);
        },
      };
    });
  }

  private listen(): void {
    // With no descriptors left, a spawn yields no pipes and reports through 'error'.
    const [, , stderr, toWorker, fromWorker] = this.child.stdio ?? [];
    if (!stderr || !toWorker || !fromWorker) return;
    // A broken pipe means that the process has ended, which 'close' explains better.
    for (const pipe of [stderr, toWorker, fromWorker]) pipe.on('error', () => {});
    stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-STDERR_CHARACTERS);
    });
    const garbled = (): void => this.fail('crash', "The function wrote to the sandbox's own pipe.");
    const onLine = (line: string): void => {
      try {
        this.receive(JSON.parse(line));
      } catch {
        garbled();
      }
    };
    // JSON may spell one byte of a log line with six characters.
    const characters = Math.max(6 * this.options.outputBytes, this.options.hookOutput.bytes) + MIB;
    readLines(fromWorker as Readable, onLine, { characters, onExceeded: garbled });
  }

  private receive(message: WorkerMessage): void {
    switch (message.type) {
      case 'ready':
        this.startingBytes = message.residentBytes;
        this.call?.resolve(null);
        break;
      case 'log':
        this.call?.logs.push(message.line);
        break;
      case 'logs-cut':
        this.call?.logs.push(
          `Further output was dropped: it passed ${this.sizeLimit('sandboxOutputBytes')}.`,
        );
        break;
      case 'request':
        if (this.call) this.answer(this.call, message.id, message.request);
        break;
      case 'done':
        this.settle(message.outcome);
        if (!message.reusable) this.stop();
    }
  }

  private async answer(call: Call, id: number, request: unknown): Promise<void> {
    if (!call.onRequest) return;
    if (!call.requests) {
      call.requests = new AbortController();
      setMaxListeners(0, call.requests.signal);
    }
    const reply = (answer: Answer): void => {
      if (this.call === call) this.write(JSON.stringify(answer));
    };
    try {
      reply({ type: 'answer', id, value: await call.onRequest(request, call.requests.signal) });
    } catch (error) {
      reply({ type: 'answer', id, error: messageOf(error) });
    }
  }

  private settle(outcome: Outcome): void {
    if (outcome.type === 'returned') this.call?.resolve(outcome.value);
    else if (outcome.type === 'threw') this.reject('thrown', outcome.message);
    else if (outcome.type === 'not-json')
      this.reject('output', `The function's result is not JSON: ${outcome.message}`);
    else {
      const limit = this.sizeLimit(this.call?.onRequest ? 'hookOutputBytes' : 'sandboxOutputBytes');
      this.reject('output', `The function's result is ${outcome.bytes} bytes, over ${limit}.`);
    }
  }

  private async checkMemory(): Promise<void> {
    this.grownMb = ((await residentBytes(this.child.pid ?? 0)) - (this.startingBytes ?? 0)) / MIB;
    if (this.grownMb > this.options.memoryMb + MEMORY_HEADROOM_MB) this.failForMemory();
    else if (this.call) this.memoryCheck?.refresh();
    else if (this.reusable) this.memoryCheck = undefined;
    else this.stop();
  }

  private explainExit(how: string): void {
    if (/out of memory|\bOOM\b/i.test(this.stderr)) this.failForMemory();
    else if (this.startingBytes === undefined) {
      this.fail('unavailable', `The sandbox could not start (${how}). ${this.stderr.slice(0, 1000)}`.trim());
    } else this.fail('crash', `The function ended its process (${how}) before it returned.`);
  }

  private failForMemory(): void {
    const { memoryMb } = this.options;
    const limit = this.nameLimit('sandboxMemoryMb', memoryMb);
    this.fail('memory', `The function used more than ${memoryMb} MB of memory (${limit}).`);
  }

  private reject(kind: SandboxErrorKind, message: string): void {
    this.call?.reject(new SandboxError(kind, message, this.call.logs));
  }

  private fail(kind: SandboxErrorKind, message: string): void {
    this.reject(kind, message);
    this.stop();
  }

  private nameLimit(name: keyof Limits, value: number): string {
    const variable = limitVariable(name);
    return value === this.limits[name] ? variable : `its own limit, which overrides ${variable}`;
  }

  private sizeLimit(name: keyof Limits): string {
    return `the limit of ${this.limits[name]} bytes (${limitVariable(name)})`;
  }
}
