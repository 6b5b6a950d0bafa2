import { and, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { toStorableJson } from '../../db/storable.ts';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { projects } from '../tables/project-tables.ts';
import {
  BOOKKEEPING,
  COMPONENT_TABLES,
  type ComponentRows,
  isKeyedByAgent,
  type ProjectRows,
  type RowKey,
  rowLabel,
  TABLE_NAMES,
  type TableName,
} from './project-rows.ts';
import { isInProject } from './read-rows.ts';

type AnyRow = Record<string, unknown>;

interface Write {
  scopes: ProjectScope;
  before: ComponentRows;
  after: ProjectRows;
  versionHash: string;
  now: Date;
}

/** Makes the tables hold `after`, with at most two statements each. Rows that are as `before` are not touched. */
export async function writeRows(
  db: Database,
  { scopes, before, after, versionHash, now }: Write,
): Promise<void> {
  const time = now.toISOString();
  const stamp = { tenantId: scopes.tenantId, projectId: scopes.projectId, createdAt: time, updatedAt: time };
  await upsert(db, projects, [{ ...after.project, ...stamp, versionHash }]);

  for (const name of TABLE_NAMES) {
    const rows = changedRows(COMPONENT_TABLES[name], before[name], after[name]).map((row) => ({
      ...row,
      ...stamp,
    }));
    if (rows.length > 0) await upsert(db, COMPONENT_TABLES[name], rows);
  }
  // Deleting comes last, so that no cascade reaches a row that has just been pointed elsewhere.
  for (const name of TABLE_NAMES.toReversed()) {
    const kept = new Set(after[name].map((row) => rowLabel(name, row)));
    const gone = before[name].filter((row) => !kept.has(rowLabel(name, row)));
    if (gone.length > 0) await remove(db, name, scopes, gone);
  }
}

export function isSame(before: ProjectRows, after: ProjectRows): boolean {
  const agree = (table: PgTable, old: RowKey[], next: RowKey[]): boolean =>
    old.length === next.length && changedRows(table, old, next).length === 0;
  return (
    agree(projects, [before.project], [after.project]) &&
    TABLE_NAMES.every((name) => agree(COMPONENT_TABLES[name], before[name], after[name]))
  );
}

function changedRows(table: PgTable, before: RowKey[], after: RowKey[]): RowKey[] {
  const fields = Object.keys(getTableColumns(table)).filter(
    (field) => !BOOKKEEPING.some((other) => other === field),
  );
  const contentOf = (row: object): string => JSON.stringify(fields.map((field) => (row as AnyRow)[field]));
  const unchanged = new Set(before.map(contentOf));
  return after.filter((row) => !unchanged.has(contentOf(row)));
}

async function upsert(db: Database, table: PgTable, rows: AnyRow[]): Promise<void> {
  const columns = Object.keys(getTableColumns(table)).map((field) => [toSnakeCase(field), field] as const);
  const records = rows.map((row) => Object.fromEntries(columns.map(([name, field]) => [name, row[field]])));
  const names = columns.map(([name]) => name);
  const key = getTableConfig(table).primaryKeys.flatMap((each) =>
    each.columns.map(({ name }) => toSnakeCase(name)),
  );
  const updated = names.filter((name) => name !== 'created_at' && !key.includes(name));
  await db.execute(sql`
    insert into ${table} (${columnList(names)})
    select ${columnList(names)} from json_populate_recordset(null::${table}, ${asJson(records)})
    on conflict (${columnList(key)})
    do update set (${columnList(updated)}) = row(${columnList(updated, 'excluded.')})`);
}

async function remove(db: Database, name: TableName, scopes: ProjectScope, rows: RowKey[]): Promise<void> {
  const table = COMPONENT_TABLES[name];
  const byAgent = isKeyedByAgent(name) && 'agentId' in table;
  // No id holds a slash.
  const key = byAgent ? sql`${table.agentId} || '/' || ${table.id}` : sql`${table.id}`;
  const keys = rows.map(({ agentId, id }) => (byAgent ? `${agentId}/${id}` : id));
  const isGone = sql`${key} in (select json_array_elements_text(${asJson(keys)}))`;
  await db.delete(table).where(and(isInProject(table, scopes), isGone));
}

/** One parameter for any number of rows: a statement takes at most 65,535, and each is slow to build. */
function asJson(value: unknown): SQL {
  return sql`${toStorableJson(value)}::text::json`;
}

function columnList(names: string[], prefix = ''): SQL {
  return sql.raw(names.map((name) => `${prefix}"${name}"`).join(', '));
}
