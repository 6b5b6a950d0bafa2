import { type AgentScope, type ConversationScope, PlatformError } from '@tandem/agents-core';
import {
  type Decision,
  decideApproval,
  denyUndecided,
  getConversation,
  listApprovals,
} from '@tandem/agents-core/runtime';
import type { RuntimeServices } from '../services.ts';

export interface DecisionRequest {
  scope: AgentScope;
  conversationId: string;
  decisions: Decision[];
}

export interface DecisionResult {
  toolCallId: string;
  /** The decision that stands, which is an earlier one if `alreadyProcessed`. */
  approved: boolean;
  alreadyProcessed: boolean;
  runId: string;
}

/** Stores decisions, each bound to its call's id. If any names a call that never asked, none is stored. */
export async function storeDecisions(
  { stores }: RuntimeServices,
  scopes: ConversationScope,
  { scope, decisions }: DecisionRequest,
): Promise<DecisionResult[]> {
  const store = stores.runtime;
  const conversation = await getConversation(store)({ scopes });
  if (conversation?.agentId !== scope.agentId) {
    throw new PlatformError('not_found', `There is no conversation "${scopes.conversationId}".`);
  }
  const asked = new Set((await listApprovals(store)({ scopes })).map(({ toolCallId }) => toolCallId));
  const unknown = decisions.find(({ toolCallId }) => !asked.has(toolCallId));
  if (unknown) {
    throw new PlatformError(
      'not_found',
      `No call "${unknown.toolCallId}" has asked for approval in this conversation.`,
    );
  }

  const isAccepted = new Map<string, boolean>();
  for (const decision of decisions) {
    if (!isAccepted.has(decision.toolCallId)) {
      isAccepted.set(decision.toolCallId, await decideApproval(store)({ scopes, ...decision }));
    }
  }
  await denyExpired({ stores }, scopes);
  return (await listApprovals(store)({ scopes }))
    .filter(({ toolCallId }) => isAccepted.has(toolCallId))
    .map(({ toolCallId, approved, runId }) => ({
      toolCallId,
      approved: approved ?? false,
      alreadyProcessed: !isAccepted.get(toolCallId),
      runId,
    }));
}

export function denyExpired(
  { stores }: Pick<RuntimeServices, 'stores'>,
  scopes: ConversationScope,
): Promise<void> {
  return denyUndecided(stores.runtime)({ scopes, reason: 'Nobody decided in time.', onlyExpired: true });
}
