import { z } from '@hono/zod-openapi';
import {
  findInactiveFields,
  formatPath,
  formatProblem,
  invalid,
  isDerivedKey,
  isObject,
  type Path,
  PlatformError,
  type Problem,
  parseLeniently,
  unknownKeyWarning,
} from '@tandem/agents-core';
import type { SavedProject } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import type { Reply } from './endpoint.ts';

export interface ParsedBody<Fields> {
  fields: Fields;
  warnings: Problem[];
}

export function asObject(body: unknown): Record<string, unknown> {
  if (isObject(body)) return body;
  throw new PlatformError('bad_request', 'The request body must be a JSON object.');
}

/** `null` unsets a field. An unknown key earns a warning, unless it is one that the API itself returns. */
export function parseBody<Schema extends z.ZodType>(
  noun: string,
  schema: Schema,
  body: object,
  isReturned: (path: Path) => boolean = isDerivedKey,
): ParsedBody<z.infer<Schema>> {
  const warnings: Problem[] = [];
  const parsed = parseLeniently(schema, body, (path, knownKeys) => {
    if (!isReturned(path)) warnings.push(unknownKeyWarning(path, knownKeys));
  });
  if (!parsed.success) throw invalid(noun, parsed.problems);
  return { fields: parsed.data, warnings };
}

export function requireSameId(noun: string, id: string, expected: string): void {
  if (id === expected) return;
  throw invalid(noun, [{ path: ['id'], message: `This must be "${expected}", since an id never changes.` }]);
}

export function alreadyExists(noun: string, id: string): PlatformError {
  return new PlatformError('conflict', `The ${noun} "${id}" exists already. Update it, or delete it first.`);
}

/** The warnings about fields without effect that this write brought about. */
export function newlyInactiveFields({ previous, definition }: SavedProject): Problem[] {
  const known = new Set(previous && findInactiveFields(previous).map(formatProblem));
  return findInactiveFields(definition).filter((problem) => !known.has(formatProblem(problem)));
}

const warningSchema = z.object({ path: z.string(), message: z.string() }).openapi('Warning');

export function writtenSchema(item: z.ZodType): z.ZodType {
  return dataOf(item).extend({ warnings: z.array(warningSchema) });
}

export function written(status: 200 | 201, data: object, problems: Problem[]): Reply {
  const warnings = problems.map(({ path, message }) => ({ path: formatPath(path), message }));
  return { status, body: { data, warnings } };
}
