import { type AgentDefinition, lookUp, type ProjectDefinition } from '@tandem/agents-core/definition';
import { useDraft } from '../../draft/use-draft.ts';
import { disconnect, removeNode } from './graph/edits.ts';
import { useSetLoose } from './loose-servers.ts';
import type { Selection } from './selection.ts';

interface AgentEdits {
  /** One undo step. */
  edit(recipe: (agent: AgentDefinition, project: ProjectDefinition) => unknown): void;
  remove(selection: Selection): void;
}

export function useAgentEdits(agentId: string): AgentEdits {
  const draft = useDraft();
  const setLoose = useSetLoose(agentId);
  const edit: AgentEdits['edit'] = (recipe) =>
    draft.edit((project) => {
      const agent = lookUp(project.agents, agentId);
      if (agent) recipe(agent, project);
    });
  return {
    edit,
    remove({ node, edge }) {
      const server = [node, edge?.to].find((each) => each?.kind === 'mcpTool');
      if (server) setLoose(server.id, server !== node);
      if (node) edit((agent) => removeNode(agent, node));
      if (edge) edit((agent) => disconnect(agent, edge.kind, edge.from.id, edge.to));
    },
  };
}
