import type { JsonObject } from '@tandem/agents-core';
import type { ApprovalRequested } from '@tandem/agents-core/runtime';
import type { Call } from '../run/run.ts';

type Approval =
  | { state: 'pending' }
  | { state: 'denied'; reason: string | undefined }
  /** `input` is what hooks made of the arguments before the approval was asked for. They do not run again. */
  | { state: 'approved'; input: JsonObject };

/** What the log says of this call's approval. Nothing, if none was asked for. */
export function approvalOf({ position: { run }, toolCallId }: Call): Approval | undefined {
  let request: ApprovalRequested | undefined;
  for (const event of run.log.events) {
    if (event.type === 'approval-requested' && event.toolCallId === toolCallId) request = event;
    if (request && event.type === 'approval-decided' && event.toolCallId === toolCallId) {
      if (!event.approved) return { state: 'denied', reason: event.reason };
      const { input, sealedInput } = request;
      return {
        state: 'approved',
        input: sealedInput ? JSON.parse(run.services.cipher.decrypt(sealedInput)) : input,
      };
    }
  }
  return request && { state: 'pending' };
}
