import { setTimeout as sleep } from 'node:timers/promises';
import type { ConversationScope } from '@tandem/agents-core';
import { isTransientFailure } from '@tandem/agents-core/db';
import { getRun, type LogEvent, listEvents, type RunFinished } from '@tandem/agents-core/runtime';
import type { RuntimeServices } from '../services.ts';
import type { ActiveRuns } from './active-runs.ts';
import type { RunFeed, RunUpdate } from './run-feed.ts';

/** Hears a run from its start, each update once and in order. Returning true ends the following. */
export type RunListener = (update: RunUpdate) => boolean;

export interface Following {
  /** Settles when the listener has had enough, the run is over or gone, or the server is stopping. */
  done: Promise<void>;
  stop(): void;
}

interface Source {
  services: RuntimeServices;
  activeRuns: ActiveRuns;
  scope: ConversationScope;
  runId: string;
  /** The run's feed, if it has just been in this process. */
  feed?: RunFeed;
}

const POLL_MS = 400;

/** What a follower hears of a run that went with its conversation, and so has no log to end in. */
const DELETED: RunFinished = {
  type: 'run-finished',
  outcome: { status: 'failed', code: 'cancelled', message: 'The conversation was deleted.' },
  usage: { inputTokens: 0, outputTokens: 0 },
};

/**
 * Follows a run wherever it goes: by its feed while this process holds it, and by its log while it waits
 * or runs elsewhere. From the log, text arrives a step at a time.
 */
export function followRun(
  { services, activeRuns, scope, runId, feed }: Source,
  listener: RunListener,
): Following {
  let lastSeq = 0;
  let isOver = false;
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = () => {
      isOver = true;
      resolve();
    };
  });

  function deliver(event: LogEvent): void {
    if (isOver || event.seq <= lastSeq || event.runId !== runId) return;
    lastSeq = event.seq;
    if (listener(event) || event.type === 'run-finished') stop();
  }

  async function relay(local: RunFeed): Promise<void> {
    let replayedSeq = 0;
    const leave = local.follow((update) => {
      if (update.type !== 'text-delta') {
        replayedSeq = update.seq;
        deliver(update);
      } else if (!isOver && replayedSeq >= lastSeq && listener(update)) stop();
    });
    await Promise.race([local.closed, stopped]);
    leave();
  }

  async function poll(): Promise<void> {
    const store = services.stores.runtime;
    const run = await getRun(store)({ scopes: scope, runId });
    if (!run) return deliver({ ...DELETED, seq: lastSeq + 1, runId, at: Date.now() });
    const afterSeq = Math.max(lastSeq, run.firstSeq - 1);
    for (const event of await listEvents(store)({ scopes: scope, afterSeq })) deliver(event);
  }

  async function pause(): Promise<void> {
    if (activeRuns.isDraining) stop();
    await Promise.race([sleep(POLL_MS), stopped]);
  }

  async function follow(): Promise<void> {
    if (feed) await relay(feed);
    while (!isOver) {
      const local = activeRuns.feedOf(runId);
      await (local ? relay(local) : poll().catch(outlast).then(pause));
    }
  }
  return { done: follow(), stop };
}

/** A follower stays through a restart of the database. */
function outlast(error: unknown): void {
  if (!isTransientFailure(error)) throw error;
}
