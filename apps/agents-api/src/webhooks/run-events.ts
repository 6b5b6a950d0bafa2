import { isDraftHash } from '@tandem/agents-core/manage';
import type { FinishedRun, WebhookEvent, WebhookEventType } from '@tandem/agents-core/runtime';

/** By a failed run's code. Any other is an error of execution. */
const ERROR_TYPES: Record<string, WebhookEventType> = {
  model_error: 'conversation.generation.error',
  empty_answer: 'conversation.generation.error',
  message_too_long: 'conversation.context.error',
  context_overflow: 'conversation.context.error',
  compression_failed: 'conversation.context.error',
};

const LONGEST_REASON = 2000;

/** What there is to tell of a run that has ended. */
export function eventsOfRun({ run, results }: FinishedRun): WebhookEvent[] {
  if (isDraftHash(run.versionHash)) return [];
  const { agentId, conversationId, id: runId } = run;
  const events: WebhookEvent[] = [];

  for (const result of results) {
    const common = { agentId, conversationId, occurredAt: new Date(result.at) };
    const addError = (type: WebhookEventType, reason: string, details: object): void => {
      const data = { conversation: { id: conversationId }, runId, reason: reason.slice(0, LONGEST_REASON) };
      events.push({ ...common, type, data: { ...data, ...details } });
    };

    if (result.type === 'tool-result' && result.output.isError && !result.denied) {
      const { toolName, toolCallId, subAgentId, output } = result;
      const reason = typeof output.value === 'string' ? output.value : JSON.stringify(output.value);
      addError('conversation.tool.error', reason, { toolName, toolCallId, subAgentId });
    } else if (result.type === 'run-finished') {
      const { outcome, seq: lastSeq } = result;
      if (outcome.status === 'failed' && outcome.code !== 'cancelled') {
        const { code, message } = outcome;
        addError(ERROR_TYPES[code] ?? 'conversation.execution.error', message, { code });
      }
      if (run.firstSeq === 1)
        events.push({ ...common, type: 'conversation.created', lastSeq, data: { runId } });
      events.push({ ...common, type: 'conversation.updated', lastSeq, data: { runId } });
    }
  }
  return events;
}
