import { type FunctionToolDefinition, lookUp, type ProjectDefinition } from '@tandem/agents-core/definition';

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
