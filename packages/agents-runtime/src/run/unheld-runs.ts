// A run that no process holds is suspended, or its process has died. Any process may resume or end it.
import type { ConversationScope } from '@tandem/agents-core';
import {
  type ConversationLog,
  denyUndecided,
  type LogEvent,
  listApprovals,
  type Outcome,
  pendingApprovals,
  type RunResumed,
  reclaimRun,
} from '@tandem/agents-core/runtime';
import type { AgentLoader } from '../agents/agent-loader.ts';
import { loadSecrets } from '../secrets/load-secrets.ts';
import type { RuntimeServices } from '../services.ts';
import { denied } from '../tools/tool.ts';
import { createRun } from './create-run.ts';
import type { Run } from './run.ts';
import { RunLog } from './run-log.ts';
import { totalUsage } from './usage.ts';

export function isSuspended(conversation: ConversationLog): boolean {
  return conversation.events.at(-1)?.type === 'run-suspended';
}

/** Takes up the conversation's suspended run, if it has one and a decision that it waits for has come. */
export async function resumeIfDecided(
  services: RuntimeServices,
  agents: AgentLoader,
  scope: ConversationScope,
): Promise<Run | undefined> {
  const store = services.stores.runtime;
  const conversation = await services.conversations.read(scope);
  if (!conversation || !isSuspended(conversation)) return undefined;

  const pendingIds = new Set(pendingApprovals(conversation.events).map(({ toolCallId }) => toolCallId));
  const decisions = (await listApprovals(store)({ scopes: scope })).flatMap(
    ({ toolCallId, approved, reason }) =>
      approved !== null && pendingIds.has(toolCallId)
        ? { toolCallId, approved, reason: reason ?? undefined }
        : [],
  );
  if (decisions.length === 0) return undefined;

  const claim = await reclaim(services, scope, conversation);
  if (!claim) return undefined;
  const { agentId, sealedHeaders } = conversation;
  const agent = await agents.atVersion({ ...scope, agentId }, claim.versionHash);
  const headers = sealedHeaders ? JSON.parse(services.cipher.decrypt(sealedHeaders)) : {};
  const secrets = await loadSecrets(services, scope, agent.project, headers);
  const run = createRun(services, { scope, agent, headers, secrets, conversation, appended: [claim.event] });
  for (const decision of decisions) run.log.append({ type: 'approval-decided', ...decision });
  return run;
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
  { outcome, denial }: Ending,
): Promise<void> {
  const claim = await reclaim(services, scope, conversation);
  if (!claim) return;
  const store = services.stores.runtime;
  const log = new RunLog({
    store,
    scope,
    runId: claim.event.runId,
    events: [...conversation.events, claim.event],
  });
  await closeApprovals(services, scope, log, denial);
  log.append({ type: 'run-finished', outcome, usage: totalUsage(log.events) });
  await log.commit();
  services.traces.send(scope, log.events);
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

async function reclaim(
  { stores, limits }: RuntimeServices,
  scope: ConversationScope,
  { activeRunId, lastSeq }: ConversationLog,
): Promise<{ event: LogEvent<RunResumed>; versionHash: string } | undefined> {
  if (!activeRunId) return undefined;
  const event = { type: 'run-resumed', seq: lastSeq + 1, runId: activeRunId, at: Date.now() } as const;
  const run = await reclaimRun(stores.runtime)({ scopes: scope, event, leaseMs: limits.runLeaseMs });
  return run && { event, ...run };
}
