import type { Compression } from '@tandem/agents-core/runtime';
import { isOverflow, type ModelError } from '../models/model-error.ts';
import { tokensOfPassages } from '../prompt/history.ts';
import { type Prompt, sizeOf } from '../prompt/prompt.ts';
import type { Position } from '../run/run.ts';
import { RunError } from '../run/run-error.ts';
import { sumUsage } from '../run/usage.ts';
import { compress, type Stretch } from './compress.ts';
import { olderTurns, RECENT_SHARE } from './summarize-history.ts';

/**
 * Answers a failed request. If it overflowed for the first time, this compresses the thread, and the loop
 * then asks again as it would for any step. Otherwise it rejects with a `RunError`.
 */
export async function recoverOrFail(position: Position, prompt: Prompt, error: ModelError): Promise<void> {
  const { run, subAgent } = position;
  run.services.windows.learn(subAgent.models.base, error);
  const { overflowCount, retried } = recoveriesOf(position);
  if (retried) recordFailedRetry(position, retried, error);

  if (!isOverflow(error) || error.contentStreamed)
    throw new RunError('model_error', error.message, { cause: error });
  if (retried) {
    const advice = 'Shorten the message or the instructions, or use a model with a larger window.';
    throw new RunError(
      'context_overflow',
      `Compressing the conversation was not enough. ${advice} ${error.message}`,
    );
  }

  const knownWindow = run.services.windows.of(subAgent.models.base, error.model);
  const fixedSize = sizeOf({ ...prompt, earlier: [], work: [] });
  // Whatever the window is said to be, it is less than what was refused.
  const window = Math.min(knownWindow, sizeOf(prompt));
  const stretches = fixedSize < knownWindow ? stretchesOf(position, prompt, window, fixedSize) : [];
  if (stretches.length === 0) throw cannotFit(position, prompt, fixedSize, error);

  for (const stretch of stretches) {
    const compression = await compress(position, stretch, window, {
      trigger: 'overflow_retry',
      provider: error.provider,
      detector: error.overflow?.detector,
      retryNumber: overflowCount + 1,
    });
    if (compression.summary) continue;
    throw new RunError(
      'compression_failed',
      `The conversation outgrew the context window of ${error.model}, and the summarizer failed. ${compression.error}`,
    );
  }
}

/** `retried` is the compression that the thread's present request comes straight after. */
function recoveriesOf({ run, thread }: Position): { overflowCount: number; retried?: Compression } {
  let overflowCount = 0;
  let retried: Compression | undefined;
  for (const event of run.log.events) {
    if (event.type === 'model-step' && event.thread === thread.id) retried = undefined;
    else if (event.type === 'compression' && event.thread === thread.id && event.retryNumber) {
      overflowCount = event.retryNumber;
      retried = event;
    }
  }
  return { overflowCount, retried };
}

function recordFailedRetry({ run }: Position, retried: Compression, error: ModelError): void {
  const { thread, subAgentId, trigger, retryNumber, contextSizeAfter } = retried;
  run.log.append({
    type: 'compression',
    thread,
    subAgentId,
    trigger,
    outcome: isOverflow(error) ? 'second_overflow' : 'other_error',
    provider: error.provider,
    detector: error.overflow?.detector ?? retried.detector,
    retryNumber,
    messageCount: 0,
    artifactCount: 0,
    contextSizeBefore: contextSizeAfter,
    contextSizeAfter,
    error: error.message,
    usage: sumUsage([]),
    durationMs: 0,
  });
}

/** All that the run has produced, and the earlier turns too unless they leave it half the window. */
function stretchesOf(position: Position, prompt: Prompt, window: number, fixedSize: number): Stretch[] {
  const { earlier, request, work } = prompt;
  const stretches: Stretch[] = [];
  const spare = window / 2 - fixedSize;
  if (earlier.length > 0 && tokensOfPassages(earlier) > spare) {
    const older = olderTurns(position, Math.min(window * RECENT_SHARE, spare));
    if (older) stretches.push(older);
  }
  const [first, last] = [request[0], work.at(-1)];
  if (first && last) stretches.push({ passages: work, fromSeq: first.seq + 1, untilSeq: last.event.seq + 1 });
  return stretches;
}

function cannotFit(
  { subAgent }: Position,
  { request }: Prompt,
  fixedSize: number,
  error: ModelError,
): RunError {
  const tokens = tokensOfPassages(request);
  if (tokens > fixedSize / 2) {
    const message = `The message is too long, at about ${tokens} tokens. Send a shorter one. ${error.message}`;
    return new RunError('message_too_long', message);
  }
  return new RunError(
    'context_overflow',
    `The instructions and tools of "${subAgent.id}" leave no room for the message. Shorten them, lower maxOutputTokens, or use a model with a larger window. ${error.message}`,
  );
}
