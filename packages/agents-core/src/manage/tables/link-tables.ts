import { bigint, boolean, index, integer, type PgTableExtraConfigValue } from 'drizzle-orm/pg-core';
import { orderedJson, safeText, subAgentScoped, timestamps } from '../../db/columns.ts';
import type { ToolUse } from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { agents, functionTools, subAgents } from './agent-tables.ts';
import { belongsTo, inProject, keyOf, primary } from './keys.ts';
import { artifactComponents, dataComponents, externalAgents, skills, tools } from './project-tables.ts';

const link = {
  ...subAgentScoped,
  id: safeText().notNull(),
  targetId: safeText().notNull(),
  /** The place in the sub-agent's list. `canUse` and `canDelegateTo` each span several tables. */
  position: integer().notNull(),
  ...timestamps,
};

const linkWithHeaders = { ...link, headers: orderedJson().$type<Record<string, string>>() };

const toolLink = {
  ...linkWithHeaders,
  toolSelection: orderedJson().$type<string[]>(),
  toolPolicies: orderedJson().$type<ToolUse['toolPolicies']>(),
};

type Component = Parameters<typeof keyOf>[0];
type LinkColumns = Record<keyof typeof link, Component['id']>;

function linkKeys(name: string, target: Component): (table: LinkColumns) => PgTableExtraConfigValue[] {
  return (table) => {
    const agent = target.agentId ? [table.agentId] : [];
    return [
      primary(name, inProject(table, table.agentId, table.subAgentId, table.id)),
      belongsTo(`${name}_source`, inProject(table, table.agentId, table.subAgentId), keyOf(subAgents)),
      belongsTo(`${name}_target`, inProject(table, ...agent, table.targetId), keyOf(target)),
      // If this began with the scope, Postgres would also pick it for look-ups by source, and scan the project.
      index(`${name}_target_index`).on(table.targetId, ...inProject(table, ...agent)),
    ];
  };
}

export const toolLinks = manageSchema.table('tool_links', toolLink, linkKeys('tool_links', tools));

export const functionToolLinks = manageSchema.table(
  'function_tool_links',
  toolLink,
  linkKeys('function_tool_links', functionTools),
);

export const transferLinks = manageSchema.table(
  'transfer_links',
  link,
  linkKeys('transfer_links', subAgents),
);

export const delegateLinks = manageSchema.table(
  'delegate_links',
  link,
  linkKeys('delegate_links', subAgents),
);

export const teamAgentLinks = manageSchema.table(
  'team_agent_links',
  linkWithHeaders,
  linkKeys('team_agent_links', agents),
);

export const externalAgentLinks = manageSchema.table(
  'external_agent_links',
  linkWithHeaders,
  linkKeys('external_agent_links', externalAgents),
);

export const dataComponentLinks = manageSchema.table(
  'data_component_links',
  link,
  linkKeys('data_component_links', dataComponents),
);

export const artifactComponentLinks = manageSchema.table(
  'artifact_component_links',
  link,
  linkKeys('artifact_component_links', artifactComponents),
);

export const skillLinks = manageSchema.table(
  'skill_links',
  { ...link, index: bigint({ mode: 'number' }), alwaysLoaded: boolean() },
  linkKeys('skill_links', skills),
);
