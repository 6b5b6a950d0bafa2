import type { Graph, GraphEdge } from '../graph/graph.ts';
import { type Positions, sizeOf } from '../graph/layout.ts';
import { describeEdge, NODE_LOOKS } from '../kinds.ts';
import { type Marks, NO_MARK } from '../use-marks.ts';
import type { FlowEdge } from './canvas-edge.tsx';
import type { FlowNode } from './canvas-node.tsx';
import type { Light } from './lights.ts';

export interface Scene {
  graph: Graph;
  marks: Marks;
  lights: Map<string, Light>;
  selectedKey?: string;
}

export function flowNodesOf({ graph, marks, lights, selectedKey }: Scene, positions: Positions): FlowNode[] {
  return graph.nodes.map((node) => ({
    id: node.key,
    type: 'component',
    position: positions[node.key] ?? { x: 0, y: 0 },
    ...sizeOf(node),
    measured: sizeOf(node),
    selected: node.key === selectedKey,
    ariaLabel: `${NODE_LOOKS[node.kind].label} ${node.name}`,
    data: { node, mark: marks[node.key] ?? NO_MARK, light: lights.get(node.key) },
  }));
}

export function flowEdgesOf({ graph, marks, lights, selectedKey }: Scene): FlowEdge[] {
  const pairOf = ({ from, to }: GraphEdge): string => [from.key, to.key].sort().join();
  const pairs = new Map<string, GraphEdge[]>();
  for (const edge of graph.edges) pairs.set(pairOf(edge), [...(pairs.get(pairOf(edge)) ?? []), edge]);
  return [...pairs.values()].flatMap((parallel) =>
    parallel.map((edge, index) => ({
      id: edge.key,
      type: 'relation',
      source: edge.from.key,
      target: edge.to.key,
      selected: edge.key === selectedKey,
      ariaLabel: describeEdge(edge),
      data: {
        kind: edge.kind,
        lane: index - (parallel.length - 1) / 2,
        mark: marks[edge.key] ?? NO_MARK,
        light: lights.get(edge.key),
      },
    })),
  );
}
