import { and, getTableColumns, inArray, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { projects } from '../tables/project-tables.ts';
import {
  BOOKKEEPING,
  COMPONENT_TABLES,
  type ComponentRows,
  type ProjectRows,
  type RowKey,
  rowLabel,
  TABLE_NAMES,
  type TableName,
} from './project-rows.ts';
import { isInProject } from './read-rows.ts';

/** Keeps a statement on the widest table well under Postgres's 65,535 parameters. */
const ROWS_PER_STATEMENT = 1000;

type AnyRow = Record<string, unknown>;

interface Write {
  scopes: ProjectScope;
  before: ComponentRows;
  after: ProjectRows;
  versionHash: string;
  now: Date;
}

/** Makes the tables hold `after`. Rows that are the same in `before` are not touched. */
export async function writeRows(
  db: Database,
  { scopes, before, after, versionHash, now }: Write,
): Promise<void> {
  const stamp = { tenantId: scopes.tenantId, projectId: scopes.projectId, createdAt: now, updatedAt: now };
  await upsert(db, projects, [{ ...after.project, ...stamp, versionHash }]);

  for (const name of TABLE_NAMES) {
    const rows = changedRows(name, before[name], after[name]).map((row) => ({ ...row, ...stamp }));
    for (const batch of inBatches(rows)) await upsert(db, COMPONENT_TABLES[name], batch);
  }
  // Deleting comes last, so that no cascade reaches a row that has just been pointed elsewhere.
  for (const name of TABLE_NAMES.toReversed()) {
    const kept = new Set(after[name].map((row) => rowLabel(name, row)));
    const gone = before[name].filter((row) => !kept.has(rowLabel(name, row)));
    for (const batch of inBatches<RowKey>(gone)) await remove(db, name, scopes, batch);
  }
}

function changedRows(name: TableName, before: RowKey[], after: RowKey[]): RowKey[] {
  const fields = Object.keys(getTableColumns(COMPONENT_TABLES[name])).filter(
    (field) => !BOOKKEEPING.some((other) => other === field),
  );
  const contentOf = (row: object): string => JSON.stringify(fields.map((field) => (row as AnyRow)[field]));
  const unchanged = new Set(before.map(contentOf));
  return after.filter((row) => !unchanged.has(contentOf(row)));
}

async function upsert(db: Database, table: PgTable, rows: AnyRow[]): Promise<void> {
  const keyFields = getTableConfig(table).primaryKeys.flatMap(({ columns }) =>
    columns.map(({ name }) => name),
  );
  const columns = Object.entries(getTableColumns(table));
  const updates = columns
    .filter(([field]) => field !== 'createdAt' && !keyFields.includes(field))
    .map(([field]) => [field, sql`excluded.${sql.identifier(toSnakeCase(field))}`]);
  await db
    .insert(table)
    .values(rows)
    .onConflictDoUpdate({
      target: columns.filter(([field]) => keyFields.includes(field)).map(([, column]) => column),
      set: Object.fromEntries(updates),
    });
}

async function remove(db: Database, name: TableName, scopes: ProjectScope, rows: RowKey[]): Promise<void> {
  const table = COMPONENT_TABLES[name];
  // No id holds a slash.
  const key = 'agentId' in table ? sql`${table.agentId} || '/' || ${table.id}` : sql`${table.id}`;
  const keys = rows.map(({ agentId, id }) => (agentId ? `${agentId}/${id}` : id));
  await db.delete(table).where(and(isInProject(table, scopes), inArray(key, keys)));
}

function* inBatches<T>(rows: T[]): Generator<T[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    yield rows.slice(start, start + ROWS_PER_STATEMENT);
  }
}
