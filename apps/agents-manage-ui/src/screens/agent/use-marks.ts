import { lookUp, type Path, type ProjectDefinition } from '@tandem/agents-core/definition';
import { useQueries } from '@tanstack/react-query';
import { useDeferredValue, useMemo } from 'react';
import { useProject } from '../../data/project.ts';
import { problemsOf, problemsUnder } from '../../draft/problems.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { applyingHooks, type HookTarget } from '../hooks/applying-hooks.ts';
import { type Health, healthQuery } from '../mcp-servers/server-health.ts';
import { type Graph, type GraphEdge, type GraphNode, isTool } from './graph/graph.ts';
import { useShared } from './use-shared.ts';

/** What there is to say about a node or an edge, beyond what it is. */
export interface Mark {
  hooks: { id: string; name: string }[];
  problem?: string;
  warning?: string;
  needsApproval?: boolean;
}

/** By the key of the node or edge. */
export type Marks = Record<string, Mark>;

export const NO_MARK: Mark = { hooks: [] };

/** Marks may lag a moment behind the draft, so that they never hold up typing. */
export function useMarks(agentId: string, graph: Graph): Marks {
  const [scope, draft] = [useProject(), useDraft()];
  const project = useDeferredValue(useDefinition());
  const servers = graph.nodes.filter(({ kind }) => kind === 'mcpTool');
  // Opening a canvas calls no MCP server, unless its tools' names decide which hooks apply.
  const enabled = Object.values(project.hooks ?? {}).some(({ tools }) => tools);
  const checks = useQueries({
    queries: servers.map(({ id }) => ({ ...healthQuery(scope, draft, id), enabled })),
  });
  const healths = useShared(Object.fromEntries(servers.map(({ key }, index) => [key, checks[index]?.data])));
  return useShared(
    useMemo(() => marksOf(project, agentId, graph, healths), [project, agentId, graph, healths]),
  );
}

function marksOf(
  project: ProjectDefinition,
  agentId: string,
  { nodes, edges }: Graph,
  healths: Record<string, Health | undefined>,
): Marks {
  const agent = lookUp(project.agents, agentId);
  const problems = problemsOf(project);
  const reached = new Set(edges.map(({ to }) => to.key));

  const hooksOf = (target: HookTarget): Mark['hooks'] =>
    applyingHooks(project, agentId, target).map(({ id, name }) => ({ id, name }));

  function markNode(node: GraphNode): Mark {
    const health = healths[node.key];
    const toolNames = health?.status === 'healthy' ? health.tools.map(({ name }) => name) : undefined;
    const tool = node.kind === 'functionTool' ? lookUp(agent?.functionTools, node.id) : undefined;
    const paths: Path[] = tool ? [node.path, ['functions', tool.functionId]] : [node.path];
    return {
      hooks: isTool(node) ? hooksOf({ kind: 'tool', toolId: node.id, toolNames }) : [],
      problem: paths.flatMap((path) => problemsUnder(problems, path))[0]?.message,
      warning: health?.error ? 'Cannot connect' : warningOf(node, reached.has(node.key)),
    };
  }

  function markEdge({ kind, from, to, index }: GraphEdge): Mark {
    if (kind !== 'use') return { hooks: to.kind === 'subAgent' ? hooksOf({ kind, targetId: to.id }) : [] };
    const policies = lookUp(agent?.subAgents, from.id)?.canUse?.[index]?.toolPolicies ?? {};
    return { hooks: [], needsApproval: Object.values(policies).some((policy) => policy.needsApproval) };
  }

  return Object.fromEntries([
    ...nodes.map((node) => [node.key, markNode(node)]),
    ...edges.map((edge) => [edge.key, markEdge(edge)]),
  ]);
}

function warningOf({ kind, isDefault }: GraphNode, reached: boolean): string | undefined {
  if (kind === 'agent' || kind === 'externalAgent') return 'No effect yet';
  return reached || isDefault ? undefined : 'Not connected';
}
