import type {
  ContextConfigDefinition,
  ExternalAgentDefinition,
  FunctionToolDefinition,
  JsonObject,
  SubAgentDefinition,
  ToolUse,
  WireAgent,
  WireProject,
} from '@tandem/agents-core/definition';
import { mapValues } from './lists.ts';

type FullToolUse = Pick<ToolUse, 'toolId'> & {
  [Key in Exclude<keyof ToolUse, 'toolId'>]: NonNullable<ToolUse[Key]> | null;
};

export interface FullSubAgentDefinition extends Omit<SubAgentDefinition, 'canUse'> {
  type: 'internal';
  canUse: FullToolUse[];
}

export interface FullContextConfig extends Omit<ContextConfigDefinition, 'headersSchema'> {
  headersSchema: JsonObject | null;
}

export interface FullAgentDefinition extends Omit<WireAgent, 'subAgents' | 'contextConfig'> {
  subAgents: Record<string, FullSubAgentDefinition>;
  contextConfig?: FullContextConfig;
  functionTools?: Record<string, FunctionToolDefinition & { agentId: string }>;
  externalAgents?: Record<string, ExternalAgentDefinition & { type: 'external' }>;
}

/** The body of a push. */
export interface FullProjectDefinition extends Omit<WireProject, 'agents'> {
  agents: Record<string, FullAgentDefinition>;
  tools: NonNullable<WireProject['tools']>;
}

/** Adds what the wire format repeats or spells out: each agent's copies of what it uses, type tags and nulls. */
export function toFullDefinition(project: WireProject): FullProjectDefinition {
  return {
    ...project,
    agents: mapValues(project.agents ?? {}, (agent) => toFullAgent(agent, project)),
    tools: project.tools ?? {},
  };
}

function toFullAgent(agent: WireAgent, project: WireProject): FullAgentDefinition {
  const { subAgents = {}, contextConfig, functionTools: ownTools = {}, externalAgents: _, ...fields } = agent;
  const members = Object.values(subAgents);
  const toolIds = members.flatMap(({ canUse = [] }) => canUse.map(({ toolId }) => toolId));
  const externalIds = members
    .flatMap(({ canDelegateTo = [] }) => canDelegateTo)
    .flatMap((to) => (typeof to === 'object' && 'externalAgentId' in to ? [to.externalAgentId] : []));

  const functionTools = copiesOf(
    { ...project.functionTools, ...ownTools },
    [...toolIds, ...Object.keys(ownTools)],
    { agentId: agent.id },
  );
  const functionIds = Object.values(functionTools ?? {}).map(({ functionId }) => functionId);
  const functions = copiesOf(project.functions, functionIds, {});
  const externalAgents = copiesOf(project.externalAgents, externalIds, { type: 'external' as const });
  return {
    ...fields,
    subAgents: mapValues(subAgents, toFullSubAgent),
    ...(contextConfig && {
      contextConfig: { ...contextConfig, headersSchema: contextConfig.headersSchema ?? null },
    }),
    ...(functions && { functions }),
    ...(functionTools && { functionTools }),
    ...(externalAgents && { externalAgents }),
  };
}

function toFullSubAgent({ canUse = [], ...fields }: SubAgentDefinition): FullSubAgentDefinition {
  return {
    ...fields,
    type: 'internal',
    canUse: canUse.map(({ toolSelection = null, headers = null, toolPolicies = null, ...use }) => ({
      ...use,
      toolSelection,
      headers,
      toolPolicies,
    })),
  };
}

function copiesOf<T, Tag>(
  map: Record<string, T> | undefined,
  ids: string[],
  tag: Tag,
): Record<string, T & Tag> | undefined {
  const used = Object.entries(map ?? {}).filter(([id]) => ids.includes(id));
  if (used.length === 0) return undefined;
  return Object.fromEntries(used.map(([id, component]) => [id, { ...component, ...tag }]));
}
