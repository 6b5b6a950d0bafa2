import type { ConversationHistoryConfig } from '@tandem/agents-core';
import type { Message } from '@tandem/agents-core/runtime';
import { type Passage, summaryOf, tokensOfPassages } from '../prompt/history.ts';

/** What a sub-agent is shown of earlier turns. A setting that its author left out holds nothing back. */
export function visibleHistory(
  earlier: Passage[],
  subAgentId: string,
  config: ConversationHistoryConfig | undefined,
): Passage[] {
  if (!config) return earlier;
  if (config.mode === 'none') return [];
  const passages = (config.mode === 'scoped' ? ownPassages(earlier, subAgentId) : earlier)
    .map((passage) => ({ ...passage, messages: wantedMessages(passage, config) }))
    .filter(({ messages }) => messages.length > 0);

  let messagesLeft = config.limit ?? Number.POSITIVE_INFINITY;
  let tokensLeft = config.maxOutputTokens ?? Number.POSITIVE_INFINITY;
  const lastLeftOut = passages.findLastIndex((passage) => {
    messagesLeft -= 1;
    tokensLeft -= tokensOfPassages([passage]);
    return messagesLeft < 0 || tokensLeft < 0;
  });
  return passages.slice(lastLeftOut + 1);
}

/** Its own steps, and what was said in the turns that it took part in. */
function ownPassages(passages: readonly Passage[], subAgentId: string): Passage[] {
  const ownRuns = new Set(
    passages.flatMap(({ event }) =>
      'subAgentId' in event && event.subAgentId === subAgentId ? event.runId : [],
    ),
  );
  return passages.filter((passage) => {
    const { event } = passage;
    if (event.type === 'model-step') return event.subAgentId === subAgentId;
    return summaryOf(passage)?.authors.every((id) => id === subAgentId) ?? ownRuns.has(event.runId);
  });
}

/** A call and its result go or stay together. */
function wantedMessages(
  { event, messages }: Passage,
  { messageTypes, includeInternal }: ConversationHistoryConfig,
): Message[] {
  const wantsChat = messageTypes?.includes('chat') ?? true;
  if (event.type !== 'model-step') return wantsChat ? messages : [];

  const wantsTools = messageTypes?.includes('tool-result') ?? true;
  const wantsCall = (id: string): boolean =>
    event.handOffs?.includes(id) ? (includeInternal ?? wantsTools) : wantsTools;
  const parts = event.parts.filter((part) =>
    part.type === 'tool-call' ? wantsCall(part.toolCallId) : part.type === 'text' && wantsChat,
  );
  // Signed reasoning is valid only with all that followed it.
  if (event.parts.every((part) => part.type === 'reasoning' || parts.includes(part))) return messages;

  const results = messages
    .flatMap((message) => (message.role === 'tool' ? message.parts : []))
    .filter(({ toolCallId }) => wantsCall(toolCallId));
  const kept: Message[] = [
    { role: 'assistant', parts, model: event.model },
    { role: 'tool', parts: results },
  ];
  return kept.filter((message) => message.parts.length > 0);
}
