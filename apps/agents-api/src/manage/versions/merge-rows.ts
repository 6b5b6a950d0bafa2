// The merge routes speak of tables, rows and columns. A row is a component's own fields, and a column is one of them.
import { z } from '@hono/zod-openapi';
import {
  AGENT_MAPS,
  isObject,
  type Path,
  PlatformError,
  PROJECT_MAPS,
  type ProjectDefinition,
  suggestName,
} from '@tandem/agents-core';
import {
  type Change,
  type Conflict,
  isSameJson,
  type MergeInput,
  type Side,
  valueAt,
} from '@tandem/agents-core/sync';
import { conflictSchema, described, sideSchema } from './schemas.ts';

const rowKeySchema = z.object({ table: z.string(), primaryKey: z.record(z.string(), z.string()) });
const rowSchema = z.record(z.string(), z.unknown()).nullable();

export const rowChangeSchema = rowKeySchema.extend({ diffType: z.enum(['added', 'modified', 'removed']) });

export const rowConflictSchema = rowKeySchema
  .extend({
    base: rowSchema,
    ours: rowSchema.describe('In the target branch.'),
    theirs: rowSchema.describe('In the source branch.'),
    fields: z
      .array(conflictSchema.extend({ column: z.string().optional() }))
      .describe('What conflicts in the row. One without a column is about the whole row.'),
  })
  .openapi('RowConflict');

export const rowResolutionSchema = rowKeySchema.extend({
  rowDefaultPick: sideSchema,
  columns: z.array(z.object({ column: z.string(), pick: sideSchema })).nullish(),
});

type RowKey = z.infer<typeof rowKeySchema>;
type Row = z.infer<typeof rowSchema>;
type RowResolution = z.infer<typeof rowResolutionSchema>;

const CHILD_TABLES: readonly (readonly unknown[])[] = [[...PROJECT_MAPS, 'skills'], AGENT_MAPS];

/** The start of `path` that leads to its row. */
function rowPathOf(path: Path): Path {
  if (path.length >= 4 && path[0] === 'agents' && CHILD_TABLES[1]?.includes(path[2])) return path.slice(0, 4);
  return path.length >= 2 && CHILD_TABLES[0]?.includes(path[0]) ? path.slice(0, 2) : [];
}

function columnOf(path: Path): string | undefined {
  return path[rowPathOf(path).length]?.toString();
}

function rowKeyOf(path: Path, projectId: string): RowKey {
  const steps = rowPathOf(path).map(String);
  const [kind = 'projects', id = projectId] = steps.slice(-2);
  return {
    table: snakeCase(kind),
    primaryKey: steps.length === 4 ? { agentId: String(steps[1]), id } : { id },
  };
}

function rowAt(definition: ProjectDefinition | undefined, rowPath: Path): Row {
  const component = valueAt(definition, rowPath);
  if (!isObject(component)) return null;
  const children = CHILD_TABLES[rowPath.length / 2] ?? [];
  return Object.fromEntries(Object.entries(component).filter(([field]) => !children.includes(field)));
}

function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function groupByRow<T extends { path: Path }>(items: T[]): { rowPath: Path; items: T[] }[] {
  const groups = new Map<string, { rowPath: Path; items: T[] }>();
  for (const item of items) {
    const rowPath = rowPathOf(item.path);
    const group = groups.get(rowPath.join('/')) ?? { rowPath, items: [] };
    group.items.push(item);
    groups.set(rowPath.join('/'), group);
  }
  return [...groups.values()];
}

export function toRowChanges(changes: Change[], projectId: string): z.infer<typeof rowChangeSchema>[] {
  return groupByRow(changes).map(({ rowPath, items }) => {
    const whole = items.find(({ path }) => path.length === rowPath.length);
    const diffType = !whole ? 'modified' : whole.before === undefined ? 'added' : 'removed';
    return { ...rowKeyOf(rowPath, projectId), diffType };
  });
}

export function toRowConflicts(
  conflicts: Conflict[],
  { base, ours, theirs }: MergeInput,
): z.infer<typeof rowConflictSchema>[] {
  return groupByRow(conflicts).map(({ rowPath, items }) => ({
    ...rowKeyOf(rowPath, ours.id),
    base: rowAt(base, rowPath),
    ours: rowAt(ours, rowPath),
    theirs: rowAt(theirs, rowPath),
    fields: described(items).map((item) => ({ ...item, path: [...item.path], column: columnOf(item.path) })),
  }));
}

/** A pick settles only what conflicts: the row's other changes are kept, from both sides. */
export function pickFor(
  { path }: Conflict,
  resolutions: RowResolution[],
  { base, ours, theirs }: MergeInput,
): Side | undefined {
  const key = rowKeyOf(path, ours.id);
  const resolution = resolutions.find(({ table, primaryKey }) => isSameJson({ table, primaryKey }, key));
  const known = [
    ...new Set([base, ours, theirs].flatMap((side) => Object.keys(rowAt(side, rowPathOf(path)) ?? {}))),
  ];
  const picks = (resolution?.columns ?? []).map(({ column, pick }) => {
    const field = known.find((name) => snakeCase(name) === snakeCase(column));
    if (field) return { field, pick };
    throw new PlatformError(
      'bad_request',
      `This row of ${key.table} has no column "${column}". ${suggestName(column, known)}`,
    );
  });
  return picks.find(({ field }) => field === columnOf(path))?.pick ?? resolution?.rowDefaultPick;
}
