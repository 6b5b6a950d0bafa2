import {
  type Environment,
  type Json,
  type Limits,
  limitVariable,
  type ProjectScope,
} from '@tandem/agents-core';
import type { Logger } from 'pino';
import { untilAborted } from '../until-aborted.ts';
import { createCompiler } from './compile.ts';
import { createInstaller, type Dependencies } from './dependencies.ts';
import { ProcessPool } from './process-pool.ts';
import type { ByteLimit } from './protocol.ts';
import { SandboxError } from './sandbox-error.ts';
import { type RequestHandler, SandboxProcess, type SandboxResult } from './sandbox-process.ts';
import { createWatchdog } from './watchdog.ts';

export { SandboxError, type SandboxErrorKind } from './sandbox-error.ts';
export type { SandboxResult } from './sandbox-process.ts';

export interface SandboxOptions {
  limits: Limits;
  /** Where dependencies are installed. Several servers may share it. */
  cacheDirectory: string;
  /** The server's environment, for npm's registry settings. Functions never see it. */
  env: Environment;
  logger: Logger;
}

export interface SandboxCall {
  scope: ProjectScope;
  /** The source of one function, in JavaScript or TypeScript. */
  code: string;
  dependencies?: Dependencies;
  input: Json;
  signal: AbortSignal;
  /** Counts from when the function starts: installing and queueing are not charged to it. */
  timeoutMs?: number;
  memoryMb?: number;
  /** Makes this the call of a hook, whose input is a `HookInput` and whose requests this answers. */
  onRequest?: RequestHandler;
}

export interface Sandbox {
  /** Rejects with a `SandboxError`, or with the signal's reason. */
  call(call: SandboxCall): Promise<SandboxResult>;
  countProcesses(): number;
  /** Fails the calls in progress, and resolves once every process has ended. */
  close(): Promise<void>;
}

const LARGE_INPUT_CHARACTERS = 4_000_000;
/** An input exists as text and as values, on the way in and on the way out, at up to two bytes a character. */
const BYTES_PER_INPUT_CHARACTER = 24;

/** The megabytes that a hook gets beyond the default, since it does not choose the size of its input. */
function roomFor({ length }: string): number {
  return length < LARGE_INPUT_CHARACTERS ? 0 : Math.ceil((length * BYTES_PER_INPUT_CHARACTER) / 2 ** 20);
}

export function createSandbox(options: SandboxOptions): Sandbox {
  const { limits, env, logger } = options;
  const compile = createCompiler();
  const installer = createInstaller(options);
  const guard = createWatchdog(logger);
  const pool = new ProcessPool(limits);

  const byteLimit = (name: keyof Limits): ByteLimit => ({
    bytes: limits[name],
    variable: limitVariable(name),
  });
  const settings = {
    outputBytes: limits.sandboxOutputBytes,
    hookOutput: byteLimit('hookOutputBytes'),
    hookBag: byteLimit('hookBagBytes'),
    env,
  };

  function start(directory: string | undefined, memoryMb: number): SandboxProcess {
    const worker = new SandboxProcess({ ...settings, directory, memoryMb }, limits);
    guard(worker.child);
    return worker;
  }

  return {
    async call({ scope, code, dependencies = {}, input, signal, onRequest, ...own }) {
      const json = JSON.stringify(input);
      const extraMb = onRequest ? roomFor(json) : 0;
      const { timeoutMs = limits.functionTimeoutMs, memoryMb = limits.sandboxMemoryMb + extraMb } = own;
      signal.throwIfAborted();
      if (limits.sandboxProcesses === 0) {
        throw new SandboxError(
          'unavailable',
          `Functions are turned off: ${limitVariable('sandboxProcesses')} is 0.`,
        );
      }
      const compiled = await compile(code);
      const hasDependencies = Object.keys(dependencies).length > 0;
      const directory = hasDependencies
        ? await untilAborted(installer.install(dependencies), signal)
        : undefined;
      const project = JSON.stringify([scope.tenantId, scope.projectId]);
      const { worker, release } = await pool.acquire(
        { project, variant: `${memoryMb} ${directory}`, start: () => start(directory, memoryMb) },
        signal,
      );
      try {
        signal.throwIfAborted();
        return await worker.run(compiled, { input: json, timeoutMs, signal, onRequest });
      } finally {
        // An idle process would hold on to the memory that a large input took.
        if (extraMb > 0) worker.stop();
        release();
      }
    },
    countProcesses: () => pool.count(),
    async close() {
      await Promise.all([pool.close(), installer.close()]);
    },
  };
}
