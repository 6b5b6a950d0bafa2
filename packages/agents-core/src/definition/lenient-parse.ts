import { z } from 'zod';
import type { Path, Problem } from '../errors.ts';
import { isObject, lookUp } from './fields.ts';

export type Parsed<T> = { success: true; data: T } | { success: false; problems: Problem[] };

/** Told of each key that the schema does not have, with the keys that it does have at that place. */
export type UnknownKeyListener = (path: Path, knownKeys: string[]) => void;

interface Walk {
  problems: Problem[];
  onUnknownKey: UnknownKeyListener | undefined;
}

/** Parses as the API promises to: `null` means unset, and unknown keys are left out. */
export function parseLeniently<T extends z.ZodType>(
  schema: T,
  input: unknown,
  onUnknownKey?: UnknownKeyListener,
): Parsed<z.infer<T>> {
  const walk: Walk = { problems: [], onUnknownKey };
  const result = schema.safeParse(prune(schema, input, [], walk));
  const problems = [...walk.problems, ...(result.success ? [] : problemsOf(result.error))];
  return result.success && problems.length === 0
    ? { success: true, data: result.data }
    : { success: false, problems };
}

export function problemsOf(error: z.ZodError): Problem[] {
  return error.issues.map((issue) => ({
    path: issue.path.filter((step) => typeof step !== 'symbol'),
    message: describeIssue(issue),
  }));
}

function describeIssue(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_key') return issue.issues[0]?.message ?? issue.message;
  if (issue.code === 'invalid_type' && issue.message.endsWith('received undefined'))
    return 'This is required.';
  return issue.message;
}

function prune(schema: z.core.$ZodType, value: unknown, path: Path, walk: Walk): unknown {
  if (schema instanceof z.ZodOptional) return prune(schema.unwrap(), value, path, walk);
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item, index) => prune(schema.element, item, [...path, index], walk));
  }
  if (!isObject(value)) return value;
  if (schema instanceof z.ZodObject) return pruneObject(schema, value, path, walk);
  if (schema instanceof z.ZodRecord) return pruneRecord(schema, value, path, walk);
  if (schema instanceof z.ZodUnion) {
    const option = schema.options.find((candidate) => hasRequiredKeys(candidate, value));
    return option ? prune(option, value, path, walk) : value;
  }
  return value;
}

function pruneObject(schema: z.ZodObject, value: Record<string, unknown>, path: Path, walk: Walk): unknown {
  const result: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value)) {
    const field = lookUp<z.ZodType>(schema.shape, key);
    if (item === undefined || (item === null && !field?.safeParse(null).success)) continue;
    if (field) result[key] = prune(field, item, [...path, key], walk);
    else walk.onUnknownKey?.([...path, key], Object.keys(schema.shape));
  }
  return result;
}

function pruneRecord(schema: z.ZodRecord, value: Record<string, unknown>, path: Path, walk: Walk): unknown {
  // Zod skips this key without a word.
  if (Object.hasOwn(value, '__proto__')) {
    walk.problems.push({ path: [...path, '__proto__'], message: 'This name is reserved. Pick another.' });
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, prune(schema.valueType, item, [...path, key], walk)]),
  );
}

function hasRequiredKeys(schema: z.core.$ZodType, value: Record<string, unknown>): boolean {
  return (
    schema instanceof z.ZodObject &&
    Object.entries(schema.shape).every(([key, field]) => field instanceof z.ZodOptional || value[key] != null)
  );
}
