import { openApproval } from '@tandem/agents-core/runtime';
import type { NeedsApproval } from '../calls/check-call.ts';
import { WAITING, type Waiting } from '../run/run.ts';

/** The call is open to a decision before any client can hear of it. */
export async function requestApproval({ call, changedInput, reason }: NeedsApproval): Promise<Waiting> {
  const { position, toolCallId, toolName, input } = call;
  const { run, thread, subAgent } = position;
  const { stores, limits, cipher } = run.services;
  const waitMs = run.start.executionMode === 'classic' ? limits.approvalWaitMs : undefined;
  await openApproval(stores.runtime)({ scopes: run.scope, toolCallId, runId: run.id, waitMs });

  run.log.append({
    type: 'approval-requested',
    thread: thread.id,
    subAgentId: subAgent.id,
    toolCallId,
    toolName,
    input,
    sealedInput: changedInput && cipher.encrypt(JSON.stringify(changedInput)),
    reason: run.secrets.redact(reason),
  });
  return WAITING;
}
