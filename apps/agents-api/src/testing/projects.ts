import type { ProjectDefinition } from '@tandem/agents-core';

/** The smallest project that has the given agents, each with one sub-agent on the mock model. */
export function minimalProject(id: string, agentIds: readonly string[]): ProjectDefinition {
  const agents = agentIds.map((agentId) => {
    const subAgents = { main: { id: 'main', name: 'Main', prompt: 'Help.', canUse: [] } };
    return [agentId, { id: agentId, name: agentId, defaultSubAgentId: 'main', subAgents }];
  });
  return { id, name: id, models: { base: { model: 'mock/default' } }, agents: Object.fromEntries(agents) };
}
