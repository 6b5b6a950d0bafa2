import { setTimeout as sleep } from 'node:timers/promises';
import type { Database, Store } from '../db/stores.ts';
import type { ProjectScope } from '../scopes.ts';
import { readHistorySince, type VersionRecord } from './history.ts';
import { listenForChanges } from './notifications.ts';
import { listBranches } from './refs.ts';
import { getSyncStatus, type SyncStatus } from './sync-status.ts';
import type { VersionSource } from './tables/version-tables.ts';

export type FeedEvent =
  | { ref: string; hash: string; source: VersionSource; author: string | null; clientId?: string }
  | { ref: string; hash: null }
  | { sync: SyncStatus };

interface Following {
  scopes: ProjectScope;
  signal: AbortSignal;
  /** How often to look unprompted, for a connection that loses notifications without closing. */
  pollMs: number;
  send(events: FeedEvent[]): void;
  /** Told when the database cannot be read. The feed tries again, and misses nothing. */
  onError(error: unknown): void;
}

const RETRY_MS = 1000;

/**
 * Sends the present heads and sync status, then each change, until `signal` aborts. A notification is only a
 * prompt to compare the tables with what was sent, so one that is lost or repeated does no harm.
 */
export const followChanges =
  (db: Store) =>
  async ({ scopes, signal, pollMs, send, onError }: Following): Promise<void> => {
    const readNews = newsReader(db, scopes);
    let alarm = new AbortController();
    const wake = (): void => alarm.abort();
    const listening = await listenForChanges(db, scopes, wake);
    signal.addEventListener('abort', wake);

    while (!signal.aborted) {
      alarm = new AbortController();
      let pauseMs = pollMs;
      try {
        const events = await readNews();
        if (events.length > 0) send(events);
      } catch (error) {
        onError(error);
        pauseMs = RETRY_MS;
      }
      await sleep(pauseMs, undefined, { signal: alarm.signal }).catch(() => {});
    }
    signal.removeEventListener('abort', wake);
    await listening.unlisten();
  };

/** Each call gives what has happened since the last one that succeeded. */
function newsReader(db: Database, scopes: ProjectScope): () => Promise<FeedEvent[]> {
  let knownHeads = new Map<string, VersionRecord>();
  let knownSync: SyncStatus | undefined;

  return async () => {
    const events: FeedEvent[] = [];
    const heads = new Map<string, VersionRecord>();
    for (const { name, hash } of await listBranches(db)({ scopes })) {
      const known = knownHeads.get(name);
      const steps = known?.hash === hash ? [] : await readHistorySince(db, { scopes, hash }, known?.sequence);
      const head = steps.at(-1) ?? known;
      if (head) heads.set(name, head);
      events.push(...toEvents(name, steps, known));
    }
    for (const ref of knownHeads.keys()) if (!heads.has(ref)) events.push({ ref, hash: null });

    const sync = await getSyncStatus(db)({ scopes });
    if (JSON.stringify(sync) !== JSON.stringify(knownSync)) {
      events.push({ sync: sync ?? { state: 'off', updatedAt: new Date() } });
    }
    [knownHeads, knownSync] = [heads, sync];
    return events;
  };
}

/** A client skips events with its own id, so only one that is a single step from the last may carry an id. */
function toEvents(ref: string, steps: VersionRecord[], known: VersionRecord | undefined): FeedEvent[] {
  const followsOn = known !== undefined && steps[0]?.parentHash === known.hash;
  return (followsOn ? steps : steps.slice(-1)).map(({ hash, source, author, clientId }) => ({
    ref,
    hash,
    source,
    author,
    ...(followsOn && clientId !== null && { clientId }),
  }));
}
