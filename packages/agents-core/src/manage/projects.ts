import { eq, sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import type { ProjectDefinition } from '../definition/index.ts';
import type { ProjectScope, TenantScope } from '../scopes.ts';
import { MAIN, projectNotFound, type RefQuery } from './refs.ts';
import { fromRows } from './rows/from-rows.ts';
import { type RowKey, rowLabel, type TableName } from './rows/project-rows.ts';
import { isInProject, readRows, type StoredRows, type Timestamps, toProjectRow } from './rows/read-rows.ts';
import { projects } from './tables/project-tables.ts';
import { getVersionAt } from './versions.ts';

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

export const getProject =
  (db: Database) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<StoredProject | undefined> => {
    const stored = await readRows(db, scopes);
    return stored && toStoredProject(stored);
  };

/** The project at a branch or version, which must exist. Only `main` has times for each component. */
export const getProjectAt =
  (db: Database) =>
  async ({ scopes, ref }: RefQuery): Promise<StoredProject> => {
    if (ref === MAIN) {
      const project = await getProject(db)({ scopes });
      if (!project) throw projectNotFound(scopes);
      return project;
    }
    const { definition, hash, createdAt: updatedAt } = await getVersionAt(db)({ scopes, ref });
    const [project] = await db
      .select({ createdAt: projects.createdAt })
      .from(projects)
      .where(isInProject(projects, scopes));
    const timestamps = { createdAt: project?.createdAt ?? updatedAt, updatedAt };
    return { ...timestamps, definition, hash, timestampsOf: () => timestamps };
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
