import { type AgentScope, PlatformError } from '@tandem/agents-core';
import { requestCancel } from '@tandem/agents-core/runtime';
import { createAgentLoader } from './agents/agent-loader.ts';
import { createMcpPool } from './mcp/mcp-pool.ts';
import { createModelClient } from './models/create-model-client.ts';
import { ActiveRuns } from './run/active-runs.ts';
import { beginTurn, type TurnRequest } from './run/begin-turn.ts';
import type { RunFeed } from './run/run-feed.ts';
import { createSandbox } from './sandbox/sandbox.ts';
import type { RuntimeOptions, RuntimeServices } from './services.ts';

export interface Turn {
  runId: string;
  agentName: string;
  feed: RunFeed;
}

export interface Runtime {
  /**
   * Resolves once the user's message is stored; the run then goes on whether or not anyone follows it.
   * Rejects with a `PlatformError`, having stored nothing, if the turn cannot start.
   */
  startTurn(request: TurnRequest): Promise<Turn>;
  /** Stops the conversation's run, in whichever process it is. Returns false if none is going. */
  cancel(scope: AgentScope, conversationId: string): Promise<boolean>;
  /** Lets runs finish for up to `limits.drainMs`, interrupts the rest, and releases everything. */
  close(): Promise<void>;
}

export function createRuntime(options: RuntimeOptions): Runtime {
  const services: RuntimeServices = {
    ...options,
    models: createModelClient(options),
    sandbox: createSandbox(options),
    mcp: createMcpPool(options),
  };
  const loadAgent = createAgentLoader(services);
  const activeRuns = new ActiveRuns(services);

  return {
    async startTurn(request) {
      if (activeRuns.isDraining) {
        throw new PlatformError(
          'service_unavailable',
          'The server is shutting down. Send the message again.',
        );
      }
      const run = await activeRuns.launch(async () =>
        beginTurn(services, await loadAgent(request.scope), request),
      );
      return { runId: run.id, agentName: run.agent.definition.name, feed: run.log.feed };
    },

    async cancel({ agentId, ...scope }, conversationId) {
      const runId = await requestCancel(services.stores.runtime)({
        scopes: { ...scope, conversationId },
        agentId,
      });
      if (runId) activeRuns.cancel(runId);
      return runId !== undefined;
    },

    async close() {
      await activeRuns.drain();
      await Promise.all([services.sandbox.close(), services.mcp.close()]);
    },
  };
}
