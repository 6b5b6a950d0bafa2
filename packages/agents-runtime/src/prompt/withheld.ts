import type { LogEvent } from '@tandem/agents-core/runtime';

const TOO_LONG = '(This message was too long to be read, and was not answered.)';
const REFUSED = "(The model's provider refused a request that held this, so it is left out.)";

/**
 * Notes to replay in place of what a provider would not take, by the `seq` of its event. Replayed as it is,
 * it would fail every later turn too. The culprit is taken to be what was new in the failed request: the
 * user's message, or the results of the step before.
 */
export function withheldEvents(events: readonly LogEvent[]): Map<number, string> {
  const withheld = new Map<number, string>();
  let newest: number[] = [];
  let messageSeq = 0;
  for (const event of events) {
    if (event.type === 'user-message') [messageSeq, newest] = [event.seq, [event.seq]];
    else if (event.type === 'model-step' && !event.thread) newest = [];
    else if (event.type === 'tool-result' && !event.thread) newest.push(event.seq);
    else if (event.type === 'run-finished' && event.outcome.status === 'failed') {
      if (event.outcome.code === 'message_too_long') withheld.set(messageSeq, TOO_LONG);
      if (event.outcome.refused) for (const seq of newest) withheld.set(seq, REFUSED);
    }
  }
  return withheld;
}
