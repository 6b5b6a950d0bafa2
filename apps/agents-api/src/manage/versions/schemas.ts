import { z } from '@hono/zod-openapi';
import { type ProjectDefinition, projectSchema } from '@tandem/agents-core';
import type { SavedProject } from '@tandem/agents-core/manage';
import { type Change, type Conflict, describePath } from '@tandem/agents-core/sync';

export const refSchema = z.string().min(1).max(255);
export const messageSchema = z.string().max(10_000).nullish().describe('Recorded in the version.');
export const sideSchema = z.enum(['ours', 'theirs']);
export const pathSchema = z.array(z.union([z.string(), z.int()]));
export const definitionSchema = z.object(projectSchema.shape).openapi('StoredDefinition');

const place = { path: pathSchema, description: z.string().describe('The path, in plain words.') };
const value = z.unknown().optional().describe('Absent where there is no value.');

export const changeSchema = z.object({ ...place, before: value, after: value }).openapi('Change');
export const conflictSchema = z
  .object({ ...place, base: value, ours: value, theirs: value })
  .openapi('Conflict');

export function described<T extends Change | Conflict>(
  items: T[],
  definition?: ProjectDefinition,
): (T & { description: string })[] {
  return items.map((item) => ({ ...item, description: describePath(item.path, definition) }));
}

export const headSchema = z
  .object({
    hash: z.string(),
    definition: definitionSchema,
    changed: z.boolean().describe('Whether a version was added.'),
  })
  .openapi('Head');

export function headView({ hash, definition, changed }: SavedProject): z.infer<typeof headSchema> {
  return { hash, definition, changed };
}
