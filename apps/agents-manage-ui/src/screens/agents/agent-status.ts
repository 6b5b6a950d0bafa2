import { type AgentDefinition, lookUp } from '@tandem/agents-core/definition';

/** Why the agent cannot answer yet, if it cannot. */
export function missingPartOf({
  subAgents = {},
  defaultSubAgentId = '',
}: AgentDefinition): string | undefined {
  if (Object.keys(subAgents).length === 0) return 'Add a sub-agent before it can answer.';
  return lookUp(subAgents, defaultSubAgentId) ? undefined : 'Choose the sub-agent that answers first.';
}
