import type { LogEvent } from '@tandem/agents-core/runtime';

/** Text of the step in progress. It is never stored: the step's event holds the whole. */
export interface TextDelta {
  type: 'text-delta';
  text: string;
}

export type RunUpdate = LogEvent | TextDelta;
type Listener = (update: RunUpdate) => void;

const JOIN_MS = 10;

/** What the followers of a run hear: its committed events, and between them the text as it is written. */
export class RunFeed {
  readonly #updates: RunUpdate[] = [];
  readonly #listeners = new Set<Listener>();
  #unsentText = '';
  readonly #sentChunks: string[] = [];
  #joinTimer: NodeJS.Timeout | undefined;
  firstTextAt: number | undefined;
  /** Says that this process has let go of the run. */
  close: () => void = () => {};
  readonly closed = new Promise<void>((resolve) => {
    this.close = resolve;
  });

  /** Replays the run from its start, then follows it. Returns the function that stops listening. */
  follow(listener: Listener): () => void {
    for (const update of this.#updates) listener(update);
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  publish(event: LogEvent): void {
    this.#flushText();
    this.#send(event);
  }

  /** Ends the step's text, and returns the pieces in which it went out. */
  endText(): string[] {
    this.#flushText();
    return this.#sentChunks.splice(0);
  }

  /** Text after a pause goes out at once. What follows within a few milliseconds is joined, to save writes. */
  write(text: string): void {
    this.firstTextAt ??= Date.now();
    this.#unsentText += text;
    if (!this.#joinTimer) this.#sendTextAndJoin();
  }

  #flushText(): void {
    clearTimeout(this.#joinTimer);
    this.#joinTimer = undefined;
    this.#sendText();
  }

  #sendTextAndJoin(): void {
    this.#joinTimer = this.#unsentText ? setTimeout(() => this.#sendTextAndJoin(), JOIN_MS) : undefined;
    this.#sendText();
  }

  #sendText(): void {
    if (!this.#unsentText) return;
    this.#send({ type: 'text-delta', text: this.#unsentText });
    this.#sentChunks.push(this.#unsentText);
    this.#unsentText = '';
  }

  #send(update: RunUpdate): void {
    this.#updates.push(update);
    for (const listener of this.#listeners) listener(update);
  }
}

/** For an event's `textChunks`. One piece needs no note. */
export function lengthsOf(chunks: readonly string[]): number[] | undefined {
  return chunks.length > 1 ? chunks.map(({ length }) => length) : undefined;
}
