import { hooksOfAgent, type ProjectDefinition } from '@tandem/agents-core/definition';

/** Takes with it its own hooks, and other agents' delegations to it. */
export function removeAgent(project: ProjectDefinition, agentId: string): void {
  const own = hooksOfAgent(project, agentId);
  delete project.agents?.[agentId];
  for (const id of Object.keys(own.hooks)) delete project.hooks?.[id];
  const stillUsed = new Set(Object.values(project.hooks ?? {}).map((hook) => hook.hookDefinitionId));
  for (const id of Object.keys(own.hookDefinitions))
    if (!stillUsed.has(id)) delete project.hookDefinitions?.[id];

  const subAgents = Object.values(project.agents ?? {}).flatMap((agent) =>
    Object.values(agent.subAgents ?? {}),
  );
  for (const { canDelegateTo = [] } of subAgents) {
    const place = canDelegateTo.findIndex(
      (target) => typeof target === 'object' && 'agentId' in target && target.agentId === agentId,
    );
    if (place >= 0) canDelegateTo.splice(place, 1);
  }
}
