import { type Limits, limitVariable, PlatformError } from '@tandem/agents-core';
import { LRUCache } from 'lru-cache';

const MINUTE_MS = 60_000;
const MOST_HOLDERS = 20_000;

/** So many uses a minute for each holder, which may come all at once and are regained evenly. */
export class Allowance {
  /** When each holder will have regained every use. */
  readonly #fullAt = new LRUCache<string, number>({ max: MOST_HOLDERS });
  readonly #msPerUse: number;
  readonly #refusal: string;
  readonly #now: () => number;

  /** `uses` says what is counted, in the plural. A limit of 0 allows everything. */
  constructor(limits: Limits, name: keyof Limits, uses: string, now = (): number => performance.now()) {
    const limit = limits[name];
    this.#msPerUse = limit === 0 ? 0 : MINUTE_MS / limit;
    this.#refusal = `Over the limit of ${limit} a minute (${limitVariable(name)}) for ${uses}.`;
    this.#now = now;
  }

  /** Throws a 429 if the holder has no use left. */
  check(holder: string): void {
    this.#afterUse(holder);
  }

  /** Takes one use, or throws a 429. */
  spend(holder: string): void {
    this.#fullAt.set(holder, this.#afterUse(holder));
  }

  refund(holder: string): void {
    this.#fullAt.set(holder, (this.#fullAt.get(holder) ?? 0) - this.#msPerUse);
  }

  #afterUse(holder: string): number {
    const now = this.#now();
    const owedMs = Math.max((this.#fullAt.get(holder) ?? 0) - now, 0) + this.#msPerUse;
    // Rounded, so that the error of floating point does not take a holder's last use.
    const waitMs = Math.round(owedMs - MINUTE_MS);
    if (waitMs <= 0) return now + owedMs;
    const retryAfterSeconds = Math.ceil(waitMs / 1000);
    throw new PlatformError('too_many_requests', `${this.#refusal} Try again in ${retryAfterSeconds} s.`, {
      retryAfterSeconds,
    });
  }
}
