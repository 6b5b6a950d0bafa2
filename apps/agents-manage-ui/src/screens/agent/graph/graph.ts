import {
  type AgentDefinition,
  type DelegateTarget,
  lookUp,
  type Path,
  type ProjectDefinition,
  type SubAgentDefinition,
} from '@tandem/agents-core/definition';

export type NodeKind = 'subAgent' | 'mcpTool' | 'functionTool' | 'externalAgent' | 'agent';
export type EdgeKind = 'transfer' | 'delegate' | 'use';

export interface Component {
  kind: NodeKind;
  id: string;
}

export interface GraphNode extends Component {
  /** Unique on the canvas, where a sub-agent and a tool may share an id. Positions are stored by it. */
  key: string;
  name: string;
  description?: string;
  path: Path;
  isDefault: boolean;
}

export interface GraphEdge {
  key: string;
  kind: EdgeKind;
  from: GraphNode;
  to: GraphNode;
  /** Its place in the list that `EDGE_LISTS` names. */
  index: number;
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export const EDGE_LISTS = { transfer: 'canTransferTo', delegate: 'canDelegateTo', use: 'canUse' } as const;
export const EDGE_KINDS = Object.keys(EDGE_LISTS) as EdgeKind[];

export const nodeKey = ({ kind, id }: Component): string => `${kind}:${id}`;
export const edgeKey = (kind: EdgeKind, fromId: string, to: Component): string =>
  `${kind}:${fromId}:${nodeKey(to)}`;
export const isTool = ({ kind }: Component): boolean => kind === 'mcpTool' || kind === 'functionTool';

export function toolOf(agent: AgentDefinition, id: string): Component {
  return { kind: lookUp(agent.functionTools, id) ? 'functionTool' : 'mcpTool', id };
}

function delegateOf(target: DelegateTarget): Component {
  if (typeof target === 'string') return { kind: 'subAgent', id: target };
  return 'agentId' in target
    ? { kind: 'agent', id: target.agentId }
    : { kind: 'externalAgent', id: target.externalAgentId };
}

/** In the order of the sub-agent's own list. */
export function targetsOf(agent: AgentDefinition, subAgent: SubAgentDefinition, kind: EdgeKind): Component[] {
  if (kind === 'use') return subAgent.canUse?.map(({ toolId }) => toolOf(agent, toolId)) ?? [];
  return subAgent[EDGE_LISTS[kind]]?.map(delegateOf) ?? [];
}

function nodeOf(project: ProjectDefinition, agent: AgentDefinition, { kind, id }: Component): GraphNode {
  const homes: Record<NodeKind, [Path, Record<string, { name: string; description?: string }> | undefined]> =
    {
      subAgent: [['agents', agent.id, 'subAgents'], agent.subAgents],
      functionTool: [['agents', agent.id, 'functionTools'], agent.functionTools],
      mcpTool: [['tools'], project.tools],
      externalAgent: [['externalAgents'], project.externalAgents],
      agent: [['agents'], project.agents],
    };
  const [path, components] = homes[kind];
  const component = lookUp(components, id);
  return {
    key: nodeKey({ kind, id }),
    kind,
    id,
    name: component?.name || id,
    description: component?.description,
    path: [...path, id],
    isDefault: kind === 'subAgent' && agent.defaultSubAgentId === id,
  };
}

/** MCP servers belong to the project, so only those in use are drawn, and those in `looseServerIds`. */
export function graphOf(
  project: ProjectDefinition,
  agent: AgentDefinition,
  looseServerIds: readonly string[] = [],
): Graph {
  const nodes = new Map<string, GraphNode>();
  const add = (component: Component): GraphNode => {
    const node = nodes.get(nodeKey(component)) ?? nodeOf(project, agent, component);
    nodes.set(node.key, node);
    return node;
  };
  for (const id of Object.keys(agent.subAgents ?? {})) add({ kind: 'subAgent', id });
  for (const id of Object.keys(agent.functionTools ?? {})) add({ kind: 'functionTool', id });
  const edges = Object.values(agent.subAgents ?? {}).flatMap((subAgent) =>
    EDGE_KINDS.flatMap((kind) =>
      targetsOf(agent, subAgent, kind).map((to, index) => ({
        key: edgeKey(kind, subAgent.id, to),
        kind,
        from: add({ kind: 'subAgent', id: subAgent.id }),
        to: add(to),
        index,
      })),
    ),
  );
  for (const id of looseServerIds) if (lookUp(project.tools, id)) add({ kind: 'mcpTool', id });
  return { nodes: [...nodes.values()], edges };
}

/** The kind of edge that drawing a line makes, or nothing if no new one can join the two. */
export function nextEdgeKind({ edges }: Graph, from: Component, to: Component): EdgeKind | undefined {
  if (from.kind !== 'subAgent' || nodeKey(from) === nodeKey(to)) return undefined;
  const kinds: EdgeKind[] = isTool(to) ? ['use'] : to.kind === 'subAgent' ? ['transfer', 'delegate'] : [];
  return kinds.find((kind) => !edges.some(({ key }) => key === edgeKey(kind, from.id, to)));
}
