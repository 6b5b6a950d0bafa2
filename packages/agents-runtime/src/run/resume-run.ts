import { type ConversationScope, PlatformError } from '@tandem/agents-core';
import {
  type ConversationLog,
  type Decision,
  type LogEvent,
  listApprovals,
  markTakenUp,
  pendingApprovals,
} from '@tandem/agents-core/runtime';
import type { AgentLoader } from '../agents/agent-loader.ts';
import { denyExpired } from '../approvals/decide.ts';
import { loadSecrets } from '../secrets/load-secrets.ts';
import type { RuntimeServices } from '../services.ts';
import { createRun } from './create-run.ts';
import type { Run } from './run.ts';
import { cancelled } from './run-error.ts';
import { type Ending, endClaimedRun, endUnheldRun, isSuspended, reclaim } from './unheld-runs.ts';

/** A run that brings down every process that takes it must not go round the replicas for ever. */
const MOST_FRUITLESS_RECOVERIES = 4;

/** Takes up the conversation's run if its process has gone, or if it waits and a decision or a cancel has come. */
export async function resumeRun(
  services: RuntimeServices,
  agents: AgentLoader,
  scope: ConversationScope,
): Promise<Run | undefined> {
  const conversation = await services.conversations.read(scope);
  if (!conversation?.activeRunId || conversation.isBusy) return undefined;
  const decisions = await decisionsFor(services, scope, conversation);
  if (isSuspended(conversation) && decisions.length === 0 && !conversation.cancelRequested) return undefined;
  if (fruitlessRecoveries(conversation.events) >= MOST_FRUITLESS_RECOVERIES) {
    await endUnheldRun(
      services,
      scope,
      conversation,
      interrupted('The server stopped each time that it tried.'),
    );
    return undefined;
  }

  const claim = await reclaim(services, scope, conversation);
  if (!claim) return undefined;
  try {
    const { agentId, sealedHeaders } = conversation;
    const agent = await agents.atVersion({ ...scope, agentId }, claim.versionHash);
    const headers = sealedHeaders ? JSON.parse(services.cipher.decrypt(sealedHeaders)) : {};
    const secrets = await loadSecrets(services, scope, agent.project, headers);
    await markTakenUp(services.stores.runtime)({
      scopes: scope,
      toolCallIds: decisions.map(({ toolCallId }) => toolCallId),
    });

    const run = createRun(services, {
      scope,
      agent,
      headers,
      secrets,
      conversation,
      appended: [claim.event],
    });
    for (const decision of decisions) run.log.append({ type: 'approval-decided', ...decision });
    if (claim.cancelRequested) run.controller.abort(cancelled());
    return run;
  } catch (error) {
    // Its version is gone, say. Any other failure may pass, and the lapsing lease brings another try.
    if (!(error instanceof PlatformError)) throw error;
    await endClaimedRun(services, scope, [...conversation.events, claim.event], interrupted(error.message));
    return undefined;
  }
}

/** Decisions that have been made, and have not reached the log. */
async function decisionsFor(
  services: RuntimeServices,
  scope: ConversationScope,
  { events }: ConversationLog,
): Promise<Decision[]> {
  const pendingIds = new Set(pendingApprovals(events).map(({ toolCallId }) => toolCallId));
  if (pendingIds.size === 0) return [];
  await denyExpired(services, scope);
  return (await listApprovals(services.stores.runtime)({ scopes: scope })).flatMap(
    ({ toolCallId, approved, reason }) =>
      approved !== null && pendingIds.has(toolCallId)
        ? { toolCallId, approved, reason: reason ?? undefined }
        : [],
  );
}

function fruitlessRecoveries(events: readonly LogEvent[]): number {
  return events.length - 1 - events.findLastIndex(({ type }) => type !== 'run-resumed');
}

function interrupted(reason: string): Ending {
  const message = `This answer could not be carried on. ${reason}`;
  return { outcome: { status: 'failed', code: 'interrupted', message }, denial: message };
}
