import type { Environment, Limits, ProjectScope } from '@tandem/agents-core';
import type { Stores } from '@tandem/agents-core/db';
import type { Cipher, LogEvent } from '@tandem/agents-core/runtime';
import type { Logger } from 'pino';
import type { ConversationReader } from './context/conversation-reader.ts';
import type { ContextWindows } from './context/windows.ts';
import type { McpPool } from './mcp/mcp-pool.ts';
import type { ModelClient } from './models/model-client.ts';
import type { Sandbox } from './sandbox/sandbox.ts';
import type { TraceExport } from './tracing/trace-export.ts';

export interface RunReport {
  /** All of the run's events so far. */
  events: readonly LogEvent[];
  /** When this process first streamed text for it, in epoch milliseconds. */
  firstTextAt?: number;
}

export interface RuntimeOptions {
  stores: Stores;
  /** The server's own variables, provider keys among them. Projects never see these. */
  env: Environment;
  /** The variables that a project may read. */
  exposedEnv(scope: ProjectScope): Environment;
  limits: Limits;
  logger: Logger;
  cipher: Cipher;
  /** Where the dependencies of sandboxed code are installed. */
  cacheDirectory: string;
  /** Hears of each run whose end or suspension this process has committed. It must not throw. */
  countRun?(report: RunReport): void;
}

/** What every run in a process shares. */
export interface RuntimeServices extends RuntimeOptions {
  models: ModelClient;
  windows: ContextWindows;
  conversations: ConversationReader;
  sandbox: Sandbox;
  mcp: McpPool;
  traces: TraceExport;
}
