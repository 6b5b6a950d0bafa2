import { z } from 'zod';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a map keyed by users' ids, where `constructor` must not find `Object.prototype`'s. */
export function lookUp<T>(map: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

export const idSchema = z
  .string()
  .max(255)
  .regex(/^(?!\.{1,2}$|__proto__$)[A-Za-z0-9._-]+$/, 'Use letters, digits, ".", "_" and "-" in an id.');

export const nameSchema = z.string().min(1).max(255);

export const promptSchema = z.string().max(200_000);

/** A URL that may still hold `{{templates}}`, so only its scheme can be checked. */
export const urlSchema = z
  .string()
  .regex(/^https?:\/\/\S/i, 'Give a URL that starts with http:// or https://.');

export const headersSchema = z.record(
  z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'This is not a valid HTTP header name.'),
  z.string(),
);

// Free-form JSON passes through untouched, which keeps its key order and keys such as `__proto__`.
export const jsonSchema = z.unknown() as z.ZodType<Json, Json>;
export const jsonObjectSchema = z
  .custom<JsonObject>(isObject, 'Expected an object.')
  .meta({ type: 'object', additionalProperties: true });

/** Components keyed by their ids. */
export function mapOf<T extends z.ZodType>(component: T): z.ZodOptional<z.ZodRecord<typeof idSchema, T>> {
  return z.record(idSchema, component).optional();
}

/** The id that a component without one takes from its name. */
export function slug(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
}
