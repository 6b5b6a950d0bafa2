import type { Json, JsonObject } from '@tandem/agents-core';

/**
 * The server and a sandbox process exchange lines of JSON over two pipes of their own, apart from
 * stdout and stderr. A process runs one call at a time, so whatever it says belongs to that call.
 */
export type ServerMessage = CallMessage | Answer;

export type CallMessage = {
  type: 'call';
  functionId: number;
  /** A function body that returns the function. Sent only until the process knows `functionId`. */
  body?: string;
  /** A `HookInput` for a hook. */
  input: Json;
  isHook: boolean;
};

export type Answer = { type: 'answer'; id: number } & ({ value: Json } | { error: string });

/** What a process builds a hook's context from. The call's value is `{ result, bagChanges }`. */
export type HookInput = {
  /** What the hook's point adds. */
  fields: object;
  conversation: object;
  headers: JsonObject;
  usage: object;
  bag: JsonObject;
};

export type Outcome =
  | { type: 'returned'; value: Json }
  | { type: 'threw'; message: string }
  | { type: 'not-json'; message: string }
  | { type: 'too-large'; bytes: number };

export type WorkerMessage =
  | { type: 'ready'; residentBytes: number }
  | { type: 'log'; line: string }
  | { type: 'logs-cut' }
  /** A hook asks the server for something, and gets an `Answer` with the same id. */
  | { type: 'request'; id: number; request: unknown }
  /** `reusable` is false when the call left work behind that could disturb the next one. */
  | { type: 'done'; reusable: boolean; outcome: Outcome };

/** The process's one command-line argument, as JSON. */
export interface WorkerSettings {
  /** Packages resolve from here. */
  directory: string;
  outputBytes: number;
  hookOutput: ByteLimit;
  hookBag: ByteLimit;
}

export interface ByteLimit {
  bytes: number;
  /** The environment variable that sets it. */
  variable: string;
}
