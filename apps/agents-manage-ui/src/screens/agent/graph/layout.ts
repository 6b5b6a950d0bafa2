import { Graph as DagreGraph, layout } from '@dagrejs/dagre';
import type { Component, Graph, GraphNode } from './graph.ts';

export interface Point {
  x: number;
  y: number;
}
export interface Size {
  width: number;
  height: number;
}
export type Box = Point & Size;
/** The top left corner of each node, by its key. */
export type Positions = Record<string, Point>;

export const RANK_GAP = 96;
const GAP = 32;
const MOST_SIDE_BY_SIDE = 6;

/** Fixed, so that nothing has to be measured before it is laid out. */
export function sizeOf({ kind }: Pick<Component, 'kind'>): Size {
  return kind === 'subAgent' ? { width: 208, height: 100 } : { width: 208, height: 56 };
}

/** Downwards from the default sub-agent, or to the right if that would be too wide: nodes stack tighter than they line up. */
export function arrange(graph: Graph): Positions {
  const downwards = arrangeTowards('TB', graph);
  const widest = MOST_SIDE_BY_SIDE * (sizeOf({ kind: 'subAgent' }).width + GAP);
  return Object.values(downwards).every(({ x }) => x < widest) ? downwards : arrangeTowards('LR', graph);
}

function arrangeTowards(rankdir: 'TB' | 'LR', { nodes, edges }: Graph): Positions {
  const graph = new DagreGraph().setGraph({ rankdir, ranksep: RANK_GAP, nodesep: GAP });
  // Cycles are broken by a walk from the first node, which so comes first.
  for (const node of nodes.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault)))
    graph.setNode(node.key, sizeOf(node));
  for (const { from, to } of edges) if (from.key !== to.key) graph.setEdge(from.key, to.key, {});
  layout(graph);
  return Object.fromEntries(
    nodes.map(({ key }) => {
      const { x, y, width, height } = graph.node(key);
      return [key, { x: Math.round(x - width / 2), y: Math.round(y - height / 2) }];
    }),
  );
}

/** Finds room for the nodes that have no position, and moves no other. Gives `known` itself if there are none. */
export function placeMissing(graph: Graph, known: Positions): Positions {
  const missing = graph.nodes.filter(({ key }) => !known[key]);
  if (missing.length === 0) return known;
  if (missing.length === graph.nodes.length) return { ...known, ...arrange(graph) };
  const positions = { ...known };
  for (const node of missing) positions[node.key] = freeSpot(graph, positions, node);
  return positions;
}

function freeSpot({ nodes, edges }: Graph, positions: Positions, node: GraphNode): Point {
  const boxOf = (other: GraphNode): Box[] => {
    const position = positions[other.key];
    return position ? [{ ...position, ...sizeOf(other) }] : [];
  };
  const taken = nodes.flatMap(boxOf);
  const callers = edges.filter(({ to }) => to.key === node.key).map(({ from }) => from);
  const [anchor = { x: 0, y: 0, width: 0, height: 0 }] = [...callers, ...nodes].flatMap(boxOf);

  const spot = {
    x: anchor.x,
    y: anchor.y + anchor.height + RANK_GAP,
    ...sizeOf(node),
  };
  for (const box of taken.toSorted((a, b) => a.x - b.x))
    if (crowds(box, spot)) spot.x = box.x + box.width + GAP;
  return { x: spot.x, y: spot.y };
}

function crowds(a: Box, b: Box): boolean {
  return (
    a.x < b.x + b.width + GAP &&
    b.x < a.x + a.width + GAP &&
    a.y < b.y + b.height + GAP &&
    b.y < a.y + a.height + GAP
  );
}
