import type { JsonObject, Problem } from '@tandem/agents-core';
import { compileSchema, type ErrorObject, type ValidateFunction } from '@tandem/agents-core/json-schema';

type Cache = WeakMap<JsonObject, ValidateFunction | null>;
const exact: Cache = new WeakMap();
const coercing: Cache = new WeakMap();

/**
 * Lists where `value` departs from `schema`. It fills defaults into `value`, and with `coerce` turns
 * its strings into the types asked for. A schema that no supported draft can read accepts anything,
 * which leaves the judging to whoever wrote it.
 */
export function validate(schema: JsonObject, value: unknown, { coerce = false } = {}): Problem[] {
  const cache = coerce ? coercing : exact;
  if (!cache.has(schema)) cache.set(schema, compile(schema, coerce));
  const check = cache.get(schema);
  return !check || check(value) ? [] : (check.errors ?? []).map(toProblem);
}

function compile(schema: JsonObject, coerceTypes: boolean): ValidateFunction | null {
  try {
    return compileSchema(schema, { coerceTypes });
  } catch {
    return null;
  }
}

function toProblem({ instancePath, keyword, params, message }: ErrorObject): Problem {
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (keyword === 'required')
    return { path: [...path, params.missingProperty], message: 'This is required.' };
  if (keyword === 'additionalProperties') {
    return { path: [...path, params.additionalProperty], message: 'There is no such field.' };
  }
  if (keyword === 'enum')
    return { path, message: `It must be one of ${JSON.stringify(params.allowedValues)}.` };
  return { path, message: `It ${message}.` };
}
