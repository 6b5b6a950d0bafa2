import { setTimeout as sleep } from 'node:timers/promises';
import { ModelError, type ModelErrorKind } from './model-error.ts';

export interface RetryPolicy {
  attempts: number;
  firstDelayMs: number;
  /** A provider that asks for a longer wait than this is not tried again. */
  longestDelayMs: number;
}

/** Not `timeout`: a second wait as long as the first would outlast the run. */
const TRANSIENT: readonly ModelErrorKind[] = ['rate_limit', 'unavailable', 'cut_off'];

export async function withRetries<T>(
  attempt: () => Promise<T>,
  policy: RetryPolicy,
  signal: AbortSignal,
): Promise<T> {
  for (let made = 1; ; made++) {
    try {
      return await attempt();
    } catch (error) {
      const delayMs = error instanceof ModelError ? retryDelay(error, made, policy) : undefined;
      if (delayMs === undefined) throw error;
      await pause(delayMs, signal);
    }
  }
}

/** How long to wait after `made` failed attempts, or nothing if there is to be no other. */
export function retryDelay(error: ModelError, made: number, policy: RetryPolicy): number | undefined {
  if (made >= policy.attempts || error.contentStreamed || !TRANSIENT.includes(error.kind)) return undefined;
  const askedMs = error.retryAfterMs ?? 0;
  if (askedMs > policy.longestDelayMs) return undefined;
  // The jitter keeps runs that failed together from returning together.
  const backoffMs = policy.firstDelayMs * 2 ** (made - 1) * (1 + Math.random() / 4);
  return Math.max(askedMs, Math.min(backoffMs, policy.longestDelayMs));
}

/** Unlike Node's timer, rejects with the signal's own reason. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
}
