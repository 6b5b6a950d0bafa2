import {
  type AgentDefinition,
  lookUp,
  type ProjectDefinition,
  withoutEmptyCollections,
} from '@tandem/agents-core/definition';

export interface SkippedAgent {
  agentId: string;
  reason: string;
}

/** Leaves out each agent that cannot run, with its hooks, unless an agent that stays delegates to it. */
export function withoutIncompleteAgents(definition: ProjectDefinition): {
  definition: ProjectDefinition;
  skipped: SkippedAgent[];
} {
  const { agents = {}, hooks = {} } = definition;
  const kept = new Set(Object.keys(agents).filter((id) => !reasonToSkip(agents[id])));
  // A set's iterator also visits what is added on the way.
  for (const id of kept) for (const target of delegatesOf(lookUp(agents, id))) kept.add(target);

  const skipped = Object.entries(agents).flatMap(([agentId, agent]) => {
    const reason = reasonToSkip(agent);
    return reason && !kept.has(agentId) ? [{ agentId, reason }] : [];
  });
  const rest = {
    ...definition,
    agents: Object.fromEntries(Object.entries(agents).filter(([id]) => kept.has(id))),
    hooks: Object.fromEntries(
      Object.entries(hooks).filter(([, { agentId }]) => !agentId || kept.has(agentId)),
    ),
  };
  return { definition: skipped.length > 0 ? withoutEmptyCollections(rest) : definition, skipped };
}

function reasonToSkip({
  subAgents = {},
  defaultSubAgentId,
}: Partial<AgentDefinition> = {}): string | undefined {
  if (Object.keys(subAgents).length === 0) return 'It has no sub-agents.';
  if (defaultSubAgentId === undefined) return 'It has no default sub-agent.';
  if (lookUp(subAgents, defaultSubAgentId)) return undefined;
  return `Its default sub-agent, "${defaultSubAgentId}", does not exist yet.`;
}

function delegatesOf(agent: AgentDefinition | undefined): string[] {
  return Object.values(agent?.subAgents ?? {})
    .flatMap(({ canDelegateTo = [] }) => canDelegateTo)
    .flatMap((target) => (typeof target === 'object' && 'agentId' in target ? [target.agentId] : []));
}
