import { type JSONValue, search } from '@jmespath-community/jmespath';
import {
  isObject,
  type Json,
  lookUp,
  messageOf,
  PlatformError,
  type TriggerDefinition,
} from '@tandem/agents-core';
import type { Invocation } from '@tandem/agents-core/runtime';

const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

export function query(payload: Json, expression: string): Json {
  const found: unknown = search(payload as JSONValue, expression);
  return found === undefined || typeof found === 'function' ? null : (found as Json);
}

export function transform(rules: TriggerDefinition['outputTransform'], payload: Json): Json {
  const { jmespath, objectTransformation = {} } = rules ?? {};
  const fields = Object.entries(objectTransformation);
  try {
    if (jmespath) return query(payload, jmespath);
    if (fields.length === 0) return payload;
    return Object.fromEntries(fields.map(([field, expression]) => [field, query(payload, expression)]));
  } catch (error) {
    throw new PlatformError('unprocessable_entity', `The payload cannot be transformed: ${messageOf(error)}`);
  }
}

/** One pass, so that a value which itself looks like a template stays text. No model takes a blank message. */
export function toMessage(
  template: string | undefined,
  payload: Json,
  ifBlank: string,
): Invocation['message'] {
  if (!template) return { text: JSON.stringify(payload) };
  const text = template.replace(PLACEHOLDER, (_, path: string) => {
    const value = path.trim().split('.').reduce<unknown>(step, payload) ?? '';
    return typeof value === 'string' ? value : JSON.stringify(value);
  });
  return { text: text.trim() ? text : ifBlank, data: payload };
}

function step(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value[Number(key)];
  return isObject(value) ? lookUp(value, key) : undefined;
}
