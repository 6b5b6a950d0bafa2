import { lookUp } from '@tandem/agents-core/definition';
import { useMemo } from 'react';
import { useDefinition } from '../../draft/use-draft.ts';

export interface Names {
  agent: string;
  subAgent(id: string): string;
  hook(id: string): string;
}

/** Today's names for the ids in a run. What has since been deleted goes by its id. */
export function useNames(agentId: string): Names {
  const project = useDefinition();
  return useMemo(() => {
    const agent = lookUp(project.agents, agentId);
    return {
      agent: agent?.name || agentId,
      subAgent: (id) => lookUp(agent?.subAgents, id)?.name || id,
      hook: (id) => lookUp(project.hooks, id)?.name || id,
    };
  }, [project, agentId]);
}
