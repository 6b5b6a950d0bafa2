import { setTimeout as sleep } from 'node:timers/promises';
import { isTransientFailure, type Store, toStorableJson } from '@tandem/agents-core/db';
import { type Appending, appendEvents, listEvents } from '@tandem/agents-core/runtime';
import { RunLost } from './run-error.ts';

const RETRY_MS = 200;

/** Appends, outlasting a restart of the database, so that a tool's result is not lost with it. Rejects with a `RunLost`. */
export async function storeEvents(store: Store, patienceMs: number, appending: Appending): Promise<void> {
  const deadline = Date.now() + patienceMs;
  for (let isRetry = false; ; isRetry = true) {
    try {
      if ((await appendEvents(store)(appending)) || (isRetry && (await isStored(store, appending)))) return;
      break;
    } catch (cause) {
      if (!isTransientFailure(cause) || Date.now() >= deadline)
        throw new RunLost('Its log could not be written.', { cause });
      await sleep(RETRY_MS);
    }
  }
  throw conversationLost();
}

export function conversationLost(): RunLost {
  return new RunLost('Its conversation was deleted, or another process has taken it over.');
}

/** A connection may break after the commit and before its acknowledgement. */
async function isStored(store: Store, { scopes, events: [first] }: Appending): Promise<boolean> {
  const [stored] = await listEvents(store)({ scopes, afterSeq: (first?.seq ?? 0) - 1 });
  return stored !== undefined && toStorableJson(stored) === toStorableJson(first);
}
