import { Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import { CircleAlert, LoaderCircle, Play, Webhook } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Badge, IconTile } from '../../../ui/badge.tsx';
import { cn } from '../../../ui/cn.ts';
import { countOf } from '../../../ui/count-of.ts';
import type { GraphNode } from '../graph/graph.ts';
import { NODE_LOOKS } from '../kinds.ts';
import type { Mark } from '../use-marks.ts';
import type { Light } from './lights.ts';

export type FlowNode = Node<{ node: GraphNode; mark: Mark; light?: Light }>;

const Card = memo(function Card({
  data,
  selected,
}: Pick<NodeProps<FlowNode>, 'data' | 'selected'>): ReactNode {
  const { node, mark, light } = data;
  const { label, icon, tone } = NODE_LOOKS[node.kind];
  return (
    <div
      data-light={light}
      className={cn(
        'size-full rounded-xl border border-line-strong bg-raised p-[11px] shadow-xs hover:border-faint',
        (node.kind === 'agent' || node.kind === 'externalAgent') && 'border-dashed',
        selected && 'border-accent ring-3 ring-accent/25 hover:border-accent',
        light && 'border-success hover:border-success',
        light === 'active' && 'ring-4 ring-success/25',
        mark.problem && 'border-danger hover:border-danger',
      )}
    >
      <div className="flex items-center gap-2.5">
        <IconTile
          icon={light === 'active' ? LoaderCircle : icon}
          tone={tone}
          className={cn(light === 'active' && 'motion-safe:*:animate-spin')}
        />
        <div className="min-w-0">
          <p className="truncate font-semibold leading-4">{node.name}</p>
          <p className={cn('truncate text-xs', mark.warning ? 'text-warning' : 'text-muted')}>
            {node.isDefault ? (
              <span className="flex items-center gap-1 font-medium text-accent-ink">
                <Play className="size-2.5 fill-current" />
                Answers first
              </span>
            ) : (
              (mark.warning ?? label)
            )}
          </p>
        </div>
      </div>
      {node.kind === 'subAgent' && (
        <p
          className={cn(
            'wrap-anywhere mt-2.5 line-clamp-2 text-xs',
            node.description ? 'text-muted' : 'text-faint',
          )}
        >
          {node.description ?? 'No description yet'}
        </p>
      )}
      <div className="-top-3 absolute inset-x-2 flex gap-1 *:rounded-full *:border *:border-current/25">
        {mark.problem && (
          <Badge tone="danger" icon={CircleAlert} title={mark.problem}>
            Fix this
          </Badge>
        )}
        {mark.hooks.length > 0 && (
          <Badge
            icon={Webhook}
            className="ml-auto bg-raised"
            title={mark.hooks.map(({ name }) => name).join(', ')}
          >
            {countOf(mark.hooks.length, 'hook')}
          </Badge>
        )}
      </div>
      <Handle type="target" position={Position.Top} isConnectableStart={false} />
      {node.kind === 'subAgent' && (
        <Handle type="source" position={Position.Bottom} title="Drag to connect" />
      )}
    </div>
  );
});

export function CanvasNode({ data, selected }: NodeProps<FlowNode>): ReactNode {
  return <Card data={data} selected={selected} />;
}
