import type { ConversationScope } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { type EventBody, type LogEvent, type RunStatus, releaseLease } from '@tandem/agents-core/runtime';
import type { VariableBag } from '../hooks/variable-bag.ts';
import type { RunLost } from './run-error.ts';
import { RunFeed } from './run-feed.ts';
import { storeEvents } from './store-events.ts';

export interface RunLogOptions {
  store: Store;
  scope: ConversationScope;
  runId: string;
  /** The conversation's stored events, the last of which belongs to this run. */
  events: readonly LogEvent[];
  /** How long a commit keeps trying while the database is away. */
  patienceMs: number;
  /** Its changes are stored with the next commit. */
  bag?: VariableBag;
}

/**
 * A run's hold on its conversation's log. An appended event counts for the run at once, but reaches
 * followers only when it is committed, so no client is told of anything that a crash could undo.
 */
export class RunLog {
  readonly feed = new RunFeed();
  /** What the conversation held before this run. */
  readonly earlier: readonly LogEvent[];
  /** The events of this run, committed or not. */
  readonly events: LogEvent[];
  /** The length of the log when this process took the run. */
  readonly takenAtSeq: number;
  readonly #options: RunLogOptions;
  #lastSeq: number;
  #committedSeq: number;
  #loss: RunLost | undefined;
  #uncommitted: LogEvent[] = [];
  #lastCommit: Promise<void> = Promise.resolve();

  constructor(options: RunLogOptions) {
    this.#options = options;
    this.#lastSeq = options.events.at(-1)?.seq ?? 0;
    this.#committedSeq = this.#lastSeq;
    this.takenAtSeq = this.#lastSeq;
    this.earlier = options.events.filter(({ runId }) => runId !== options.runId);
    this.events = options.events.slice(this.earlier.length);
    for (const event of this.events) this.feed.publish(event);
  }

  /** The conversation's events, this run's included. */
  get all(): LogEvent[] {
    return [...this.earlier, ...this.events];
  }

  append<Body extends EventBody>(body: Body): LogEvent<Body> {
    const event = { ...body, seq: ++this.#lastSeq, runId: this.#options.runId, at: Date.now() };
    this.events.push(event);
    this.#uncommitted.push(event);
    return event;
  }

  /** Says each thing once a run. */
  warn(message: string): void {
    if (this.events.some((event) => event.type === 'warning' && event.message === message)) return;
    this.append({ type: 'warning', message });
  }

  /** Stores all that was appended so far. After one failure every later commit fails, with a `RunLost`. */
  commit(): Promise<void> {
    this.#lastCommit = this.#lastCommit.then(() => this.#store());
    return this.#lastCommit;
  }

  /** Nothing is stored from now on, so that what stopping the run does to its calls is not taken for their results. */
  abandon(reason: RunLost): void {
    this.#loss ??= reason;
  }

  /** Spares the next process the wait for the lease to lapse. */
  async release(): Promise<void> {
    await this.#lastCommit.catch(() => {});
    await releaseLease(this.#options.store)({ scopes: this.#options.scope, lastSeq: this.#committedSeq });
  }

  async #store(): Promise<void> {
    if (this.#loss) throw this.#loss;
    const events = this.#uncommitted;
    if (events.length === 0) return;
    this.#uncommitted = [];

    const { store, scope, runId, bag, patienceMs } = this.#options;
    await storeEvents(store, patienceMs, {
      scopes: scope,
      runId,
      events,
      activeSubAgentId: events.findLast((event) => event.type === 'transfer')?.targetId,
      historyStartSeq: historyStartAfter(events),
      sealedBag: bag?.sealChanges(),
      status: statusAfter(events.at(-1)),
    });
    this.#committedSeq += events.length;
    for (const event of events) this.feed.publish(event);
  }
}

/** Later turns need not read what a summary of earlier turns stands for. */
function historyStartAfter(events: readonly LogEvent[]): number | undefined {
  const summaries = events.flatMap((event) => (event.type === 'compression' && event.summary) || []);
  return summaries.findLast(({ fromSeq }) => fromSeq === 0)?.untilSeq;
}

function statusAfter(event: LogEvent | undefined): RunStatus {
  if (event?.type === 'run-finished') return event.outcome.status;
  return event?.type === 'run-suspended' ? 'suspended' : 'running';
}
