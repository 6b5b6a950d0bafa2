import type { PgTable } from 'drizzle-orm/pg-core';
import {
  agents,
  contextConfigs,
  functionTools,
  scheduledTriggers,
  subAgents,
  triggers,
} from '../tables/agent-tables.ts';
import { hookDefinitions, hooks } from '../tables/hook-tables.ts';
import * as linkTables from '../tables/link-tables.ts';
import {
  artifactComponents,
  credentialReferences,
  dataComponents,
  externalAgents,
  functions,
  type projects,
  skillFiles,
  skills,
  tools,
} from '../tables/project-tables.ts';

/** Every table that holds a part of a project. Each comes after the tables that it refers to. */
export const COMPONENT_TABLES = {
  credentialReferences,
  tools,
  functions,
  dataComponents,
  artifactComponents,
  externalAgents,
  skills,
  skillFiles,
  agents,
  contextConfigs,
  subAgents,
  functionTools,
  triggers,
  scheduledTriggers,
  hookDefinitions,
  hooks,
  ...linkTables,
};

export type TableName = keyof typeof COMPONENT_TABLES;
export const TABLE_NAMES = Object.keys(COMPONENT_TABLES) as TableName[];

/** Columns that say where and when a row was written, rather than what it holds. */
export const BOOKKEEPING = ['tenantId', 'projectId', 'createdAt', 'updatedAt', 'versionHash'] as const;

/** What a row holds. As in a definition, an unset field is absent. */
export type Row<Table extends PgTable, Fields = Table['$inferInsert']> = {
  [Name in keyof Fields as Exclude<Name, (typeof BOOKKEEPING)[number]>]: Exclude<Fields[Name], null>;
};

export type ComponentRows = { [Name in TableName]: Row<(typeof COMPONENT_TABLES)[Name]>[] };

export interface ProjectRows extends ComponentRows {
  project: Row<typeof projects> & { id: string };
}

/** What tells a row from the others of its table and project. */
export interface RowKey {
  id: string;
  agentId?: string;
}

/** A hook may name an agent, but its id is unique in the project, and it can be moved to another agent. */
export function isKeyedByAgent(table: TableName): boolean {
  return table !== 'hooks' && 'agentId' in COMPONENT_TABLES[table];
}

export function rowLabel(table: TableName, { agentId = '', id }: RowKey): string {
  return `${table}/${isKeyedByAgent(table) ? agentId : ''}/${id}`;
}
