import { type LogEvent, type Outcome, type RunFinished, textOf } from '@tandem/agents-core/runtime';
import type { RunFeed } from '@tandem/agents-runtime';
import { type CompletionHead, openAiFinishReason, openAiUsage, STEP_SEPARATOR } from './openai.ts';

interface Completed {
  outcome: Outcome;
  /** A `chat.completion`. If the run failed, its text ends with the reason and its `finish_reason` is `error`. */
  completion: object;
}

/** Waits for the run to end, and gives its answer whole. */
export function awaitCompletion(feed: RunFeed, head: CompletionHead): Promise<Completed> {
  const events: LogEvent[] = [];
  return new Promise((resolve) => {
    feed.follow((update) => {
      if (update.type === 'run-finished') {
        resolve({ outcome: update.outcome, completion: completionOf(head, events, update) });
      } else if (update.type !== 'text-delta') events.push(update);
    });
  });
}

function completionOf(
  head: CompletionHead,
  events: readonly LogEvent[],
  { outcome, usage }: RunFinished,
): object {
  const texts = events.map((event) =>
    event.type === 'model-step' && !event.thread ? textOf(event.parts) : '',
  );
  const warnings = events.flatMap((event) => (event.type === 'warning' ? event.message : []));
  const isFailure = outcome.status === 'failed';
  const content = [...texts, isFailure ? outcome.message : ''].filter(Boolean).join(STEP_SEPARATOR);
  return {
    ...head,
    object: 'chat.completion',
    choices: [
      {
        index: 0,
        message: { role: 'assistant', content },
        finish_reason: isFailure ? 'error' : openAiFinishReason(outcome.finishReason),
      },
    ],
    usage: openAiUsage(usage),
    ...(warnings.length > 0 ? { warnings } : {}),
  };
}
