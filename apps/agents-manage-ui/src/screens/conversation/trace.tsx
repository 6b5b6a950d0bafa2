import { useQuery } from '@tanstack/react-query';
import { ChartNoAxesGantt, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../data/api.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { IconButton } from '../../ui/button.tsx';
import { Select } from '../../ui/select.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { useNames } from '../messages/names.ts';
import { outcomeOf, type Span, textIn } from './span.ts';
import { SpanDetail } from './span-detail.tsx';
import { type OpenConversation, usePartOptions } from './use-conversation.ts';
import { Waterfall } from './waterfall.tsx';

const LONGEST_LABEL = 120;

interface Run {
  runId: string;
  spans: Span[];
}

export function Trace({ conversation }: { conversation: OpenConversation }): ReactNode {
  const query = useQuery({
    ...usePartOptions<Run[]>(conversation, 'trace'),
    queryFn: ({ signal }) => api.all<Run>(`${conversation.path}/trace`, { signal }),
  });
  return <Loaded query={query}>{(runs) => <Turns runs={runs} conversation={conversation} />}</Loaded>;
}

function Turns({ runs, conversation }: { runs: Run[]; conversation: OpenConversation }): ReactNode {
  const names = useNames(conversation.agentId);
  const runId = useSearchParam('run');
  const spanId = useSearchParam('span');
  const run = runs.find((each) => each.runId === runId) ?? runs.at(-1);
  const root = run?.spans[0];
  if (!run || !root) return <EmptyState icon={ChartNoAxesGantt} title="No steps were recorded" />;

  const index = runs.indexOf(run);
  const selected = run.spans.find((span) => span.spanId === spanId) ?? root;
  const open = (id: string | undefined): void => setSearchParams({ run: id, span: undefined });
  const options = runs.map(({ runId: value, spans: [first] }, at) => ({
    value,
    label: `Turn ${at + 1}: ${textIn(first?.content['gen_ai.input.messages'])?.slice(0, LONGEST_LABEL) ?? ''}`,
    description: first && outcomeOf(first)?.label,
  }));
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_minmax(0,22rem)]">
      <div className="space-y-3">
        {runs.length > 1 && (
          <div className="flex gap-1">
            <Select aria-label="Turn" value={run.runId} options={options} onChange={open} className="mr-1" />
            <IconButton
              label="Previous turn"
              icon={ChevronLeft}
              disabled={index === 0}
              onClick={() => open(runs[index - 1]?.runId)}
            />
            <IconButton
              label="Next turn"
              icon={ChevronRight}
              disabled={index === runs.length - 1}
              onClick={() => open(runs[index + 1]?.runId)}
            />
          </div>
        )}
        <Waterfall
          key={run.runId}
          root={root}
          spans={run.spans}
          selected={selected}
          names={names}
          onSelect={(span) => setSearchParams({ run: run.runId, span: span.spanId })}
        />
      </div>
      <div className="lg:sticky lg:top-4">
        <SpanDetail span={selected} spans={run.spans} conversationId={conversation.id} names={names} />
      </div>
    </div>
  );
}
