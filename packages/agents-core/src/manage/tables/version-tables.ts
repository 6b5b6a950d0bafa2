import { orderedJson, projectScoped, safeText, timestamps } from '../../db/columns.ts';
import type { ProjectDefinition } from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { belongsTo, inProject, primary } from './keys.ts';
import { projects } from './project-tables.ts';

export const VERSION_SOURCES = ['cli', 'builder', 'api'] as const;
export type VersionSource = (typeof VERSION_SOURCES)[number];

/** Rows are only ever added, until their project is deleted. */
export const versions = manageSchema.table(
  'versions',
  {
    ...projectScoped,
    hash: safeText().notNull(),
    parentHash: safeText(),
    definition: orderedJson().$type<ProjectDefinition>().notNull(),
    author: safeText(),
    source: safeText().$type<VersionSource>().notNull(),
    message: safeText(),
    createdAt: timestamps.createdAt,
  },
  (table) => [
    primary('versions', inProject(table, table.hash)),
    belongsTo('versions_project', inProject(table), inProject(projects)),
  ],
);
