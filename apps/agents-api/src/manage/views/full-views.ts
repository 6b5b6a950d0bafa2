import type { z } from '@hono/zod-openapi';
import {
  type AgentDefinition,
  agentSchema,
  artifactComponentSchema,
  contextConfigSchema,
  credentialReferenceSchema,
  dataComponentSchema,
  externalAgentSchema,
  functionSchema,
  functionToolSchema,
  hookDefinitionSchema,
  hookSchema,
  hooksOfAgent,
  lookUp,
  mcpToolSchema,
  type ProjectDefinition,
  projectSchema,
  type SubAgentDefinition,
  scheduledTriggerSchema,
  skillUseSchema,
  subAgentSchema,
  toolUseSchema,
  triggerSchema,
} from '@tandem/agents-core';
import {
  delegateLink,
  type Link,
  type LinkKind,
  linkId,
  linksOf,
  type StoredProject,
  toolLink,
} from '@tandem/agents-core/manage';
import { skillFields, skillFieldsSchema } from './skill-view.ts';
import { toView, type View } from './view.ts';

const SCHEMAS = {
  tools: mcpToolSchema,
  functions: functionSchema,
  dataComponents: dataComponentSchema,
  artifactComponents: artifactComponentSchema,
  externalAgents: externalAgentSchema,
  credentialReferences: credentialReferenceSchema,
  hookDefinitions: hookDefinitionSchema,
  hooks: hookSchema,
  contextConfigs: contextConfigSchema,
  subAgents: subAgentSchema,
  functionTools: functionToolSchema,
  triggers: triggerSchema,
  scheduledTriggers: scheduledTriggerSchema,
  agents: agentSchema,
  skills: skillFieldsSchema,
} satisfies Record<string, z.ZodObject>;

type Kind = keyof typeof SCHEMAS;

export interface ViewOptions {
  /** Gives the links between sub-agents as objects with their relation ids, rather than as plain ids. */
  withRelationIds?: boolean;
}

/** The read-back form of a project. Sent back as it is, it changes nothing. */
export function fullProjectView(stored: StoredProject, options: ViewOptions = {}): View {
  const project = stored.definition;
  const all = (kind: Kind, map: Record<string, { id: string }> | undefined): View | undefined =>
    mapViews(map, (component) => componentView(stored, kind, component));
  return {
    ...toView(projectSchema, project, stored),
    agents: mapViews(project.agents, (agent) => agentView(stored, agent, options)) ?? {},
    tools: all('tools', project.tools) ?? {},
    functions: all('functions', project.functions),
    functionTools: mapViews(commonFunctionTools(project), (tool) => toView(functionToolSchema, tool)),
    dataComponents: all('dataComponents', project.dataComponents),
    artifactComponents: all('artifactComponents', project.artifactComponents),
    externalAgents: all('externalAgents', project.externalAgents),
    credentialReferences: all('credentialReferences', project.credentialReferences),
    ...hookViews(stored, project),
    skills: mapViews(project.skills, ({ files }, id) =>
      componentView(stored, 'skills', skillFields({ id, files })),
    ),
  };
}

/** An agent by itself. Within a project its hooks are not repeated, or a copy would bring a deleted one back. */
export function fullAgentView(stored: StoredProject, agent: AgentDefinition): View {
  return { ...agentView(stored, agent), ...hookViews(stored, hooksOfAgent(stored.definition, agent.id)) };
}

function hookViews(
  stored: StoredProject,
  { hookDefinitions, hooks }: Pick<ProjectDefinition, 'hookDefinitions' | 'hooks'>,
): View {
  return {
    hookDefinitions: mapViews(hookDefinitions, (code) => componentView(stored, 'hookDefinitions', code)),
    hooks: mapViews(hooks, (hook) => componentView(stored, 'hooks', hook)),
  };
}

/** An agent with all that it holds, and copies of the project's components that it uses. */
function agentView(stored: StoredProject, agent: AgentDefinition, options: ViewOptions = {}): View {
  const project = stored.definition;
  const agentId = agent.id;
  const own = (kind: Kind, component: { id: string }): View =>
    componentView(stored, kind, component, agentId);
  const links = Object.values(agent.subAgents ?? {}).flatMap((subAgent) => linksOf(subAgent, agent).flat());
  const targets = (kind: LinkKind): string[] =>
    links.filter((link) => link.kind === kind).map(({ targetId }) => targetId);
  const functionIds = Object.values(agent.functionTools ?? {}).map(({ functionId }) => functionId);

  return {
    ...componentView(stored, 'agents', agent),
    contextConfig: agent.contextConfig ? own('contextConfigs', agent.contextConfig) : null,
    subAgents:
      mapViews(agent.subAgents, (subAgent) => ({
        ...own('subAgents', subAgent),
        type: 'internal',
        ...listViews(subAgent, agent, options),
      })) ?? {},
    functionTools: mapViews(agent.functionTools, (tool) => ({ ...own('functionTools', tool), agentId })),
    triggers: mapViews(agent.triggers, (trigger) => own('triggers', trigger)),
    scheduledTriggers: mapViews(agent.scheduledTriggers, (trigger) => own('scheduledTriggers', trigger)),
    tools: mapViews(pick(project.tools, targets('toolLinks')), (tool) =>
      componentView(stored, 'tools', tool),
    ),
    functions: mapViews(pick(project.functions, functionIds), (code) =>
      componentView(stored, 'functions', code),
    ),
    externalAgents: mapViews(pick(project.externalAgents, targets('externalAgentLinks')), (external) => ({
      ...componentView(stored, 'externalAgents', external),
      type: 'external',
    })),
    teamAgents: mapViews(
      pick(project.agents, targets('teamAgentLinks')),
      ({ id, name, description = null }) => ({
        id,
        name,
        description,
      }),
    ),
  };
}

function listViews(
  subAgent: SubAgentDefinition,
  agent: AgentDefinition,
  { withRelationIds }: ViewOptions,
): View {
  const { canUse = [], canTransferTo = [], canDelegateTo = [], skills = [] } = subAgent;
  const idOf = (link: Link): string => linkId(agent.id, subAgent.id, link);
  const sibling = (link: Link): View | string =>
    withRelationIds ? { subAgentId: link.targetId, subAgentSubAgentRelationId: idOf(link) } : link.targetId;

  return {
    canUse: canUse.map((use) => ({
      ...toView(toolUseSchema, use),
      agentToolRelationId: idOf(toolLink(use, agent)),
    })),
    canTransferTo: canTransferTo.map((targetId) => sibling({ kind: 'transferLinks', targetId })),
    canDelegateTo: canDelegateTo.map((target) => {
      const link = delegateLink(target);
      if (typeof target === 'string') return sibling(link);
      const idField = 'agentId' in target ? 'subAgentTeamAgentRelationId' : 'subAgentExternalAgentRelationId';
      return { ...target, headers: target.headers ?? null, [idField]: idOf(link) };
    }),
    dataComponents: subAgent.dataComponents ?? [],
    artifactComponents: subAgent.artifactComponents ?? [],
    skills: skills.map((use) => toView(skillUseSchema, use)),
  };
}

function componentView(stored: StoredProject, kind: Kind, component: { id: string }, agentId?: string): View {
  return toView(SCHEMAS[kind], component, stored.timestampsOf(kind, { id: component.id, agentId }));
}

/** The function tools that one copy at project level can stand for, because their agents agree on them. */
function commonFunctionTools({ agents = {} }: ProjectDefinition): AgentDefinition['functionTools'] {
  const tools = Object.values(agents).flatMap(({ functionTools = {} }) => Object.values(functionTools));
  const byId = new Map(tools.map((tool) => [tool.id, tool]));
  for (const tool of tools) {
    if (JSON.stringify(tool) !== JSON.stringify(byId.get(tool.id))) byId.delete(tool.id);
  }
  return Object.fromEntries(byId);
}

/** An empty map is left out. */
function mapViews<T>(
  map: Record<string, T> | undefined,
  view: (item: T, id: string) => View,
): View | undefined {
  const entries = Object.entries(map ?? {}).map(([id, item]) => [id, view(item, id)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function pick<T>(map: Record<string, T> | undefined, ids: string[]): Record<string, T> {
  return Object.fromEntries(ids.map((id) => [id, lookUp(map, id)]).filter(([, item]) => item));
}
