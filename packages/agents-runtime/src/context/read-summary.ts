import { isObject, type Json, type JsonObject } from '@tandem/agents-core';
import type { SummaryContent } from '@tandem/agents-core/runtime';
import { asText, shorten, tokensOfText } from './tokens.ts';

/** The fields that the summarizer writes. The server knows the artifacts better. */
export type Notes = Omit<SummaryContent, 'related_artifacts'>;

const FIELDS = ['high_level', 'user_intent', 'decisions', 'open_questions', 'next_steps'];

/** Makes notes of at most `tokens` from any reply. One that holds no such JSON is taken as prose. */
export function readSummary(reply: string, tokens: number): Notes {
  const fields = findFields(reply) ?? { high_level: reply.trim() };
  let left = tokens;
  function take(value: Json | undefined): string {
    const text = value === undefined || value === null || left <= 0 ? '' : shorten(asText(value), left);
    left -= tokensOfText(text) + 1;
    return text;
  }
  const takeAll = (value: Json = []): string[] =>
    (Array.isArray(value) ? value : [value]).map(take).filter(Boolean);

  return {
    high_level: take(fields.high_level),
    user_intent: take(fields.user_intent),
    decisions: takeAll(fields.decisions),
    open_questions: takeAll(fields.open_questions),
    next_steps: takeAll(fields.next_steps),
  };
}

/** Looks past a code fence, words around the object, and an object around it. */
function findFields(reply: string): JsonObject | undefined {
  try {
    const parsed: JsonObject = JSON.parse(reply.slice(reply.indexOf('{'), reply.lastIndexOf('}') + 1));
    return [parsed, ...Object.values(parsed)].find(
      (value): value is JsonObject => isObject(value) && FIELDS.some((field) => value[field]),
    );
  } catch {
    return undefined;
  }
}
