import { type FitViewOptions, useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import { useEffect, useEffectEvent } from 'react';
import type { FlowNode } from './canvas-node.tsx';
import { FIT } from './overlays.tsx';

const FEW_NODES = 12;

/** Everything, unless there is too much to read and one node matters. */
export function viewOf(nodeCount: number, nodeKey: string | undefined): FitViewOptions {
  return nodeKey && nodeCount > FEW_NODES ? { ...FIT, nodes: [{ id: nodeKey }] } : FIT;
}

/** Brings a node into view when it becomes the selected one, as by a link or by being added. */
export function useReveal(selected: FlowNode | undefined): void {
  const flow = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  const reveal = useEffectEvent(() => {
    if (!selected) return;
    const { width, height, transform } = viewportStore.getState();
    const [left, top, zoom] = transform;
    const [x, y] = [left + selected.position.x * zoom, top + selected.position.y * zoom];
    const [right, bottom] = [x + (selected.width ?? 0) * zoom, y + (selected.height ?? 0) * zoom];
    if (x > 0 && y > 0 && right < width && bottom < height) return;
    void flow.fitView(viewOf(flow.getNodes().length, selected.id));
  });
  const id = selected?.id;
  useEffect(() => {
    if (!id) return;
    const frame = requestAnimationFrame(() => reveal());
    return () => cancelAnimationFrame(frame);
  }, [id]);
}
