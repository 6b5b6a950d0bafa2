import type { AgentDefinition, ProjectDefinition, SkillFolder } from '../../definition/index.ts';
import { inIdOrder } from '../edits/collection.ts';
import { LINK_KINDS, type Link, listsOf } from '../links.ts';
import type { ProjectRows } from './project-rows.ts';

/** The inverse of `toRows`, whatever order the rows come in. */
export function fromRows(rows: ProjectRows): ProjectDefinition {
  return withoutUnset({
    ...rows.project,
    agents: byId(agentsOf(rows)),
    tools: byId(rows.tools),
    functions: byId(rows.functions),
    dataComponents: byId(rows.dataComponents),
    artifactComponents: byId(rows.artifactComponents),
    externalAgents: byId(rows.externalAgents),
    credentialReferences: byId(rows.credentialReferences),
    hookDefinitions: byId(rows.hookDefinitions),
    hooks: byId(rows.hooks),
    skills: skillsOf(rows),
  });
}

function agentsOf(rows: ProjectRows): AgentDefinition[] {
  const contextConfigs = groupBy(rows.contextConfigs, 'agentId');
  const subAgents = groupBy(rows.subAgents, 'agentId');
  const functionTools = groupBy(rows.functionTools, 'agentId');
  const triggers = groupBy(rows.triggers, 'agentId');
  const scheduledTriggers = groupBy(rows.scheduledTriggers, 'agentId');
  const links = groupBy(linkRowsOf(rows), 'agentId');

  return rows.agents.map((agent) => {
    const linksFrom = groupBy(links(agent.id), 'subAgentId');
    return withoutUnset({
      ...agent,
      contextConfig: contextConfigs(agent.id)[0],
      subAgents: byId(
        subAgents(agent.id).map((own) => withoutUnset({ ...own, ...listsOf(linksFrom(own.id)) })),
      ),
      functionTools: byId(functionTools(agent.id)),
      triggers: byId(triggers(agent.id)),
      scheduledTriggers: byId(scheduledTriggers(agent.id)),
    });
  });
}

function linkRowsOf(rows: ProjectRows): (Link & { agentId: string; subAgentId: string })[] {
  const all = LINK_KINDS.flatMap((kind) => rows[kind].map(({ id, ...row }) => ({ kind, ...row })));
  return inOrder(all).map(({ position, ...link }) => link);
}

function skillsOf(rows: ProjectRows): Record<string, SkillFolder> | undefined {
  const filesOf = groupBy(inOrder(rows.skillFiles), 'skillId');
  return mapOf(rows.skills, ({ id }) => ({
    files: filesOf(id).map(({ filePath, content }) => ({ filePath, content })),
  }));
}

function byId<T extends { id: string }>(components: T[]): Record<string, T> | undefined {
  return mapOf(components, (component) => component);
}

function mapOf<T extends { id: string }, Value>(
  rows: T[],
  toValue: (row: T) => Value,
): Record<string, Value> | undefined {
  if (rows.length === 0) return undefined;
  return Object.fromEntries(inIdOrder(rows).map((row) => [row.id, toValue(row)]));
}

function inOrder<T extends { position: number }>(rows: T[]): T[] {
  return rows.toSorted((a, b) => a.position - b.position);
}

/** Returns a look-up of the rows that have a given parent, without the column that names it. */
function groupBy<T extends Record<Column, string>, Column extends string>(
  rows: T[],
  column: Column,
): (parentId: string) => Omit<T, Column>[] {
  const groups = new Map<string, Omit<T, Column>[]>();
  for (const { [column]: parentId, ...row } of rows) {
    const group = groups.get(parentId) ?? [];
    group.push(row);
    groups.set(parentId, group);
  }
  return (parentId) => groups.get(parentId) ?? [];
}

/** Leaves out the fields that are `null` or `undefined`. What they hold is not looked into. */
export function withoutUnset<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null)) as T;
}
