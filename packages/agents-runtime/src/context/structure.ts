import { isObject, type Json } from '@tandem/agents-core';
import { shorten, tokensOfText } from './tokens.ts';

const DEEPEST = 6;
const KEYS_SHOWN = 30;
const KEY_TOKENS = 12;

/** Many MCP servers send their JSON as text. Anything else is returned as it is. */
export function parsedIfJson(value: Json): Json {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value.trimStart());
  } catch {
    return value;
  }
}

/** Keys, types and lengths, but no values, as deep as fits. */
export function describeStructure(value: Json, tokens: number): string {
  let description = outline(value, 1);
  for (let depth = 2; depth <= DEEPEST; depth++) {
    const deeper = outline(value, depth);
    if (tokensOfText(deeper) > tokens) break;
    description = deeper;
  }
  return shorten(description, tokens);
}

function outline(value: Json, depth: number): string {
  if (typeof value === 'string') return `string(${value.length})`;
  if (Array.isArray(value)) {
    const [first] = value;
    return `array(${value.length})${first === undefined || depth === 0 ? '' : ` of ${outline(first, depth - 1)}`}`;
  }
  if (!isObject(value)) return value === null ? 'null' : typeof value;

  const keys = Object.keys(value);
  if (depth === 0) return `object(${keys.length} keys)`;
  const fields = keys
    .slice(0, KEYS_SHOWN)
    .map((key) => `${shorten(key, KEY_TOKENS)}: ${outline(value[key] ?? null, depth - 1)}`);
  if (keys.length > KEYS_SHOWN) fields.push(`and ${keys.length - KEYS_SHOWN} more keys`);
  return `{${fields.join(', ')}}`;
}
