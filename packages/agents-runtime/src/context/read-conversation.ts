import type { ConversationScope } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { type ConversationLog, listEvents, readLog } from '@tandem/agents-core/runtime';

/**
 * The conversation with the events that its prompts need. Those begin where the latest summary ends, unless
 * a turn before that is asked again or edited, which makes the summary void. `replaces` is the new turn's.
 */
export async function readConversation(
  store: Store,
  scopes: ConversationScope,
  replaces?: string,
): Promise<ConversationLog | undefined> {
  const conversation = await readLog(store)({ scopes });
  if (!conversation || conversation.events[0]?.seq === 1) return conversation;

  const messages = conversation.events.filter((event) => event.type === 'user-message');
  const ids = new Set(messages.map(({ messageId }) => messageId));
  const replaced = [replaces, ...messages.map((message) => message.replaces)];
  if (replaced.every((id) => id === undefined || ids.has(id))) return conversation;

  const events = await listEvents(store)({ scopes });
  return { ...conversation, events: events.filter(({ seq }) => seq <= conversation.lastSeq) };
}
