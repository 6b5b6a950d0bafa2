import { bigserial } from 'drizzle-orm/pg-core';
import { orderedJson, projectScoped, safeText, timestamps } from '../../db/columns.ts';
import type { ProjectDefinition } from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { belongsTo, inProject, primary } from './keys.ts';
import { projects } from './project-tables.ts';

export const VERSION_SOURCES = ['cli', 'builder', 'api'] as const;
export type VersionSource = (typeof VERSION_SOURCES)[number];

export const VERSION_KINDS = ['edit', 'restore', 'merge'] as const;
export type VersionKind = (typeof VERSION_KINDS)[number];

export const SYNC_STATES = ['live', 'paused', 'off'] as const;
export type SyncState = (typeof SYNC_STATES)[number];

/** Rows are only ever added, until their project is deleted. */
export const versions = manageSchema.table(
  'versions',
  {
    ...projectScoped,
    hash: safeText().notNull(),
    /** Greater than that of every ancestor, whatever the clocks say. */
    sequence: bigserial({ mode: 'number' }).notNull(),
    /** The head of the branch before this version. */
    parentHash: safeText(),
    /** The head of the branch that a merge took in. */
    mergedHash: safeText(),
    kind: safeText().$type<VersionKind>().notNull(),
    definition: orderedJson().$type<ProjectDefinition>().notNull(),
    author: safeText(),
    source: safeText().$type<VersionSource>().notNull(),
    message: safeText(),
    summary: safeText().notNull(),
    clientId: safeText(),
    createdAt: timestamps.createdAt,
  },
  (table) => [
    primary('versions', inProject(table, table.hash)),
    belongsTo('versions_project', inProject(table), inProject(projects)),
  ],
);

/** Every branch but `main`, whose head is `projects.version_hash`. */
export const branches = manageSchema.table(
  'branches',
  { ...projectScoped, name: safeText().notNull(), hash: safeText().notNull() },
  (table) => [
    primary('branches', inProject(table, table.name)),
    belongsTo('branches_version', inProject(table, table.hash), inProject(versions, versions.hash)),
  ],
);

/** What live sync last said of itself. It refers to no project, since sync can pause before the first push. */
export const syncStatuses = manageSchema.table(
  'sync_statuses',
  {
    ...projectScoped,
    state: safeText().$type<SyncState>().notNull(),
    message: safeText(),
    updatedAt: timestamps.updatedAt,
  },
  (table) => [primary('sync_statuses', inProject(table))],
);
