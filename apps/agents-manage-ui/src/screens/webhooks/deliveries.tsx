import { useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Paged } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Link } from '../../routing/link.tsx';
import { Badge } from '../../ui/badge.tsx';
import { List } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { formatDuration } from '../messages/figures.ts';
import { EVENT_LABELS, type EventType } from './destination.ts';

const STATUSES = {
  pending: { tone: 'warning', children: 'Sending' },
  delivered: { tone: 'success', children: 'Delivered' },
  failed: { tone: 'danger', children: 'Failed' },
} as const;

interface Delivery {
  id: string;
  type: EventType;
  conversationId: string | null;
  status: keyof typeof STATUSES;
  attempts: number;
  error: string | null;
  durationMs: number | null;
  createdAt: string;
}

export function Deliveries({ destinationId }: { destinationId: string }): ReactNode {
  const { path } = useProject();
  const query = useQuery({
    queryKey: [path, 'webhook-deliveries', destinationId],
    queryFn: ({ signal }) =>
      api.get<Paged<Delivery>>(`${path}/webhook-destinations/${destinationId}/deliveries`, {
        query: { limit: 50 },
        signal,
      }),
    refetchInterval: 3000,
  });
  return (
    <Loaded query={query}>
      {({ data }) =>
        data.length === 0 ? (
          <EmptyState
            icon={Inbox}
            tone="neutral"
            title="Nothing sent yet"
            description="Events appear here as they happen. Tests, and chats with unsaved edits, do not."
          />
        ) : (
          <List>
            {data.map((delivery) => (
              <DeliveryRow key={delivery.id} delivery={delivery} />
            ))}
          </List>
        )
      }
    </Loaded>
  );
}

function DeliveryRow({ delivery }: { delivery: Delivery }): ReactNode {
  const { type, conversationId, status, attempts, error, durationMs } = delivery;
  const { href } = useProject();
  return (
    <li className="flex items-start gap-3 px-4 py-2.5">
      <span className="w-18 shrink-0">
        <Badge {...STATUSES[status]} />
      </span>
      <div className="min-w-0 flex-1">
        <p className="font-medium">{EVENT_LABELS[type]}</p>
        {error && <p className="wrap-anywhere text-danger">{error}</p>}
        <p className="text-muted text-xs">
          <RelativeTime value={delivery.createdAt} />
          {attempts > 1 && ` · ${attempts} attempts`}
          {!!durationMs && ` · ${formatDuration(durationMs)}`}
        </p>
      </div>
      {conversationId && (
        <Link
          href={href('conversation', conversationId)}
          className="text-accent-ink text-xs leading-5 hover:underline"
        >
          Conversation
        </Link>
      )}
    </li>
  );
}
