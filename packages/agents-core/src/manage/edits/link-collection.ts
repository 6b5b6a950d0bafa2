import { invalid, type ProjectDefinition, suggestName } from '../../definition/index.ts';
import { type Link, type LinkKind, linkId, linksOf, listsOf } from '../links.ts';
import { type Collection, inIdOrder, mustFind, replaceOrAppend, updateAgent } from './collection.ts';

/** A link, with the sub-agent that it starts from. */
export interface AgentLink extends Link {
  id: string;
  subAgentId: string;
}

export function agentLink(agentId: string, subAgentId: string, link: Link): AgentLink {
  return { ...link, id: linkId(agentId, subAgentId, link), subAgentId };
}

/** An agent's links of the given kinds: those of all its sub-agents, or of the one that is named. */
export function linkCollection(
  kinds: readonly LinkKind[],
  { agentId, subAgentId }: { agentId: string; subAgentId?: string },
): Collection<AgentLink> {
  function change(
    project: ProjectDefinition,
    sourceId: string,
    link?: Link,
    replacedId?: string,
  ): ProjectDefinition {
    return updateAgent(project, agentId, (agent) => {
      const subAgent = mustFind('sub-agent', agent.subAgents, sourceId);
      const isReplaced = (other: Link): boolean => linkId(agentId, sourceId, other) === replacedId;
      const links = replaceOrAppend(linksOf(subAgent, agent).flat(), link, isReplaced);
      return { subAgents: { ...agent.subAgents, [sourceId]: { ...subAgent, ...listsOf(links) } } };
    });
  }

  const remove: Collection<AgentLink>['remove'] = (project, link) =>
    change(project, link.subAgentId, undefined, link.id);

  return {
    list(project) {
      const agent = mustFind('agent', project.agents, agentId);
      const sources = subAgentId
        ? [mustFind('sub-agent', agent.subAgents, subAgentId)]
        : inIdOrder(Object.values(agent.subAgents ?? {}));
      return sources.flatMap((source) =>
        linksOf(source, agent)
          .flat()
          .filter(({ kind }) => kinds.includes(kind))
          .map((link) => agentLink(agentId, source.id, link)),
      );
    },
    put(project, { id, subAgentId: sourceId, ...link }, replaced) {
      checkToolKind(project, agentId, link);
      const isMove = replaced && replaced.subAgentId !== sourceId;
      return change(isMove ? remove(project, replaced) : project, sourceId, link, replaced?.id);
    },
    remove,
    rowOf: ({ kind, id }) => [kind, { agentId, id }],
  };
}

/** Both kinds of tool stand in `canUse` alike, so validating the project would not notice a mix-up. */
function checkToolKind(project: ProjectDefinition, agentId: string, { kind, targetId }: Link): void {
  if (kind !== 'toolLinks' && kind !== 'functionToolLinks') return;
  const [noun, field, tools] =
    kind === 'toolLinks'
      ? ['MCP tool', 'toolId', project.tools]
      : ['function tool', 'functionToolId', mustFind('agent', project.agents, agentId).functionTools];
  const ids = Object.keys(tools ?? {});
  if (ids.includes(targetId)) return;
  throw invalid('link', [
    { path: [field], message: `There is no ${noun} "${targetId}". ${suggestName(targetId, ids)}` },
  ]);
}
