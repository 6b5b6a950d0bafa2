import { doublePrecision, timestamp } from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, projectScoped, safeText } from '../../db/columns.ts';
import type { ProjectDefinition } from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { belongsTo, inProject, primary } from './keys.ts';
import { projects } from './project-tables.ts';

/** It refers to no agent, since that may be unsaved, on a branch, or deleted and restored later. */
export const nodePositions = manageSchema.table(
  'node_positions',
  {
    ...agentScoped,
    nodeId: safeText().notNull(),
    x: doublePrecision().notNull(),
    y: doublePrecision().notNull(),
  },
  (table) => [
    primary('node_positions', inProject(table, table.agentId, table.nodeId)),
    belongsTo('node_positions_project', inProject(table), inProject(projects)),
  ],
);

export const drafts = manageSchema.table(
  'drafts',
  {
    ...projectScoped,
    hash: safeText().notNull(),
    definition: orderedJson().$type<ProjectDefinition>().notNull(),
    usedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    primary('drafts', inProject(table, table.hash)),
    belongsTo('drafts_project', inProject(table), inProject(projects)),
  ],
);
