import { PlatformError } from '@tandem/agents-core';
import type { TurnRequest } from '@tandem/agents-runtime';
import type { ChatBody, ChatMessage } from './request.ts';

const ATTACHMENT_PARTS = new Set(['file', 'image', 'image_url', 'input_audio']);

/** The last user message is the one to answer. Those before it can only start a conversation. */
export function readMessages(body: ChatBody): Required<Pick<TurnRequest, 'message' | 'earlierMessages'>> {
  const index = body.messages.findLastIndex(({ role }) => role === 'user');
  const last = body.messages[index];
  if (!last) throw refusal(['messages'], 'There is no message with the role "user". Add the one to answer.');
  if (partsOf(last).some(({ type }) => ATTACHMENT_PARTS.has(type))) {
    throw refusal(['messages', index], 'Attachments are not supported. Send their contents as text.');
  }
  const text = textOf(last);
  if (!text.trim()) throw refusal(['messages', index], 'The message has no text.');

  const id = last.id ?? body.messageId ?? undefined;
  // `useChat` reuses a message's id when its user edits it or asks for another answer.
  const isRepeat =
    body.trigger === 'regenerate-message' || (body.trigger !== undefined && body.messageId === id);
  return {
    message: isRepeat ? { text, replaces: id } : { text, id },
    earlierMessages: body.conversationId ? [] : body.messages.slice(0, index).flatMap(toEarlierMessage),
  };
}

function toEarlierMessage(message: ChatMessage): NonNullable<TurnRequest['earlierMessages']> {
  const text = textOf(message);
  if (message.role === 'tool' || message.role === 'function' || !text.trim()) return [];
  return [{ role: message.role === 'developer' ? 'system' : message.role, text }];
}

function partsOf({ parts, content }: ChatMessage): NonNullable<ChatMessage['parts']> {
  const ofContent = typeof content === 'string' ? [{ type: 'text', text: content }] : (content ?? []);
  // Some clients send the text in both places.
  return parts?.some(({ type }) => type === 'text') ? parts : [...ofContent, ...(parts ?? [])];
}

function textOf(message: ChatMessage): string {
  return partsOf(message)
    .flatMap(({ type, text }) => (type === 'text' && text ? text : []))
    .join('\n');
}

function refusal(path: (string | number)[], message: string): PlatformError {
  return new PlatformError('bad_request', message, { problems: [{ path, message }] });
}
