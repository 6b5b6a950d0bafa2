// Guesses the Zod calls behind a JSON Schema. A guess may be wrong, as `schemaExpression` checks it, but
// what it does write has to type-check.
import { isObject, type Path } from '@tandem/agents-core/definition';
import { z } from 'zod';
import type { SourceValue } from './tree.ts';
import { call, json, list, object } from './values.ts';

type Schema = Record<string, unknown>;

const FORMATS = {
  email: z.email,
  url: z.url,
  uuid: z.uuid,
  'iso.datetime': z.iso.datetime,
  'iso.date': z.iso.date,
};

/** Keywords with a number, and the methods that set them. */
const BOUNDS: Record<string, string> = {
  minLength: 'min',
  maxLength: 'max',
  minItems: 'min',
  maxItems: 'max',
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'gt',
  exclusiveMaximum: 'lt',
  multipleOf: 'multipleOf',
};

const NOTES = new Set(['description', 'title', 'examples', 'inPreview']);

/** TypeScript checks the syntax of a regular expression, and is stricter than JavaScript about the rest. */
const SIMPLE_PATTERN = /^(?:[\w ^$.*+?|,:@#=[\]{}-]|\((?!\?)|\)|\\[dDwWsS./()[\]+*?-])+$/;

class Unsupported extends Error {}

export function proposeZod(schema: Schema, path: Path): SourceValue | undefined {
  try {
    return field(schema, path);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** Zod puts a note that follows `.optional()` or `.default()` before the type, and an earlier one after it. */
function field(schema: unknown, path: Path, isOptional = false): SourceValue {
  if (!isObject(schema)) throw new Unsupported();
  const keys = Object.keys(schema);
  const typeAt = keys.findIndex((key) => !NOTES.has(key) && key !== 'default');
  const split = Math.max(typeAt, 0);

  let value = withNotes(withBounds(base(schema, path), schema), schema, keys.slice(split));
  if ('default' in schema) {
    if ([schema.default].flat().some(isObject)) throw new Unsupported();
    value = call(value, 'default', [json(schema.default, path)], path);
  } else if (isOptional) value = call(value, 'optional', [], path);
  return withNotes(value, schema, keys.slice(0, split));
}

function base(schema: Schema, path: Path): SourceValue {
  const zod = (name: string, ...args: SourceValue[]): SourceValue => call('zod', name, args, path);
  const { type, anyOf } = schema;
  if (Array.isArray(anyOf)) return union(anyOf, [...path, 'anyOf']);
  if (Array.isArray(type))
    return union(
      type.map((each) => ({ type: each })),
      path,
    );
  if ('const' in schema && typeof schema.const !== 'object') return zod('literal', json(schema.const, path));
  if (Array.isArray(schema.enum) && schema.enum.every((each) => typeof each === 'string')) {
    return zod('enum', json(schema.enum, path));
  }
  switch (type) {
    case 'object':
      return objectOf(schema, path);
    case 'array':
      return zod('array', field(schema.items, [...path, 'items']));
    case 'string':
      return stringOf(schema, path);
    case 'integer':
      return zod('int');
    case 'number':
    case 'boolean':
    case 'null':
      return zod(type);
    default:
      return zod('unknown');
  }
}

function union(options: unknown[], path: Path): SourceValue {
  const [first, second] = options;
  const isNullable = options.length === 2 && isObject(second) && second.type === 'null';
  if (isNullable) return call(field(first, [...path, 0]), 'nullable', [], path);
  return call('zod', 'union', [list(options, path, (option, at) => field(option, at))], path);
}

function objectOf({ properties, required, additionalProperties: rest }: Schema, path: Path): SourceValue {
  const restField = (): SourceValue => field(rest, [...path, 'additionalProperties']);
  if (!isObject(properties))
    return call('zod', 'record', [call('zod', 'string', [], path), restField()], path);

  const needed = new Set(Array.isArray(required) ? required : []);
  const at = [...path, 'properties'];
  const shape = object(
    Object.entries(properties).map(([key, each]) => [key, field(each, [...at, key], !needed.has(key))]),
    at,
  );
  const open = rest === undefined ? 'object' : 'looseObject';
  return call('zod', rest === false ? 'strictObject' : open, [shape], path);
}

function stringOf({ format, pattern }: Schema, path: Path): SourceValue {
  const known =
    format !== undefined &&
    Object.entries(FORMATS).find(([, make]) => make().toJSONSchema().format === format);
  if (known) return call('zod', known[0], [], path);
  const text = call('zod', 'string', [], path);
  if (typeof pattern !== 'string' || !SIMPLE_PATTERN.test(pattern)) return text;
  return call(text, 'regex', [{ type: 'pattern', value: pattern, path }], path);
}

function withBounds(start: SourceValue, schema: Schema): SourceValue {
  return Object.entries(BOUNDS).reduce((value, [keyword, method]) => {
    const bound = schema[keyword];
    const isImplied = schema.type === 'integer' && Math.abs(Number(bound)) === Number.MAX_SAFE_INTEGER;
    if (typeof bound !== 'number' || isImplied) return value;
    return call(value, method, [json(bound, value.path)], value.path);
  }, start);
}

function withNotes(start: SourceValue, schema: Schema, keys: string[]): SourceValue {
  const { path } = start;
  return keys.reduce((value, key) => {
    const note = schema[key];
    if (key === 'inPreview' && note === true) return call('sdk', 'preview', [value], path);
    if (key === 'description' && typeof note === 'string')
      return call(value, 'describe', [json(note, path)], path);
    const isMeta = (key === 'title' && typeof note === 'string') || key === 'examples';
    return isMeta ? call(value, 'meta', [json({ [key]: note }, path)], path) : value;
  }, start);
}
