import type { Json } from '@tandem/agents-core';

/**
 * The server and a sandbox process exchange lines of JSON over two pipes of their own, apart from
 * stdout and stderr. A process runs one call at a time, so whatever it says belongs to that call.
 */
export type ServerMessage = {
  type: 'call';
  functionId: number;
  /** A function body that returns the function. Sent only until the process knows `functionId`. */
  body?: string;
  input: Json;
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
  /** `reusable` is false when the call left work behind that could disturb the next one. */
  | { type: 'done'; reusable: boolean; outcome: Outcome };

/** The process's one command-line argument, as JSON. */
export interface WorkerSettings {
  /** Packages resolve from here. */
  directory: string;
  outputBytes: number;
}
