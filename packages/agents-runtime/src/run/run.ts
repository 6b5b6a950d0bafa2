import type { ConversationScope, JsonObject } from '@tandem/agents-core';
import type { CompiledAgent, CompiledSubAgent } from '../agents/compile-agent.ts';
import type { RuntimeServices } from '../services.ts';
import type { Toolset } from '../tools/tool.ts';
import type { Progress } from './progress.ts';
import type { RunLog } from './run-log.ts';

/** The user's clock, as their client reports it. */
export interface ClientTime {
  timeZone: string;
  now: Date;
}

/** One turn of a conversation. How far it has come is not kept here but read from its log. */
export interface Run {
  id: string;
  scope: ConversationScope;
  agent: CompiledAgent;
  /** The request headers that the agent declares, validated. */
  headers: JsonObject;
  clientTime: ClientTime | undefined;
  log: RunLog;
  /** Aborted with a `RunError`, it stops every model request, tool and delegate of the run. */
  controller: AbortController;
  /** By sub-agent, so that each one's MCP servers are asked once a run. */
  toolsets: Map<string, Promise<Toolset>>;
  services: RuntimeServices;
}

/** A line of work within a run: the conversation itself, or one delegation. */
export interface Thread {
  /** The id of the call that delegated. The conversation's own thread has none. */
  id?: string;
  depth: number;
}

/** Where one pass of the loop stands. */
export interface Position {
  run: Run;
  thread: Thread;
  progress: Progress;
  subAgent: CompiledSubAgent;
  toolset: Toolset;
}
