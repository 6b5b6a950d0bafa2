import { useReactFlow } from '@xyflow/react';
import { Hand, Maximize, Minus, Network, Plus, Webhook } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { IconTile } from '../../../ui/badge.tsx';
import { IconButton } from '../../../ui/button.tsx';
import { EDGE_KINDS } from '../graph/graph.ts';
import { EDGE_LOOKS, NODE_LOOKS } from '../kinds.ts';
import { EdgeLine } from './canvas-edge.tsx';

export const ADDABLE_KINDS = ['subAgent', 'mcpTool', 'functionTool'] as const;
export type AddableKind = (typeof ADDABLE_KINDS)[number];
export const DRAGGED_KIND = 'application/x-tandem-node';

/** Leaves room for the palette and the legend. */
export const FIT = { maxZoom: 1, padding: { x: '28px', y: '76px' } } as const;

const BAR = 'absolute z-10 flex items-center rounded-xl border bg-raised p-1 shadow-xs';

export const Palette = memo(function Palette({ onAdd }: { onAdd(kind: AddableKind): void }): ReactNode {
  return (
    <fieldset aria-label="Add to the canvas" className={`${BAR} top-3 left-3`}>
      <span className="px-2 text-faint text-xs max-sm:hidden">Add</span>
      {ADDABLE_KINDS.map((kind) => {
        const { label, icon, tone } = NODE_LOOKS[kind];
        return (
          <button
            key={kind}
            type="button"
            draggable
            aria-label={`Add ${label}`}
            title="Click, or drag onto the canvas"
            onClick={() => onAdd(kind)}
            onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED_KIND, kind)}
            className="flex h-8 cursor-grab items-center gap-1.5 whitespace-nowrap rounded-lg pr-2.5 pl-1 font-medium hover:bg-hover max-sm:text-xs"
          >
            <IconTile icon={icon} tone={tone} className="size-6 rounded-md *:size-3.5" />
            {label}
          </button>
        );
      })}
    </fieldset>
  );
});

export const Legend = memo(function Legend(): ReactNode {
  return (
    <ul
      aria-label="Legend"
      className={`${BAR} right-3 bottom-6 h-9.5 gap-4 px-3 text-muted text-xs @max-lg:hidden`}
    >
      {EDGE_KINDS.map((kind) => (
        <li key={kind} title={EDGE_LOOKS[kind].meaning} className="flex items-center gap-1.5">
          <svg aria-hidden width={30} height={10}>
            <EdgeLine kind={kind} path="M1 5H29" />
          </svg>
          {EDGE_LOOKS[kind].label}
        </li>
      ))}
      {Object.entries({ Hook: Webhook, Approval: Hand }).map(([label, Icon]) => (
        <li key={label} className="flex @max-2xl:hidden items-center gap-1.5">
          <Icon className="size-3.5" />
          {label}
        </li>
      ))}
    </ul>
  );
});

export const ViewControls = memo(function ViewControls({ onTidy }: { onTidy(): void }): ReactNode {
  const flow = useReactFlow();
  return (
    <div className={`${BAR} bottom-6 left-3`}>
      <IconButton size="sm" label="Zoom out" icon={Minus} onClick={() => flow.zoomOut()} />
      <IconButton size="sm" label="Zoom in" icon={Plus} onClick={() => flow.zoomIn()} />
      <IconButton size="sm" label="Show everything" icon={Maximize} onClick={() => flow.fitView(FIT)} />
      <IconButton size="sm" label="Tidy up" icon={Network} onClick={onTidy} />
    </div>
  );
});
