// Estimates. They size results, summaries and pieces; only a provider can say that a prompt does not fit.
import type { Json } from '@tandem/agents-core';
import type { Message, ToolOutput } from '@tandem/agents-core/runtime';

/** Bytes of UTF-8, so that scripts which need a token for each character are not counted at a quarter. */
export const BYTES_PER_TOKEN = 4;
const TOKENS_PER_MEDIA = 1000;
const TOKENS_PER_PART = 4;

export function asText(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function tokensOfText(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN);
}

export function tokensOfOutput({ value, media = [] }: ToolOutput): number {
  return tokensOfText(asText(value)) + media.length * TOKENS_PER_MEDIA;
}

export function tokensOfMessages(messages: readonly Message[]): number {
  let tokens = 0;
  for (const { parts } of messages) {
    for (const part of parts) {
      if ('value' in part) tokens += tokensOfOutput(part);
      else tokens += tokensOfText(part.type === 'tool-call' ? asText(part.input) : part.text);
      tokens += TOKENS_PER_PART;
    }
  }
  return tokens;
}

/** The longest start of the text that fits, without half a character at its end. */
export function headOf(text: string, tokens: number): string {
  const bytes = Math.max(0, Math.floor(tokens * BYTES_PER_TOKEN));
  const room = new Uint8Array(Math.min(bytes, text.length * 3));
  return text.slice(0, new TextEncoder().encodeInto(text, room).read);
}

export function shorten(text: string, tokens: number): string {
  const head = headOf(text, tokens);
  return head.length < text.length ? `${head}…` : text;
}
