import { setMaxListeners } from 'node:events';
import type { ConversationScope, JsonObject } from '@tandem/agents-core';
import type { ConversationLog, LogEvent } from '@tandem/agents-core/runtime';
import type { CompiledAgent } from '../agents/compile-agent.ts';
import { VariableBag } from '../hooks/variable-bag.ts';
import type { Secrets } from '../secrets/secrets.ts';
import type { RuntimeServices } from '../services.ts';
import type { Run } from './run.ts';
import { RunLog } from './run-log.ts';

interface HeldRun {
  scope: ConversationScope;
  agent: CompiledAgent;
  headers: JsonObject;
  secrets: Secrets;
  /** As it was read before this process took it. */
  conversation: ConversationLog | undefined;
  /** What taking it appended. */
  appended: readonly LogEvent[];
}

/** The state of a run that this process has just begun or taken over. */
export function createRun(
  services: RuntimeServices,
  { scope, agent, headers, secrets, conversation, appended }: HeldRun,
): Run {
  const events = [...(conversation?.events ?? []), ...appended];
  const start = events.findLast((event) => event.type === 'run-started');
  if (!start) throw new Error(`The conversation "${scope.conversationId}" has no run.`);

  const bag = new VariableBag(services.cipher, conversation?.sealedBag ?? undefined);
  const controller = new AbortController();
  // Every parallel call of the run listens to this one signal.
  setMaxListeners(0, controller.signal);
  return {
    id: start.runId,
    scope,
    agent,
    start,
    headers,
    log: new RunLog({
      store: services.stores.runtime,
      scope,
      runId: start.runId,
      events,
      bag,
      patienceMs: services.limits.runLeaseMs,
    }),
    bag,
    secrets,
    hasArtifacts: conversation?.hasArtifacts ?? false,
    isLeaving: false,
    heldUntil: (appended.at(-1)?.at ?? 0) + services.limits.runLeaseMs,
    controller,
    toolsets: new Map(),
    services,
  };
}
