import { isObject, type Json, type JsonObject, lookUp, type Path } from '@tandem/agents-core';
import { isSameJson } from '@tandem/agents-core/sync';
import { ts } from 'ts-morph';
import {
  type CallValue,
  type ObjectValue,
  type SchemaValue,
  type SourceValue,
  schemaExpression,
  walk,
} from '../../generate/index.ts';
import { call, json } from '../../generate/values.ts';
import { at, type Site } from '../source/site.ts';
import type { Editor } from './editor.ts';
import { patchValue } from './value.ts';
import { patchZod } from './zod.ts';

const STAND_IN = { type: 'string' };
/** The keywords that say which Zod calls a schema starts with, and whether it may be left out. */
const STRUCTURE = ['type', 'properties', 'required', 'items', 'default'];

/** Edits a schema as its author wrote it, in JSON or in Zod. */
export function patchSchema(editor: Editor, site: Site, before: SchemaValue, after: SchemaValue): void {
  const found = editor.follow(site);
  const literal = editor.sources.isCallOf(found.node, 'exactSchema') ? found.node.arguments[0] : found.node;
  if (literal && ts.isObjectLiteralExpression(literal)) {
    patchValue(editor, at(found, literal), json(before.value, before.path), json(after.value, after.path));
    return;
  }
  const [{ $schema: _, ...from }, { $schema: __, ...to }] = [before.value, after.value];
  const whole = [from, to].map((schema) => exactCalls(schema, after));
  // An outline can guide edits, but is not the schema, so it must not be what overwrites anything.
  const isOutlined = !whole.every(Boolean) && !editor.isOverwritten(after.path);
  const [old, next] = isOutlined ? outlines(from, to).map((schema) => callsFor(schema, after)) : whole;
  if (old && next) patchZod(editor, site, old, next);
  else
    editor.block(
      found,
      after.path,
      'The new schema cannot be said in Zod, so JSON Schema would replace this one.',
    );
}

function exactCalls(schema: Json, like: SchemaValue): CallValue | undefined {
  const calls = schemaExpression({ ...like, value: inZodOrder(schema) as JsonObject });
  return calls.type === 'call' && calls.name !== 'exactSchema' ? calls : undefined;
}

/** Where Zod has no calls for a field, `meta` carries its keywords, so that its neighbours can stay in Zod. */
function callsFor(schema: Json, like: SchemaValue): CallValue | undefined {
  const exact = exactCalls(schema, like);
  if (exact || !isObject(schema) || !isObject(schema.properties)) return exact;
  const fields = Object.entries(schema.properties as JsonObject);
  const shell = exactCalls(
    { ...schema, properties: Object.fromEntries(fields.map(([key]) => [key, STAND_IN])) },
    like,
  );
  const shape = shell && shapeOf(shell);
  for (const [key, field = null] of fields) {
    const isRequired = Array.isArray(schema.required) && schema.required.includes(key);
    const alone = exactCalls(
      { type: 'object', properties: { [key]: field }, required: isRequired ? [key] : [] },
      like,
    );
    const path = [...like.path, 'properties', key];
    const loose = (): SourceValue =>
      callsFor(field, { ...like, path, hasPreviews: false }) ?? withMeta(field, path);
    shape?.entries.set(
      key,
      (alone && shapeOf(alone)?.entries.get(key)) ??
        (isRequired ? loose() : call(loose(), 'optional', [], path)),
    );
  }
  return shape && shell;
}

function shapeOf(calls: SourceValue): ObjectValue | undefined {
  return [...walk(calls)].find((value) => value.type === 'object');
}

function withMeta(field: Json, path: Path): SourceValue {
  const { type, ...keywords } = field as JsonObject;
  const name = String(type === 'integer' ? 'number' : type);
  const base = ['string', 'number', 'boolean'].includes(name) ? name : 'unknown';
  return call(call('zod', base, [], path), 'meta', [json(type === base ? keywords : field, path)], path);
}

/** Two versions of a schema without what they have in common, which need not be anything that Zod can say. */
function outlines(before: Json | undefined, after: Json | undefined): [Json, Json] {
  if (after === undefined || isSameJson(before, after)) return [STAND_IN, STAND_IN];
  if (!isObject(before) || !isObject(after)) return [before ?? STAND_IN, after];
  const [old, next] = [{ ...before }, { ...after }] as [JsonObject, JsonObject];
  if (old.type === undefined || old.type !== next.type) return [{ type: old.type ?? 'null' }, next];
  for (const key of Object.keys(old)) {
    if (!STRUCTURE.includes(key) && isSameJson(old[key], next[key]))
      for (const side of [old, next]) delete side[key];
  }
  if (old.items && next.items && old.default === undefined)
    [old.items, next.items] = outlines(old.items, next.items);
  const [oldFields, newFields] = [old.properties, next.properties] as (JsonObject | undefined)[];
  for (const [index, side] of oldFields && newFields ? [old, next].entries() : []) {
    const keys = Object.keys(side.properties as JsonObject);
    side.properties = Object.fromEntries(
      keys.map((key) => [key, outlines(lookUp(oldFields, key), lookUp(newFields, key))[index]]),
    );
  }
  return [old, next];
}

const ZOD_ORDER = [
  'default',
  'minItems',
  'maxItems',
  'type',
  'properties',
  'required',
  'additionalProperties',
  'items',
  'enum',
  'const',
  'anyOf',
  'minLength',
  'maxLength',
  'minimum',
  'exclusiveMinimum',
  'maximum',
  'exclusiveMaximum',
  'multipleOf',
  'format',
  'pattern',
];

/** The order of keywords means nothing, but only a schema in Zod's own is written as Zod. */
function inZodOrder(schema: Json): Json {
  if (!isObject(schema)) return schema;
  const { properties, items, required } = schema as JsonObject;
  const fields = Object.entries(isObject(properties) ? (properties as JsonObject) : {});
  const needed = fields
    .map(([key]) => key)
    .filter((key) => Array.isArray(required) && required.includes(key));
  const rank = (key: string): number => ZOD_ORDER.indexOf(key) + 1 || ZOD_ORDER.length + 1;
  const entries = Object.entries({
    ...schema,
    properties:
      properties && Object.fromEntries(fields.map(([key, field = null]) => [key, inZodOrder(field)])),
    items: items && inZodOrder(items),
    required: needed.length > 0 ? needed : undefined,
  }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.sort(([left], [right]) => rank(left) - rank(right))) as JsonObject;
}
