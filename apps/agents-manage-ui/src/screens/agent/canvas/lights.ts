import type { Activity } from '../../try-it/try-it-panel.tsx';
import { edgeKey, type Graph, isTool, nodeKey } from '../graph/graph.ts';

/** Going on now, or earlier in this turn. */
export type Light = 'active' | 'visited';

/** By the key of the node or edge. */
export function lightsOf({ edges }: Graph, activity: Activity | undefined): Map<string, Light> {
  const lights = new Map<string, Light>();
  const light = (key: string, active: boolean): void => {
    if (lights.get(key) !== 'active') lights.set(key, active ? 'active' : 'visited');
  };
  for (const { id, active } of activity?.subAgents ?? []) light(nodeKey({ kind: 'subAgent', id }), active);
  for (const { kind, from, to, active } of activity?.handOffs ?? [])
    light(edgeKey(kind, from, { kind: 'subAgent', id: to }), active);
  for (const { subAgentId, toolId, active } of activity?.tools ?? []) {
    const edge = edges.find(({ from, to }) => from.id === subAgentId && isTool(to) && to.id === toolId);
    if (edge) for (const { key } of [edge, edge.to]) light(key, active);
  }
  return lights;
}
