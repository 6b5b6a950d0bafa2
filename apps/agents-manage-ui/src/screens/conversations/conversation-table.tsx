import { lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition } from '../../draft/use-draft.ts';
import { Link } from '../../routing/link.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Table } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { formatCost, formatCount } from '../messages/figures.ts';
import { type Conversation, StatusBadge } from './conversation.tsx';

const FIGURE = 'text-right text-muted tabular-nums max-lg:hidden';

export function ConversationTable({ conversations }: { conversations: Conversation[] }): ReactNode {
  const { href } = useProject();
  const { agents } = useDefinition();
  return (
    <Table aria-label="Conversations" className="whitespace-nowrap">
      <thead>
        <tr>
          <th className="w-full">Conversation</th>
          <th className="max-md:hidden">Agent</th>
          <th>Status</th>
          <th className={FIGURE}>Turns</th>
          <th className={FIGURE}>Tokens</th>
          <th className={FIGURE}>Cost</th>
          <th className="text-right max-sm:hidden">Last active</th>
        </tr>
      </thead>
      <tbody>
        {conversations.map(({ id, title, agentId, status, isDraft, turns, cost, updatedAt, ...tokens }) => (
          <tr key={id} className="relative hover:bg-subtle">
            <td className="max-w-0">
              <div className="flex items-center gap-2">
                <Link
                  href={href('conversation', id)}
                  className="after:-outline-offset-2 truncate font-medium outline-none after:absolute after:inset-0 after:outline-accent focus-visible:after:outline-2"
                >
                  {title.trim() || id}
                </Link>
                {isDraft && <Badge className="max-sm:hidden">Unsaved edits</Badge>}
              </div>
              <RelativeTime value={updatedAt} className="text-muted text-xs sm:hidden" />
            </td>
            <td className="max-w-48 truncate text-muted max-md:hidden">
              {lookUp(agents, agentId)?.name || agentId}
            </td>
            <td>
              <StatusBadge status={status} />
            </td>
            <td className={FIGURE}>{turns}</td>
            <td className={FIGURE}>{formatCount(tokens.inputTokens + tokens.outputTokens)}</td>
            <td className={FIGURE}>{formatCost(cost)}</td>
            <td className="text-right text-muted max-sm:hidden">
              <RelativeTime value={updatedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
