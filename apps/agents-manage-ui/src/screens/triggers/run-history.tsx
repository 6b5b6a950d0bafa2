import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { CircleStop, History, RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, type Paged } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { Link } from '../../routing/link.tsx';
import { Badge, type Tone } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { List } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';

const STATUSES = {
  pending: { label: 'Waiting', tone: 'neutral' },
  running: { label: 'Running', tone: 'accent' },
  completed: { label: 'Done', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
} satisfies Record<string, { label: string; tone: Tone }>;

interface Invocation {
  id: string;
  status: keyof typeof STATUSES;
  isManual: boolean;
  runAsUserId: string | null;
  message: { text: string };
  attemptNumber: number;
  conversationIds: string[];
  errorMessage: string | null;
  scheduledFor: string;
  completedAt: string | null;
}

const PAGE_SIZE = 8;
const BUSY_REFRESH_MS = 1000;
const IDLE_REFRESH_MS = 5000;

export function refreshRuns(projectPath: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [projectPath, 'invocations'] });
}

export function NoRuns({ hint }: { hint: string }): ReactNode {
  return <EmptyState icon={History} tone="neutral" title="No runs yet" description={hint} className="py-8" />;
}

/** `triggerPath` is the saved trigger in the API. */
export function RunHistory({ triggerPath, hint }: { triggerPath: string; hint: string }): ReactNode {
  const { path, ref } = useProject();
  const [page, setPage] = useState(1);
  const runs = useQuery({
    queryKey: [path, 'invocations', triggerPath, ref, page],
    queryFn: ({ signal }) =>
      api.get<Paged<Invocation>>(`${triggerPath}/invocations`, {
        query: { ref, page, limit: PAGE_SIZE },
        signal,
      }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      state.data?.data.some((run) => !run.completedAt) ? BUSY_REFRESH_MS : IDLE_REFRESH_MS,
  });
  return (
    <Loaded query={runs}>
      {({ data, pagination: { total, pages } }) =>
        total === 0 ? (
          <NoRuns hint={hint} />
        ) : (
          <>
            <List aria-label="Runs">
              {data.map((run) => (
                <RunRow
                  key={run.id}
                  run={run}
                  runPath={`${triggerPath}/invocations/${run.id}`}
                  onRerun={() => setPage(1)}
                />
              ))}
            </List>
            {pages > 1 && (
              <div className="flex items-center gap-2 text-muted text-xs">
                <span className="flex-1">
                  Page {page} of {pages}
                </span>
                <Button size="sm" disabled={page === 1} onClick={() => setPage(page - 1)}>
                  Newer
                </Button>
                <Button size="sm" disabled={page >= pages} onClick={() => setPage(page + 1)}>
                  Older
                </Button>
              </div>
            )}
          </>
        )
      }
    </Loaded>
  );
}

function RunRow({ run, runPath, onRerun }: { run: Invocation; runPath: string; onRerun(): void }): ReactNode {
  const { path, ref, href } = useProject();
  const action = useMutation({
    mutationFn: (name: 'rerun' | 'cancel') => api.post(`${runPath}/${name}`, undefined, { query: { ref } }),
    onSuccess: (_, name) => name === 'rerun' && onRerun(),
    onSettled: () => refreshRuns(path),
  });
  const { label, tone } = STATUSES[run.status];
  const conversationId = run.conversationIds.at(-1);
  const facts = [
    run.isManual && 'by hand',
    run.runAsUserId && `for ${run.runAsUserId}`,
    run.attemptNumber > 1 && `try ${run.attemptNumber}`,
  ];
  const text = run.message.text.slice(0, 200);
  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          {conversationId ? (
            <Link href={href('conversation', conversationId)} className="text-accent-ink hover:underline">
              {text}
            </Link>
          ) : (
            text
          )}
        </p>
        <p className="truncate text-muted text-xs">
          <RelativeTime value={run.scheduledFor} />
          {facts.map((fact) => fact && ` · ${fact}`)}
        </p>
        {run.errorMessage && (
          <p className="wrap-anywhere mt-1 line-clamp-4 text-danger text-xs">{run.errorMessage}</p>
        )}
      </div>
      <Badge tone={tone}>{label}</Badge>
      <IconButton
        label={run.completedAt ? 'Run again' : 'Cancel run'}
        icon={run.completedAt ? RotateCw : CircleStop}
        disabled={action.isPending}
        onClick={() => action.mutate(run.completedAt ? 'rerun' : 'cancel')}
      />
    </li>
  );
}
