import type { AgentDefinition } from '@tandem/agents-core/definition';
import { Spline, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile } from '../../../ui/badge.tsx';
import { describeEdge, EDGE_LOOKS, NODE_LOOKS } from '../kinds.ts';
import type { Selection } from '../selection.ts';

type PaneHeaderProps = Selection & { agent: AgentDefinition; children?: ReactNode };

/** Says what is selected. Its children are actions. */
export function PaneHeader({ agent, node, edge, children }: PaneHeaderProps): ReactNode {
  const { label, icon, tone } = node
    ? NODE_LOOKS[node.kind]
    : edge
      ? { label: EDGE_LOOKS[edge.kind].label, icon: Spline, tone: 'neutral' as const }
      : { label: 'Agent', icon: Users, tone: 'accent' as const };
  const { id, name } = node ?? agent;
  return (
    <header className="flex items-center gap-3 py-3 pr-2 pl-4">
      <IconTile icon={icon} tone={tone} className="size-9" />
      <div className="min-w-0 flex-1">
        <h2 className="wrap-anywhere line-clamp-2 font-semibold text-base leading-5">
          {edge ? describeEdge(edge) : name}
        </h2>
        <p className="truncate text-muted text-xs">
          {label}
          {!edge && (
            <>
              {' · '}
              <span className="font-mono">{id}</span>
            </>
          )}
        </p>
      </div>
      <div className="flex">{children}</div>
    </header>
  );
}
