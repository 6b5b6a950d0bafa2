import { Plus, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useProblems } from '../../../draft/use-draft.ts';
import { Badge, IconTile } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { Menu, MenuItem } from '../../../ui/menu.tsx';
import { connect } from '../graph/edits.ts';
import {
  EDGE_LISTS,
  type EdgeKind,
  type Graph,
  type GraphEdge,
  type GraphNode,
  isTool,
} from '../graph/graph.ts';
import { NODE_LOOKS } from '../kinds.ts';
import { select } from '../selection.ts';
import { useAgentEdits } from '../use-agent-edits.ts';

const WORDS: Record<EdgeKind, { title: string; add: string; none: string }> = {
  use: { title: 'Uses', add: 'Add tool', none: 'Add an MCP server or a function tool to the canvas first.' },
  transfer: {
    title: 'Transfers to',
    add: 'Add transfer',
    none: 'Add another sub-agent to the canvas first.',
  },
  delegate: {
    title: 'Delegates to',
    add: 'Add delegation',
    none: 'Add another sub-agent to the canvas first.',
  },
};

interface ConnectionsProps {
  agentId: string;
  graph: Graph;
  from: GraphNode;
  kind: EdgeKind;
}

/** A sub-agent's edges of one kind, to make and remove without drawing. */
export const Connections = memo(function Connections({
  agentId,
  graph,
  from,
  kind,
}: ConnectionsProps): ReactNode {
  const { edit, remove } = useAgentEdits(agentId);
  const { title, add, none } = WORDS[kind];
  const edges = graph.edges.filter((edge) => edge.kind === kind && edge.from.key === from.key);
  const taken = new Set([from.key, ...edges.map(({ to }) => to.key)]);
  const choices = graph.nodes.filter(
    (node) => (kind === 'use' ? isTool(node) : node.kind === 'subAgent') && !taken.has(node.key),
  );
  return (
    <div className="space-y-1">
      <div className="flex items-center justify-between">
        <h3 className="font-medium">{title}</h3>
        <Menu
          className="max-w-72"
          trigger={
            <Button size="sm" variant="ghost" icon={Plus} className="h-6 px-1.5">
              {add}
            </Button>
          }
        >
          {choices.map((node) => (
            <MenuItem
              key={node.key}
              icon={NODE_LOOKS[node.kind].icon}
              onSelect={() => edit((draft) => connect(draft, kind, from.id, node))}
            >
              <span className="truncate">{node.name}</span>
            </MenuItem>
          ))}
          {choices.length === 0 && <MenuItem disabled>{none}</MenuItem>}
        </Menu>
      </div>
      {edges.length > 0 && (
        <ul className="divide-y overflow-hidden rounded-lg border">
          {edges.map((edge) => (
            <Row key={edge.key} edge={edge} onRemove={() => remove({ edge })} />
          ))}
        </ul>
      )}
    </div>
  );
});

function Row({ edge, onRemove }: { edge: GraphEdge; onRemove(): void }): ReactNode {
  const { icon, tone } = NODE_LOOKS[edge.to.kind];
  const [problem] = useProblems([...edge.from.path, EDGE_LISTS[edge.kind], edge.index]);
  return (
    <li className="flex items-center pr-1 hover:bg-subtle">
      <button
        type="button"
        onClick={() => select({ edge: edge.key })}
        className="-outline-offset-2 flex h-9 min-w-0 flex-1 items-center gap-2 px-1.5"
      >
        <IconTile icon={icon} tone={tone} className="size-6 rounded-md *:size-3.5" />
        <span className="truncate">{edge.to.name}</span>
        {problem && (
          <Badge tone="danger" title={problem.message}>
            Fix this
          </Badge>
        )}
      </button>
      <Button
        size="sm"
        variant="ghost"
        icon={X}
        aria-label={`Disconnect ${edge.to.name}`}
        className="w-7 px-0"
        onClick={onRemove}
      />
    </li>
  );
}
