import { type FunctionToolDefinition, lookUp, type ProjectDefinition } from '@tandem/agents-core/definition';
import { unusedId } from '../../draft/unused-id.ts';
import { addUse, type Place, removeUse, usesOfFunction } from '../mcp-servers/tool-uses.ts';

/** A function is the project's, but each agent names and describes it for its own models. */
export interface OfferedFunction {
  agentId: string;
  tool: FunctionToolDefinition;
}

export function offersOf(project: ProjectDefinition, functionId: string): OfferedFunction[] {
  return Object.values(project.agents ?? {}).flatMap(({ id: agentId, functionTools = {} }) =>
    Object.values(functionTools).flatMap((tool) => (tool.functionId === functionId ? { agentId, tool } : [])),
  );
}

export function changeFunctionTool(
  project: ProjectDefinition,
  { agentId, tool: { id } }: OfferedFunction,
  part: Partial<FunctionToolDefinition>,
): void {
  const agent = lookUp(project.agents, agentId);
  const tool = lookUp(agent?.functionTools, id);
  if (!agent?.functionTools || !tool) return;
  const fields = Object.entries({ ...tool, ...part }).filter(([, value]) => value !== undefined);
  agent.functionTools[id] = Object.fromEntries(fields) as FunctionToolDefinition;
  if (part.name === undefined) return;
  // An approval that is kept under the old name would lapse with it.
  for (const use of Object.values(agent.subAgents ?? {}).flatMap(({ canUse = [] }) => canUse)) {
    const policy = use.toolId === id && lookUp(use.toolPolicies, tool.name);
    if (policy) use.toolPolicies = { '*': policy };
  }
}

/** A function that no agent has goes by its id. */
export function nameOf(project: ProjectDefinition, functionId: string): string {
  return offersOf(project, functionId)[0]?.tool.name || functionId;
}

/** Lets a sub-agent use the function. An agent that lacks it gets it as `wording` has it, or else as another agent does. */
export function giveFunction(
  project: ProjectDefinition,
  functionId: string,
  place: Place,
  wording?: Pick<FunctionToolDefinition, 'name' | 'description'>,
): void {
  const agent = lookUp(project.agents, place.agent.id);
  if (!agent) return;
  const offers = offersOf(project, functionId);
  let toolId = offers.find(({ agentId }) => agentId === agent.id)?.tool.id;
  if (toolId === undefined) {
    toolId = unusedId(functionId, 'function', project.tools, agent.functionTools);
    const tool = { name: functionId, ...offers[0]?.tool, ...wording, id: toolId, functionId };
    agent.functionTools = { ...agent.functionTools, [toolId]: tool };
  }
  addUse(project, { ...place, toolId });
}

export function removeFunction(project: ProjectDefinition, functionId: string): void {
  for (const use of usesOfFunction(project, functionId)) removeUse(project, use);
  for (const { agentId, tool } of offersOf(project, functionId))
    delete project.agents?.[agentId]?.functionTools?.[tool.id];
  delete project.functions?.[functionId];
}
