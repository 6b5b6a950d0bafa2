import { z } from '@hono/zod-openapi';
import type { Timestamps } from '@tandem/agents-core/manage';

/** Something as the API returns it. */
export type View = Record<string, unknown>;

/** The schema's fields, with `null` for those that are unset, and the timestamps if there are any. */
export function toView(schema: z.ZodObject, fields: object, timestamps?: Timestamps): View {
  const entries = Object.keys(schema.shape).map((key) => [key, (fields as View)[key] ?? null]);
  const times = timestamps && { createdAt: timestamps.createdAt, updatedAt: timestamps.updatedAt };
  return { ...Object.fromEntries(entries), ...times };
}

/** Describes what `toView` gives without timestamps. */
export function withNulls(schema: z.ZodObject): z.ZodObject {
  const fields = Object.entries(schema.shape).map(([key, field]) => [
    key,
    field instanceof z.ZodOptional ? z.nullable(field.unwrap()) : field,
  ]);
  return z.object(Object.fromEntries(fields));
}

export function viewSchema(schema: z.ZodObject, added: z.ZodRawShape = {}): z.ZodObject {
  return withNulls(schema).extend({ ...added, createdAt: z.iso.datetime(), updatedAt: z.iso.datetime() });
}

/** Any field may be left out to keep it, and an optional one may be `null` to unset it. */
export function patchSchema(schema: z.ZodObject): z.ZodObject {
  return withNulls(schema).partial();
}
