import {
  type AgentScope,
  type ConversationScope,
  PlatformError,
  type ResolvedModel,
} from '@tandem/agents-core';
import {
  type FoundRun,
  findRun,
  getRun,
  type RunSelector,
  type RunStarted,
  readLog,
  requestCancel,
} from '@tandem/agents-core/runtime';
import { createAgentLoader } from './agents/agent-loader.ts';
import { type DecisionRequest, type DecisionResult, storeDecisions } from './approvals/decide.ts';
import { ConversationReader } from './context/conversation-reader.ts';
import { ContextWindows } from './context/windows.ts';
import { type HookTrial, type HookTrialReport, tryHook } from './hooks/try-hook.ts';
import { createMcpPool } from './mcp/mcp-pool.ts';
import { createModelClient } from './models/create-model-client.ts';
import { ProviderSettings } from './models/provider-settings.ts';
import { TenantKeys } from './models/tenant-keys.ts';
import { ActiveRuns } from './run/active-runs.ts';
import { beginTurn, type TurnRequest } from './run/begin-turn.ts';
import { type Following, followRun, type RunListener } from './run/follow-run.ts';
import type { Run } from './run/run.ts';
import { cancelled } from './run/run-error.ts';
import { endUnheldRun } from './run/unheld-runs.ts';
import { createSandbox } from './sandbox/sandbox.ts';
import type { RuntimeOptions, RuntimeServices } from './services.ts';
import { createTraceExport } from './tracing/trace-export.ts';
import { type Discovery, type DiscoveryReport, discoverTools } from './trials/discover-tools.ts';
import { type FunctionReport, type FunctionTrial, tryFunction } from './trials/try-function.ts';
import { type ModelReport, tryModel } from './trials/try-model.ts';

export interface Turn {
  runId: string;
  executionMode: RunStarted['executionMode'];
  follow(listener: RunListener): Following;
}

export interface Decided {
  results: DecisionResult[];
  /** The run of the latest of those calls. */
  turn: Turn;
  /** False if the run is busy, and will act on the decisions when it has nothing else to do. */
  isResumed: boolean;
}

export interface RuntimeLoad {
  activeRuns: number;
  sandboxProcesses: number;
}

export interface Runtime {
  /**
   * Resolves once the user's message is stored; the run then goes on whether or not anyone follows it.
   * Rejects with a `PlatformError`, having stored nothing, if the turn cannot start.
   */
  startTurn(request: TurnRequest): Promise<Turn & { agentName: string }>;
  /** Decides on calls that wait for approval, and resumes their run here if no process holds it. */
  decide(request: DecisionRequest): Promise<Decided>;
  /** One of the agent's runs, wherever it is and whether or not it is over. */
  find(scope: AgentScope, selector: RunSelector): Promise<{ run: FoundRun; turn: Turn } | undefined>;
  /** Stops the conversation's run, in whichever process it is. Returns false if it has none. */
  cancel(scope: AgentScope, conversationId: string): Promise<boolean>;
  /** Runs one hook on a sample, storing nothing. */
  tryHook(trial: HookTrial): Promise<HookTrialReport>;
  tryFunction(trial: FunctionTrial): Promise<FunctionReport>;
  tryModel(tenantId: string, settings: ResolvedModel): Promise<ModelReport>;
  discoverTools(discovery: Discovery): Promise<DiscoveryReport>;
  providers: ProviderSettings;
  load(): RuntimeLoad;
  /** Lets runs finish for up to `limits.drainMs`, hands the rest over, and releases everything. */
  close(): Promise<void>;
}

export function createRuntime(options: RuntimeOptions): Runtime {
  const tenantKeys = new TenantKeys(options);
  const services: RuntimeServices = {
    ...options,
    models: createModelClient(options, tenantKeys),
    windows: new ContextWindows(options.limits.defaultContextWindow),
    conversations: new ConversationReader(options.stores.runtime),
    sandbox: createSandbox(options),
    mcp: createMcpPool(options),
    traces: createTraceExport(options),
  };
  const store = services.stores.runtime;
  const agents = createAgentLoader(services);
  const activeRuns = new ActiveRuns(services, agents);

  function turnOf(
    scope: ConversationScope,
    runId: string,
    executionMode: Turn['executionMode'],
    held?: Run,
  ): Turn {
    const source = {
      services,
      activeRuns,
      scope,
      runId,
      feed: held?.id === runId ? held.log.feed : undefined,
    };
    return { runId, executionMode, follow: (listener) => followRun(source, listener) };
  }

  function refuseIfDraining(): void {
    if (!activeRuns.isDraining) return;
    throw new PlatformError('service_unavailable', 'The server is shutting down. Send the request again.');
  }

  return {
    async startTurn(request) {
      refuseIfDraining();
      activeRuns.slots.refuseIfFull(request.scope);
      const run = await activeRuns.launch(request.scope, async () =>
        beginTurn(services, await agents.live(request.scope, request.ref), request),
      );
      return {
        ...turnOf(run.scope, run.id, run.start.executionMode, run),
        agentName: run.agent.definition.name,
      };
    },

    async decide(request) {
      refuseIfDraining();
      const scope = conversationScope(request.scope, request.conversationId);
      const results = await storeDecisions(services, scope, request);
      const resumed = await activeRuns.resume(scope);
      const runId = results.at(-1)?.runId ?? '';
      const run = await getRun(store)({ scopes: scope, runId });
      return {
        results,
        turn: turnOf(scope, runId, run?.executionMode ?? 'classic', resumed),
        isResumed: !!resumed,
      };
    },

    async find(agentScope, selector) {
      const run = await findRun(store)({ scopes: agentScope, ...selector });
      return (
        run && {
          run,
          turn: turnOf(conversationScope(agentScope, run.conversationId), run.id, run.executionMode),
        }
      );
    },

    async cancel(agentScope, conversationId) {
      const scope = conversationScope(agentScope, conversationId);
      const runId = await requestCancel(store)({ scopes: scope, agentId: agentScope.agentId });
      if (!runId) return false;
      activeRuns.cancel(runId);
      const conversation = await readLog(store)({ scopes: scope });
      if (conversation?.activeRunId === runId && !conversation.isBusy) {
        const { code, message } = cancelled();
        await endUnheldRun(services, scope, conversation, {
          outcome: { status: 'failed', code, message },
          denial: message,
        });
      }
      return true;
    },

    tryHook: (trial) => tryHook(services, trial),
    tryFunction: (trial) => tryFunction(services, trial),
    tryModel: (tenantId, settings) => tryModel(services, tenantId, settings),
    discoverTools: (discovery) => discoverTools(services, discovery),
    providers: new ProviderSettings(options.env, tenantKeys),
    load: () => ({ activeRuns: activeRuns.count, sandboxProcesses: services.sandbox.countProcesses() }),

    async close() {
      await activeRuns.drain();
      await Promise.all([services.sandbox.close(), services.mcp.close(), services.traces.close()]);
    },
  };
}

function conversationScope({ tenantId, projectId }: AgentScope, conversationId: string): ConversationScope {
  return { tenantId, projectId, conversationId };
}
