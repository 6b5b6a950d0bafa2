import type { OperationData } from './message.ts';

const FAILURES = new Map([
  ['model_error', 'The model could not answer'],
  ['empty_answer', 'The model gave an empty answer'],
  ['step_limit', 'The agent took more steps than it is allowed'],
  ['transfer_limit', 'The conversation was transferred too many times'],
  ['time_limit', 'The answer took too long'],
  ['message_too_long', 'The message is too long for the model'],
  ['context_overflow', 'The conversation no longer fits in the model'],
  ['compression_failed', 'The conversation could not be summarized to fit'],
  ['cancelled', 'Stopped before the answer was finished'],
  ['interrupted', 'The server stopped during the answer'],
  ['disconnected', 'The connection was lost'],
  ['unfinished', 'The turn ended before this step did'],
]);

export function headlineOf(code: string): string {
  return FAILURES.get(code) ?? 'Something went wrong';
}

const HOOK_ACTIONS = {
  proceed: 'let the call through',
  block: 'blocked the call',
  ask: 'asked for approval',
  abort: 'ended the answer',
};

/** Follows the hook's name in a sentence. */
export function hookOutcomeOf({ action = 'proceed', changedFields, error }: OperationData): string {
  if (error) return `failed, and ${HOOK_ACTIONS[action]}: ${error}`;
  if (action === 'proceed' && changedFields?.length)
    return `changed ${changedFields.map((field) => (field === 'result' ? 'the result' : field)).join(', ')}`;
  return HOOK_ACTIONS[action];
}
