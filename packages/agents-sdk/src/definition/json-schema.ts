import { isObject, messageOf, type Path } from '@tandem/agents-core/definition';
import { z } from 'zod';
import { mapValues } from './lists.ts';
import { isPlainObject, mistake, wrongKind } from './mistakes.ts';

/** A schema of any copy of Zod 4. Zod's own types name their minor version, so they would refuse other copies. */
export interface ZodSchema<Input = unknown, Output = unknown> {
  _zod: { input: Input; output: Output };
}

/** A value that has passed the schema's JSON form, in which defaults apply but transforms do not. */
export type ValueOf<S, Otherwise = unknown> =
  S extends ZodSchema<infer Input, infer Output> ? ([Output] extends [Input] ? Output : Input) : Otherwise;

/** A Zod 4 schema or plain JSON Schema. */
export type Schema = ZodSchema | object;

interface ClassicMethods {
  meta?(metadata?: object): unknown;
  toJSONSchema?(options: object): object;
}

export function isZodSchema(value: unknown): value is ZodSchema & ClassicMethods {
  return isObject(value) && isObject(value._zod) && typeof value._zod.run === 'function';
}

const exactSchemas = new WeakSet<object>();

/** JSON Schema that is sent as it is written: its `$schema` stays, and no preview mark is moved. */
export function exactSchema(schema: object): object {
  if (!isPlainObject(schema) || isZodSchema(schema))
    throw wrongKind(['exactSchema()'], 'JSON Schema', schema);
  const copy = { ...schema };
  exactSchemas.add(copy);
  return copy;
}

/** Describes what the schema accepts, so a field with a default is optional. The result has no `$schema`. */
export function toJsonSchema(path: Path, schema: Schema | undefined): Record<string, unknown> | undefined {
  if (schema === undefined || schema === null) return undefined;
  refuseZod3(path, schema);
  const json = isZodSchema(schema) ? convert(path, schema) : schema;
  if (!isPlainObject(json)) throw wrongKind(path, 'a Zod schema or JSON Schema', schema);
  if (exactSchemas.has(json)) return json;
  const { $schema: _, ...rest } = json;
  return rest;
}

/** `toJsonSchema` for an artifact's props, with each preview mark where the server reads it. */
export function toArtifactSchema(path: Path, props: Schema | undefined): Record<string, unknown> | undefined {
  const schema = toJsonSchema(path, props);
  if (!isObject(schema?.properties) || exactSchemas.has(schema)) return schema;
  return { ...schema, properties: mapValues(schema.properties, liftPreviewMark) };
}

/** `preview(field).nullable()` leaves the mark on one branch, but it is read from the property itself. */
function liftPreviewMark(property: unknown): unknown {
  if (!isObject(property) || !Array.isArray(property.anyOf)) return property;
  return property.anyOf.some((branch) => branch?.inPreview) ? { ...property, inPreview: true } : property;
}

/** Marks a top-level field of an artifact as part of its preview: streamed, and kept in the model's context. */
export function preview<Field extends ZodSchema>(field: Field): Field {
  refuseZod3(['preview()'], field);
  const schema: unknown = field;
  if (!isZodSchema(schema) || !schema.meta) throw wrongKind(['preview()'], 'a field made with zod', field);
  return schema.meta({ ...metadataOf(schema), inPreview: true }) as Field;
}

export function refuseZod3(path: Path, schema: unknown): void {
  if (
    isObject(schema) &&
    '_def' in schema &&
    typeof schema.safeParse === 'function' &&
    !isZodSchema(schema)
  ) {
    throw mistake(path, 'This is a Zod 3 schema. Install zod 4, or import { z } from "zod/v4".');
  }
}

function convert(path: Path, schema: ZodSchema & ClassicMethods): object {
  try {
    // From Zod 4.2 a schema converts itself. Before that, each copy kept descriptions in a registry of its own.
    if (schema.toJSONSchema) return schema.toJSONSchema({ io: 'input' });
    const metadata = Object.assign(z.registry<z.GlobalMeta>(), { get: metadataOf });
    return z.toJSONSchema(schema as z.ZodType, { io: 'input', metadata });
  } catch (error) {
    throw mistake(path, `${messageOf(error)}. Use types that JSON has, such as z.iso.datetime() for a date.`);
  }
}

function metadataOf(schema: ZodSchema & ClassicMethods): z.GlobalMeta | undefined {
  const metadata = schema.meta?.() ?? z.globalRegistry.get(schema as z.ZodType);
  return isObject(metadata) ? metadata : undefined;
}
