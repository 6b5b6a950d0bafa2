import { sql } from 'drizzle-orm';
import { boolean, check, integer } from 'drizzle-orm/pg-core';
import { orderedJson, safeText, uiProperties } from '../../db/columns.ts';
import type { Hook } from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { agents } from './agent-tables.ts';
import { belongsTo, inProject, keyOf } from './keys.ts';
import { projectComponent, projectComponentKeys } from './project-tables.ts';

export const hookDefinitions = manageSchema.table(
  'hook_definitions',
  {
    ...projectComponent,
    ...uiProperties,
    executeCode: safeText().notNull(),
    dependencies: orderedJson().$type<Record<string, string>>(),
  },
  (table) => projectComponentKeys('hook_definitions', table),
);

export const hooks = manageSchema.table(
  'hooks',
  {
    ...projectComponent,
    hookDefinitionId: safeText().notNull(),
    name: safeText().notNull(),
    scope: safeText().$type<Hook['scope']>().notNull(),
    agentId: safeText(),
    hookPoint: safeText().$type<Hook['hookPoint']>().notNull(),
    order: integer(),
    onError: safeText().$type<Hook['onError']>(),
    tools: orderedJson().$type<string[]>(),
    enabled: boolean(),
    sandboxConfig: orderedJson().$type<Hook['sandboxConfig']>(),
  },
  ({ agentId, ...table }) => [
    ...projectComponentKeys('hooks', table),
    belongsTo('hooks_definition', inProject(table, table.hookDefinitionId), keyOf(hookDefinitions)),
    belongsTo('hooks_agent', inProject(table, agentId), keyOf(agents)),
    check('hooks_scope_check', sql`(${table.scope} = 'agent') = (${agentId} is not null)`),
  ],
);
