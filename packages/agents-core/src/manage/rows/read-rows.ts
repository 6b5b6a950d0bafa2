import { and, type Column, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { projects } from '../tables/project-tables.ts';
import { withoutUnset } from './from-rows.ts';
import {
  COMPONENT_TABLES,
  type ComponentRows,
  type ProjectRows,
  type RowKey,
  rowLabel,
  TABLE_NAMES,
  type TableName,
} from './project-rows.ts';

export interface Timestamps {
  createdAt: Date;
  updatedAt: Date;
}

export interface StoredRows extends Timestamps {
  rows: ProjectRows;
  versionHash: string;
  /** Keyed by `rowLabel`. */
  timestamps: Map<string, Timestamps>;
}

type JsonRow = RowKey & Record<keyof Timestamps, string>;

export function isInProject(
  table: Record<keyof ProjectScope, Column>,
  scopes: ProjectScope,
): SQL | undefined {
  return and(eq(table.tenantId, scopes.tenantId), eq(table.projectId, scopes.projectId));
}

/** Reads all tables in one statement, which sees the project as it was at one moment without a lock. */
export async function readRows(db: Database, scopes: ProjectScope): Promise<StoredRows | undefined> {
  const selections = Object.fromEntries(TABLE_NAMES.map((name) => [name, selectAsJson(name, scopes)]));
  const [found] = await db
    .select({ project: projects, tables: selections as Record<TableName, SQL<JsonRow[] | null>> })
    .from(projects)
    .where(isInProject(projects, scopes));
  if (!found) return undefined;

  const timestamps = new Map<string, Timestamps>();
  const tables = TABLE_NAMES.map((name) => [
    name,
    (found.tables[name] ?? []).map(({ createdAt, updatedAt, ...row }) => {
      timestamps.set(rowLabel(name, row), { createdAt: new Date(createdAt), updatedAt: new Date(updatedAt) });
      return withoutUnset(row);
    }),
  ]);
  const { versionHash, createdAt, updatedAt } = found.project;
  const components: ComponentRows = Object.fromEntries(tables);
  const rows = { ...components, project: toProjectRow(found.project) };
  return { rows, versionHash, createdAt, updatedAt, timestamps };
}

export function toProjectRow(selected: typeof projects.$inferSelect): ProjectRows['project'] {
  const { tenantId, projectId, versionHash, createdAt, updatedAt, ...fields } = selected;
  return { id: projectId, ...withoutUnset(fields) } as ProjectRows['project'];
}

function selectAsJson(name: TableName, scopes: ProjectScope): SQL {
  const table = COMPONENT_TABLES[name];
  const { tenantId, projectId, ...columns } = getTableColumns(table);
  const pairs = Object.entries(columns).map(([field, column]) => sql`${sql.raw(`'${field}'`)}, ${column}`);
  const row = sql`json_build_object(${sql.join(pairs, sql`, `)})`;
  return sql`(select json_agg(${row}) from ${table} where ${isInProject(table, scopes)})`;
}
