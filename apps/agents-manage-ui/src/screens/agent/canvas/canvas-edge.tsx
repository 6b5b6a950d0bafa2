import { type Edge, type EdgeProps, type InternalNode, useInternalNode } from '@xyflow/react';
import { Hand, type LucideIcon, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import type { EdgeKind } from '../graph/graph.ts';
import type { Box, Point } from '../graph/layout.ts';
import type { Mark } from '../use-marks.ts';
import { routeEdge } from './edge-route.ts';
import type { Light } from './lights.ts';

export type FlowEdge = Edge<{ kind: EdgeKind; lane: number; mark: Mark; light?: Light }>;

const boxOf = ({ position, width = 0, height = 0 }: InternalNode): Box => ({ ...position, width, height });

export function CanvasEdge({ source, target, data }: EdgeProps<FlowEdge>): ReactNode {
  const [from, to] = [useInternalNode(source), useInternalNode(target)];
  if (!from || !to || !data) return null;
  const { kind, lane, mark, light } = data;
  const { path, middle } = routeEdge(boxOf(from), boxOf(to), lane);
  return (
    <>
      <EdgeLine kind={kind} path={path} light={light} />
      <path d={path} fill="none" stroke="transparent" strokeWidth={20} />
      {mark.needsApproval && <EdgeBadge at={middle} icon={Hand} label="Asks for approval" />}
      {mark.hooks.length > 0 && (
        <EdgeBadge
          at={middle}
          icon={Webhook}
          label={`Hooks: ${mark.hooks.map(({ name }) => name).join(', ')}`}
        />
      )}
    </>
  );
}

export function EdgeLine({ kind, path, light }: { kind: EdgeKind; path: string; light?: Light }): ReactNode {
  const arrow = `url(#arrow-${light ? 'lit' : 'plain'})`;
  return (
    <path
      d={path}
      className="canvas-edge"
      data-kind={kind}
      data-light={light}
      markerEnd={kind === 'use' ? undefined : arrow}
    />
  );
}

/** What `EdgeLine` refers to. It must be in the page once. */
export function ArrowHeads(): ReactNode {
  return (
    <svg aria-hidden className="absolute size-0">
      {Object.entries({ plain: 'fill-accent-ink', lit: 'fill-success' }).map(([name, fill]) => (
        <marker
          key={name}
          id={`arrow-${name}`}
          markerUnits="userSpaceOnUse"
          markerWidth={10}
          markerHeight={10}
          refX={9}
          refY={5}
          orient="auto"
        >
          <path d="M0 0 10 5 0 10 2 5z" className={fill} />
        </marker>
      ))}
    </svg>
  );
}

function EdgeBadge({ at, icon: Icon, label }: { at: Point; icon: LucideIcon; label: string }): ReactNode {
  return (
    <g transform={`translate(${at.x} ${at.y})`} className="text-muted" pointerEvents="all">
      <title>{label}</title>
      <circle r={11} className="fill-raised stroke-line-strong" />
      <g transform="translate(-6.5 -6.5)">
        <Icon size={13} style={{ width: 13, height: 13 }} />
      </g>
    </g>
  );
}
