import {
  type FunctionDefinition,
  type Json,
  type JsonObject,
  messageOf,
  type ProjectScope,
} from '@tandem/agents-core';
import { SandboxError } from '../sandbox/sandbox-error.ts';
import type { RuntimeServices } from '../services.ts';
import { checkArguments } from '../tools/arguments.ts';
import { stopwatch } from './trial.ts';

export interface FunctionTrial extends Omit<FunctionDefinition, 'id'> {
  scope: ProjectScope;
  input: JsonObject;
}

export type FunctionReport = ({ result: Json } | { error: string }) & {
  logs: readonly string[];
  /** With the start of a process and the install of dependencies, where those were needed. */
  durationMs: number;
};

/** Checks the input and runs the code, as a model's call would. */
export async function tryFunction(
  { sandbox }: RuntimeServices,
  { scope, executeCode: code, dependencies, inputSchema, input: written }: FunctionTrial,
): Promise<FunctionReport> {
  const elapsed = stopwatch();
  try {
    const input = inputSchema ? checkArguments(inputSchema, written) : written;
    const { value, logs } = await sandbox.call({
      scope,
      code,
      dependencies,
      input,
      signal: new AbortController().signal,
    });
    return { result: value, logs, durationMs: elapsed() };
  } catch (error) {
    return {
      error: messageOf(error),
      logs: error instanceof SandboxError ? error.logs : [],
      durationMs: elapsed(),
    };
  }
}
