import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import type { Graph, GraphEdge, GraphNode } from './graph/graph.ts';

/** With neither, the agent itself is selected. */
export interface Selection {
  node?: GraphNode;
  edge?: GraphEdge;
}

/** The address holds it. `?node=` takes a node's key, or just its id. */
export function useSelection({ nodes, edges }: Graph): Selection {
  const [node, edge] = [useSearchParam('node'), useSearchParam('edge')];
  return {
    node: nodes.find(({ key, id }) => key === node || id === node),
    edge: edges.find(({ key }) => key === edge),
  };
}

/** Takes keys. The pane turns to what was selected, unless it shows code, which follows the selection. */
export function select({ node, edge }: { node?: string; edge?: string }): void {
  const showsCode = new URLSearchParams(location.search).get('pane') === 'code';
  setSearchParams({ node, edge, ...((node || edge) && !showsCode && { pane: undefined }) });
}
