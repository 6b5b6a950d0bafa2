import type { ConversationScope, JsonObject } from '@tandem/agents-core';
import type { RunStarted, ToolCallPart } from '@tandem/agents-core/runtime';
import type { CompiledAgent, CompiledSubAgent } from '../agents/compile-agent.ts';
import type { VariableBag } from '../hooks/variable-bag.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { RuntimeServices } from '../services.ts';
import type { Tool, Toolset } from '../tools/tool.ts';
import type { Progress } from './progress.ts';
import type { RunLog } from './run-log.ts';

/** One turn of a conversation, while this process holds it. How far it has come is read from its log. */
export interface Run {
  id: string;
  scope: ConversationScope;
  agent: CompiledAgent;
  start: RunStarted;
  /** The request headers that the agent declares, validated. */
  headers: JsonObject;
  log: RunLog;
  bag: VariableBag;
  secrets: Secrets;
  hasArtifacts: boolean;
  /** The process is shutting down, so no thread should start another step. */
  isLeaving: boolean;
  /** Before this time, no other process can have taken it over. */
  heldUntil: number;
  /** Aborted with a `RunError`, `HookAbort` or `RunLost`, it stops every model request, tool and delegate of the run. */
  controller: AbortController;
  /** By sub-agent, so that each one's MCP servers are asked once a run. */
  toolsets: Map<string, Promise<Toolset>>;
  services: RuntimeServices;
}

/** What it takes to reach a project's servers and secrets. A trial of a hook has this without being a run. */
export type Caller = Pick<Run, 'scope' | 'headers' | 'secrets' | 'services'> & {
  agent: Pick<CompiledAgent, 'project'>;
};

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

/** A call that the model made to a tool that exists. */
export interface Call<Called extends Tool = Tool> extends ToolCallPart {
  position: Position;
  tool: Called;
}

/** In place of a result: nothing more can be done until an approval is decided, or another process takes over. */
export const WAITING = Symbol('waiting');
export type Waiting = typeof WAITING;
