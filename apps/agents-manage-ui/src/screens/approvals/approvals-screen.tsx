import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWaitingCalls } from '../../data/approvals.ts';
import { Page, PageHeader } from '../../ui/page.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { WaitingCard } from './waiting-card.tsx';

const MOST_SHOWN = 50;

export default function ApprovalsScreen(): ReactNode {
  const query = useWaitingCalls(MOST_SHOWN);
  return (
    <Page>
      <PageHeader
        title="Approvals"
        description="What your agents want to do, waiting for someone to agree."
      />
      <Loaded query={query}>
        {({ data: calls, pagination: { total } }) =>
          calls.length === 0 ? (
            <EmptyState
              icon={ShieldCheck}
              tone="success"
              title="Nothing is waiting"
              description="When an agent calls a tool that needs approval, or a hook asks for one, the call waits here."
            />
          ) : (
            <>
              <ul className="space-y-4">
                {calls.map((call) => (
                  <WaitingCard key={`${call.conversationId}/${call.toolCallId}`} call={call} />
                ))}
              </ul>
              {total > calls.length && (
                <p className="text-center text-muted">
                  These have waited longest. The other {total - calls.length} follow as you decide.
                </p>
              )}
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
