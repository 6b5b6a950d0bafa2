import { historyOf, type Passage, summaryOf, tokensOfPassages } from '../prompt/history.ts';
import type { Prompt } from '../prompt/prompt.ts';
import type { Position } from '../run/run.ts';
import { compress, type Stretch } from './compress.ts';

const SUMMARIZE_AT_SHARE = 0.5;
/** The latest turns stay word for word, as far as they fit in this. */
export const RECENT_SHARE = 0.15;

/**
 * Summarizes the older turns if the history has passed half the window, and says whether it tried. It tries
 * once a run, and a failure is only a warning: the prompt may well fit as it is.
 */
export async function summarizeLongHistory(position: Position, { earlier }: Prompt): Promise<boolean> {
  const { run, subAgent, progress } = position;
  const { base } = subAgent.models;
  const window = run.services.windows.of(base);
  if (progress.stepCount > 0 || tokensOfPassages(earlier) <= window * SUMMARIZE_AT_SHARE) return false;
  if (run.log.events.some((event) => event.type === 'compression' && !event.thread)) return false;

  const older = olderTurns(position, window * RECENT_SHARE);
  if (!older) return false;
  const provider = base.model.slice(0, base.model.indexOf('/'));
  const { error } = await compress(position, older, window, { trigger: 'conversation_history', provider });
  if (error) run.log.warn(`The earlier messages could not be summarized. ${error}`);
  return true;
}

/**
 * The turns before this one, less the latest that fit in `keptTokens`. All sub-agents share one summary, so
 * it also covers what this one's `conversationHistoryConfig` hides.
 */
export function olderTurns({ run, thread }: Position, keptTokens: number): Stretch | undefined {
  const { earlier, request } = historyOf(run.log.all, thread);
  let untilSeq = request[0]?.seq ?? 0;
  let left = keptTokens;
  for (const passage of earlier.toReversed()) {
    left -= tokensOfPassages([passage]);
    if (left < 0) break;
    if (beginsTurn(passage)) untilSeq = passage.seq;
  }
  const passages = earlier.filter(({ seq }) => seq < untilSeq);
  return passages.every(summaryOf) ? undefined : { passages, fromSeq: 0, untilSeq };
}

function beginsTurn({ event }: Passage): boolean {
  return event.type === 'user-message' || (event.type === 'imported-message' && event.role === 'user');
}
