import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, MessagesSquare, SearchX } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { api, type Item, type Paged } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Page, PageHeader } from '../../ui/page.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import type { Conversation } from './conversation.tsx';
import { ConversationTable } from './conversation-table.tsx';
import { clearFilters, FilterBar, PERIODS, startOf, useFilters } from './filters.tsx';
import { UsageChart } from './usage-chart.tsx';

const PAGE_SIZE = 50;

interface Listing {
  conversations: Conversation[];
  pagination: Paged<Conversation>['pagination'];
}

export default function ConversationsScreen(): ReactNode {
  const { path, href } = useProject();
  const filters = useFilters();
  const page = Math.max(1, Number.parseInt(useSearchParam('page') ?? '', 10) || 1);
  const top = useRef<HTMLDivElement>(null);
  const listing = useQuery({
    queryKey: [path, 'conversations', filters, page],
    queryFn: async ({ signal }) => {
      const { period, ...others } = filters;
      const query = { ...others, from: period && startOf(PERIODS[period]), page, limit: PAGE_SIZE };
      return (await api.get<Item<Listing>>(`${path}/conversations`, { query, signal })).data;
    },
    placeholderData: keepPreviousData,
    refetchInterval: page === 1 && 10_000,
  });
  const isNarrowed = page > 1 || Object.values(filters).some(Boolean);
  const hasNone = !isNarrowed && !listing.isPlaceholderData && listing.data?.pagination.total === 0;

  function turnTo(next: number): void {
    setSearchParams({ page: next > 1 ? next : undefined });
    top.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Page width="wide">
      <PageHeader title="Conversations" description="What people asked, and what your agents did about it." />
      {hasNone ? (
        <EmptyState
          icon={MessagesSquare}
          title="No conversations yet"
          description="Every chat with your agents is kept here, with each step that they took. Open an agent and try it to see the first."
          action={
            <ButtonLink variant="primary" href={href('agents')}>
              Choose an agent
            </ButtonLink>
          }
        />
      ) : (
        <>
          <UsageChart {...filters} />
          <div className="space-y-3" aria-busy={listing.isPlaceholderData}>
            <div ref={top} className="scroll-mt-4">
              <FilterBar filters={filters} />
            </div>
            <Loaded query={listing}>
              {({ conversations, pagination }) =>
                conversations.length > 0 ? (
                  <>
                    <ConversationTable conversations={conversations} />
                    <Pager {...pagination} onTurn={turnTo} />
                  </>
                ) : (
                  <EmptyState
                    icon={SearchX}
                    tone="neutral"
                    title="No conversation matches"
                    description="Try other words, or fewer filters."
                    action={<Button onClick={clearFilters}>Clear filters</Button>}
                  />
                )
              }
            </Loaded>
          </div>
        </>
      )}
    </Page>
  );
}

function Pager({
  page,
  pages,
  total,
  onTurn,
}: Listing['pagination'] & { onTurn(page: number): void }): ReactNode {
  return (
    <nav aria-label="Pages" className="flex items-center gap-2">
      <p role="status" className="mr-auto text-muted text-xs">
        {countOf(total, 'conversation')}
        {pages > 1 && `, page ${page} of ${pages}`}
      </p>
      {pages > 1 && (
        <>
          <Button size="sm" icon={ChevronLeft} disabled={page === 1} onClick={() => onTurn(page - 1)}>
            Newer
          </Button>
          <Button size="sm" disabled={page === pages} onClick={() => onTurn(page + 1)}>
            Older <ChevronRight />
          </Button>
        </>
      )}
    </nav>
  );
}
