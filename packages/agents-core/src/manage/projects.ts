import { eq, sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import { PlatformError, type ProjectDefinition } from '../definition/index.ts';
import type { ProjectScope, TenantScope } from '../scopes.ts';
import { fromRows } from './rows/from-rows.ts';
import { type RowKey, rowLabel, type TableName } from './rows/project-rows.ts';
import { readRows, type StoredRows, type Timestamps, toProjectRow } from './rows/read-rows.ts';
import { projects } from './tables/project-tables.ts';

/** A project at one version. */
export interface StoredProject extends Timestamps {
  definition: ProjectDefinition;
  hash: string;
  timestampsOf(table: TableName, key: RowKey): Timestamps;
}

/** A project's own fields, without its components. */
export interface ProjectSummary extends Timestamps {
  definition: ProjectDefinition;
}

export function toStoredProject({ rows, versionHash, timestamps, ...own }: StoredRows): StoredProject {
  return {
    ...own,
    definition: fromRows(rows),
    hash: versionHash,
    timestampsOf: (table, key) => timestamps.get(rowLabel(table, key)) ?? own,
  };
}

export function projectNotFound({ tenantId, projectId }: ProjectScope): PlatformError {
  return new PlatformError('not_found', `There is no project "${projectId}" in the tenant "${tenantId}".`);
}

export const getProject =
  (db: Database) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<StoredProject | undefined> => {
    const stored = await readRows(db, scopes);
    return stored && toStoredProject(stored);
  };

interface ListQuery {
  scopes: TenantScope;
  pagination: { page: number; limit: number };
}

/** One page of a tenant's projects, in the order of their ids. */
export const listProjects =
  (db: Database) =>
  async ({ scopes, pagination }: ListQuery): Promise<{ items: ProjectSummary[]; total: number }> => {
    const inTenant = eq(projects.tenantId, scopes.tenantId);
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(projects)
        .where(inTenant)
        .orderBy(sql`${projects.projectId} collate "C"`)
        .limit(pagination.limit)
        .offset((pagination.page - 1) * pagination.limit),
      db.$count(projects, inTenant),
    ]);
    const items = rows.map((row) => ({
      definition: toProjectRow(row),
      createdAt: row.createdAt,
      updatedAt: row.updatedAt,
    }));
    return { items, total };
  };
