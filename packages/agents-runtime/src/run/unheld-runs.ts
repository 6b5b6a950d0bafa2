// A run that no process holds is suspended, or its process has died. Any process may resume or end it.
import type { ConversationScope } from '@tandem/agents-core';
import {
  type ConversationLog,
  denyUndecided,
  type LogEvent,
  markTakenUp,
  type Outcome,
  pendingApprovals,
  type ReclaimedRun,
  type RunResumed,
  reclaimRun,
} from '@tandem/agents-core/runtime';
import type { RuntimeServices } from '../services.ts';
import { denied } from '../tools/tool.ts';
import { RunLog } from './run-log.ts';
import { totalUsage } from './usage.ts';

export function isSuspended(conversation: ConversationLog): boolean {
  return conversation.events.at(-1)?.type === 'run-suspended';
}

export interface Ending {
  outcome: Outcome;
  /** Why the calls that wait for approval are not approved. */
  denial: string;
}

/** Ends the conversation's run without doing any more of it. Does nothing if someone else takes it first. */
export async function endUnheldRun(
  services: RuntimeServices,
  scope: ConversationScope,
  conversation: ConversationLog,
  ending: Ending,
): Promise<void> {
  const claim = await reclaim(services, scope, conversation);
  if (claim) await endClaimedRun(services, scope, [...conversation.events, claim.event], ending);
}

export async function endClaimedRun(
  services: RuntimeServices,
  scope: ConversationScope,
  events: readonly LogEvent[],
  { outcome, denial }: Ending,
): Promise<void> {
  const runId = events.at(-1)?.runId ?? '';
  const log = new RunLog({
    store: services.stores.runtime,
    scope,
    runId,
    events,
    patienceMs: services.limits.runLeaseMs,
  });
  await closeApprovals(services, scope, log, denial);
  log.append({ type: 'run-finished', outcome, usage: totalUsage(log.events) });
  await log.commit();
  services.traces.send(scope, log.events);
  services.countRun?.({ events: log.events });
}

/** Records as not approved every call that still waits, so that no late decision can find it open. */
export async function closeApprovals(
  { stores }: RuntimeServices,
  scope: ConversationScope,
  log: RunLog,
  reason: string,
): Promise<void> {
  const pending = pendingApprovals(log.events);
  if (pending.length === 0) return;
  await denyUndecided(stores.runtime)({ scopes: scope, reason });
  await markTakenUp(stores.runtime)({
    scopes: scope,
    toolCallIds: pending.map(({ toolCallId }) => toolCallId),
  });
  for (const { thread, subAgentId, toolCallId, toolName } of pending) {
    log.append({ type: 'approval-decided', toolCallId, approved: false, reason });
    log.append({
      type: 'tool-result',
      thread,
      subAgentId,
      toolCallId,
      toolName,
      ...denied(reason),
      durationMs: 0,
    });
  }
}

/** Takes the conversation's run for this process. Returns nothing if someone else was quicker. */
export async function reclaim(
  { stores, limits }: RuntimeServices,
  scope: ConversationScope,
  conversation: ConversationLog,
): Promise<(ReclaimedRun & { event: LogEvent<RunResumed> }) | undefined> {
  const { activeRunId: runId, lastSeq } = conversation;
  if (!runId) return undefined;
  const recovered = isSuspended(conversation) ? undefined : true;
  const event: LogEvent<RunResumed> = {
    type: 'run-resumed',
    recovered,
    seq: lastSeq + 1,
    runId,
    at: Date.now(),
  };
  const run = await reclaimRun(stores.runtime)({ scopes: scope, event, leaseMs: limits.runLeaseMs });
  return run && { event, ...run };
}
