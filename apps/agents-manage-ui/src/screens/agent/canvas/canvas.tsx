import '@xyflow/react/dist/base.css';
import {
  Background,
  type Connection,
  type Edge,
  type EdgeChangeset,
  type NodeChangeset,
  ReactFlow,
  useReactFlow,
} from '@xyflow/react';
import { Bot } from 'lucide-react';
import {
  type DragEvent,
  type KeyboardEvent,
  memo,
  type ReactNode,
  useEffect,
  useMemo,
  useState,
} from 'react';
import { Button } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/states.tsx';
import { toast } from '../../../ui/toast.tsx';
import type { Activity } from '../../try-it/try-it-panel.tsx';
import { connect } from '../graph/edits.ts';
import {
  type Component,
  edgeKey,
  type Graph,
  type GraphEdge,
  nextEdgeKind,
  nodeKey,
} from '../graph/graph.ts';
import { arrange, type Point, type Positions, sizeOf } from '../graph/layout.ts';
import { type Selection, select } from '../selection.ts';
import { useAgentEdits } from '../use-agent-edits.ts';
import type { Marks } from '../use-marks.ts';
import { useShared } from '../use-shared.ts';
import { AddDialog } from './add-dialog.tsx';
import { ArrowHeads, CanvasEdge, type FlowEdge } from './canvas-edge.tsx';
import { CanvasNode, type FlowNode } from './canvas-node.tsx';
import { flowEdgesOf, flowNodesOf } from './flow-elements.ts';
import { lightsOf } from './lights.ts';
import {
  ADDABLE_KINDS,
  type AddableKind,
  DRAGGED_KIND,
  FIT,
  Legend,
  Palette,
  ViewControls,
} from './overlays.tsx';
import { usePositions } from './use-positions.ts';
import { useReveal, viewOf } from './use-reveal.ts';
import { useStableCallback } from './use-stable-callback.ts';

const NODE_TYPES = { component: CanvasNode };
const EDGE_TYPES = { relation: CanvasEdge };

interface CanvasProps extends Selection {
  agentId: string;
  graph: Graph;
  marks: Marks;
  stored: Positions;
  activity?: Activity;
}

export const Canvas = memo(function Canvas(props: CanvasProps): ReactNode {
  const { agentId, graph, marks, stored, activity, node, edge } = props;
  const flow = useReactFlow();
  const { edit, remove } = useAgentEdits(agentId);
  const { positions, slide, move } = usePositions(agentId, graph, stored);
  const [adding, setAdding] = useState<{ kind: AddableKind; at?: Point }>();
  const [firstView] = useState(() =>
    graph.nodes.length > 0 ? viewOf(graph.nodes.length, node?.key) : undefined,
  );
  const selectedKey = (node ?? edge)?.key;
  const scene = useMemo(
    () => ({ graph, marks, selectedKey, lights: lightsOf(graph, activity) }),
    [graph, marks, selectedKey, activity],
  );
  const nodes = useShared(flowNodesOf(scene, positions));
  const edges = useShared(useMemo(() => flowEdgesOf(scene), [scene]));
  useReveal(nodes.find(({ selected }) => selected));

  const onNodesChange = useStableCallback((changes: NodeChangeset<FlowNode>) => {
    for (const { id, position, dragging } of changes.getByType('position'))
      if (position) (dragging ? slide : move)({ [id]: position });
    for (const { id, selected } of changes.getByType('select')) if (selected) select({ node: id });
  });

  function drawn({ source, target }: Connection | Edge): Pick<GraphEdge, 'kind' | 'from' | 'to'> | undefined {
    const [from, to] = [source, target].map((key) => graph.nodes.find((each) => each.key === key));
    const kind = from && to && nextEdgeKind(graph, from, to);
    return kind && { kind, from, to };
  }
  const isValidConnection = useStableCallback((line: Connection | Edge) => drawn(line) !== undefined);
  const onConnect = useStableCallback((line: Connection) => {
    const made = drawn(line);
    if (!made) return;
    edit((agent) => connect(agent, made.kind, made.from.id, made.to));
    select({ edge: edgeKey(made.kind, made.from.id, made.to) });
  });

  function rearrange(next: Positions): void {
    move(next);
    requestAnimationFrame(() => flow.fitView(FIT));
  }
  const undoTidy = useStableCallback(rearrange);
  const onTidy = useStableCallback(() => {
    rearrange(arrange(graph));
    toast('Tidied up', { id: 'tidy', action: { label: 'Put back', onClick: () => undoTidy(positions) } });
  });
  useEffect(() => () => void toast.dismiss('tidy'), []);

  const onAdd = useStableCallback((kind: AddableKind) => setAdding({ kind }));

  function onDrop(event: DragEvent): void {
    const kind = ADDABLE_KINDS.find((each) => each === event.dataTransfer.getData(DRAGGED_KIND));
    if (!kind) return;
    event.preventDefault();
    const { x, y } = flow.screenToFlowPosition({ x: event.clientX, y: event.clientY });
    const { width, height } = sizeOf({ kind });
    setAdding({ kind, at: { x: x - width / 2, y: y - height / 2 } });
  }

  function onAdded(added: Component): void {
    if (adding?.at) move({ [nodeKey(added)]: adding.at });
    select({ node: nodeKey(added) });
    setAdding(undefined);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Delete' || key === 'Backspace') remove({ node, edge });
    if (key === 'Escape') select({});
  }

  const subAgents = graph.nodes.filter(({ kind }) => kind === 'subAgent');
  const user = subAgents.length === 1 ? subAgents[0] : subAgents.find(({ key }) => key === node?.key);
  return (
    <div className="agent-canvas @container relative h-full">
      <ArrowHeads />
      <Palette onAdd={onAdd} />
      <ReactFlow
        aria-label="Canvas"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        onNodesChange={onNodesChange}
        onEdgesChange={selectEdge}
        onNodeClick={openNode}
        onEdgeClick={openEdge}
        onPaneClick={selectAgent}
        onConnect={onConnect}
        isValidConnection={isValidConnection}
        onDragOver={allowDrop}
        onDrop={onDrop}
        onKeyDown={onKeyDown}
        fitView={firstView !== undefined}
        fitViewOptions={firstView}
        minZoom={0.05}
        maxZoom={1.5}
        selectNodesOnDrag={false}
        deleteKeyCode={null}
        selectionKeyCode={null}
        multiSelectionKeyCode={null}
        panActivationKeyCode={null}
      >
        <Background gap={20} size={1.5} />
      </ReactFlow>
      {graph.nodes.length === 0 ? (
        <EmptyState
          className="pointer-events-none absolute inset-0 justify-center border-0 [&_button]:pointer-events-auto"
          icon={Bot}
          title="Start with a sub-agent"
          description="A sub-agent has one job, a prompt and its own tools. Add more later, and connect them so they can pass work on."
          action={
            <Button variant="primary" onClick={() => onAdd('subAgent')}>
              Add the first sub-agent
            </Button>
          }
        />
      ) : (
        <>
          <ViewControls onTidy={onTidy} />
          <Legend />
        </>
      )}
      {adding && (
        <AddDialog
          kind={adding.kind}
          agentId={agentId}
          userId={user?.id}
          onAdded={onAdded}
          onClose={() => setAdding(undefined)}
        />
      )}
    </div>
  );
});

function selectAgent(): void {
  select({});
}

// Clicking what is selected already is no change to React Flow, but should still open its pane.
const openNode = (_click: unknown, { id }: FlowNode): void => select({ node: id });
const openEdge = (_click: unknown, { id }: FlowEdge): void => select({ edge: id });

function selectEdge(changes: EdgeChangeset<FlowEdge>): void {
  for (const { id, selected } of changes.getByType('select')) if (selected) select({ edge: id });
}

function allowDrop(event: DragEvent): void {
  if (event.dataTransfer.types.includes(DRAGGED_KIND)) event.preventDefault();
}
