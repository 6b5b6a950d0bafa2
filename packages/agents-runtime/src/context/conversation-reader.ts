import type { ConversationScope } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { type ConversationLog, type LogEvent, listEvents, readLog } from '@tandem/agents-core/runtime';
import { LRUCache } from 'lru-cache';

/** A shorter log costs next to nothing to read again. */
const FEWEST_EVENTS_KEPT = 40;
const KEPT_CHARACTERS = 16 * 1024 * 1024;
const KEPT_MS = 30 * 60_000;

interface Known {
  /** Shared between runs: read only. */
  events: readonly LogEvent[];
  characters: number;
}

/** Reads conversations for their runs. A log only grows, so of a long one it fetches just what is new. */
export class ConversationReader {
  readonly #store: Store;
  readonly #known = new LRUCache<string, Known>({
    maxSize: KEPT_CHARACTERS,
    sizeCalculation: ({ characters }) => characters,
    ttl: KEPT_MS,
    ttlAutopurge: true,
  });

  constructor(store: Store) {
    this.#store = store;
  }

  /**
   * The conversation with the events that its prompts need. Those begin where the latest summary ends, unless
   * a turn before that is asked again or edited, which makes the summary void. `replaces` is the new turn's.
   */
  async read(scopes: ConversationScope, replaces?: string): Promise<ConversationLog | undefined> {
    const conversation = await this.#sinceSummary(scopes);
    if (!conversation || holdsReplacedTurns(conversation.events, replaces)) return conversation;
    const events = await listEvents(this.#store)({ scopes });
    return { ...conversation, events: events.filter(({ seq }) => seq <= conversation.lastSeq) };
  }

  async #sinceSummary(scopes: ConversationScope): Promise<ConversationLog | undefined> {
    const key = JSON.stringify([scopes.tenantId, scopes.projectId, scopes.conversationId]);
    const known = this.#known.get(key);
    const last = known?.events.at(-1);
    const conversation = await readLog(this.#store)({ scopes, fromSeq: last?.seq });
    if (!known || !last) return conversation && this.#keep(key, conversation, sizeOf);

    // A new summary moves the start. Another run id means that the conversation was deleted and begun anew.
    const [overlap, ...added] = conversation?.events ?? [];
    if (
      !conversation ||
      conversation.historyStartSeq !== known.events[0]?.seq ||
      overlap?.runId !== last.runId
    ) {
      this.#known.delete(key);
      return this.#sinceSummary(scopes);
    }
    const events = [...known.events, ...added];
    return this.#keep(key, { ...conversation, events }, () => known.characters + sizeOf(added));
  }

  #keep(
    key: string,
    conversation: ConversationLog,
    measure: (events: LogEvent[]) => number,
  ): ConversationLog {
    const { events } = conversation;
    if (events.length >= FEWEST_EVENTS_KEPT) this.#known.set(key, { events, characters: measure(events) });
    return conversation;
  }
}

function sizeOf(events: readonly LogEvent[]): number {
  return JSON.stringify(events).length;
}

function holdsReplacedTurns(events: readonly LogEvent[], replaces: string | undefined): boolean {
  if (events[0]?.seq === 1) return true;
  const messages = events.filter((event) => event.type === 'user-message');
  const replaced = [replaces, ...messages.map((message) => message.replaces)];
  return replaced.every((id) => id === undefined || messages.some(({ messageId }) => messageId === id));
}
