import {
  type AgentDefinition,
  lookUp,
  type ProjectDefinition,
  type SubAgentDefinition,
} from '@tandem/agents-core/definition';
import { unusedId } from '../../draft/unused-id.ts';

export interface Place {
  agent: AgentDefinition;
  subAgent: SubAgentDefinition;
}

export interface Use extends Place {
  toolId: string;
}

export const labelOf = ({ agent, subAgent }: Place): string => `${agent.name} › ${subAgent.name}`;

export function placesOf(project: ProjectDefinition): Place[] {
  return Object.values(project.agents ?? {}).flatMap((agent) =>
    Object.values(agent.subAgents ?? {}).map((subAgent) => ({ agent, subAgent })),
  );
}

function allUses(project: ProjectDefinition): Use[] {
  return placesOf(project).flatMap(
    (place) => place.subAgent.canUse?.map(({ toolId }) => ({ ...place, toolId })) ?? [],
  );
}

export function usesOfServer(project: ProjectDefinition, serverId: string): Use[] {
  return allUses(project).filter(({ toolId }) => toolId === serverId);
}

export function usesOfFunction(project: ProjectDefinition, functionId: string): Use[] {
  return allUses(project).filter(
    ({ agent, toolId }) => lookUp(agent.functionTools, toolId)?.functionId === functionId,
  );
}

/** MCP servers and function tools are used by id from one list, so no two may share one. */
export function unusedToolId(
  { tools, functions, agents = {} }: ProjectDefinition,
  name: string,
  fallback: string,
): string {
  return unusedId(
    name,
    fallback,
    tools,
    functions,
    ...Object.values(agents).map((agent) => agent.functionTools),
  );
}

function subAgentAt(project: ProjectDefinition, { agent, subAgent }: Place): SubAgentDefinition | undefined {
  return lookUp(lookUp(project.agents, agent.id)?.subAgents, subAgent.id);
}

export function addUse(project: ProjectDefinition, use: Use): void {
  const subAgent = subAgentAt(project, use);
  if (subAgent) subAgent.canUse = [...(subAgent.canUse ?? []), { toolId: use.toolId }];
}

export function removeUse(project: ProjectDefinition, use: Use): void {
  const subAgent = subAgentAt(project, use);
  if (subAgent?.canUse) subAgent.canUse = subAgent.canUse.filter(({ toolId }) => toolId !== use.toolId);
}

export function removeServer(project: ProjectDefinition, serverId: string): void {
  for (const use of usesOfServer(project, serverId)) removeUse(project, use);
  delete project.tools?.[serverId];
}

/** What deleting a tool does to those that use it. */
export function describeLoss(uses: Use[]): string {
  if (uses.length === 0) return 'No sub-agent uses it.';
  return `It is used by ${new Intl.ListFormat('en').format(uses.map(labelOf))}, and is removed there too.`;
}

export function describeUses([first, ...others]: Use[]): string {
  if (!first) return 'Not used';
  return `Used by ${others.length > 0 ? `${others.length + 1} sub-agents` : first.subAgent.name}`;
}
