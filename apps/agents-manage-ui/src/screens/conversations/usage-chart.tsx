import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Notice } from '../../ui/badge.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Card } from '../../ui/page.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { formatCost, formatCount, formatDuration } from '../messages/figures.ts';
import { BarChart } from './bar-chart.tsx';
import { type Filters, PERIODS, startOf } from './filters.tsx';

interface Figures {
  runs: number;
  errors: number;
  inputTokens: number;
  outputTokens: number;
  cost: number;
  latencyMs: { p50: number; p95: number } | null;
}

interface Usage {
  bucket: string;
  buckets: (Figures & { start: string })[];
  totals: Figures;
}

interface Metric {
  name: string;
  colour: string;
  of(figures: Figures): number;
  format(value: number): string;
  note(figures: Figures): string;
}

const RUNS: Metric = {
  name: 'Runs',
  colour: 'text-accent',
  of: ({ runs }) => runs,
  format: formatCount,
  note: () => 'one for each message',
};

const METRICS: Metric[] = [
  RUNS,
  {
    name: 'Errors',
    colour: 'text-danger',
    of: ({ errors }) => errors,
    format: formatCount,
    note: ({ errors, runs }) => `${Number(((100 * errors) / (runs || 1)).toPrecision(2))}% of runs`,
  },
  {
    name: 'Median time to answer',
    colour: 'text-accent',
    of: ({ latencyMs }) => latencyMs?.p50 ?? 0,
    format: (ms) => (ms ? formatDuration(ms) : '–'),
    note: ({ latencyMs }) => (latencyMs ? `95% within ${formatDuration(latencyMs.p95)}` : 'no answers'),
  },
  {
    name: 'Cost',
    colour: 'text-success',
    of: ({ cost }) => cost,
    format: formatCost,
    note: ({ cost, inputTokens, outputTokens }) => {
      const tokens = inputTokens + outputTokens;
      return cost || !tokens ? `${formatCount(tokens)} tokens` : `no price for ${countOf(tokens, 'token')}`;
    },
  },
];

export function UsageChart({ agentId, drafts, period: periodId = '30d' }: Filters): ReactNode {
  const { path } = useProject();
  const [metric, setMetric] = useState(RUNS);
  const period = PERIODS[periodId];
  const { data, error } = useQuery({
    queryKey: [path, 'usage', agentId, drafts, periodId],
    queryFn: async ({ signal }) => {
      const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
      const query = { agentId, drafts, timeZone, from: startOf(period), bucket: period.bucket };
      return (await api.get<Item<Usage>>(`${path}/usage`, { query, signal })).data;
    },
    placeholderData: keepPreviousData,
    refetchInterval: 30_000,
  });
  if (!data && error) return <Notice tone="danger">The chart could not be loaded. {error.message}</Notice>;
  if (!data) return <Skeleton className="h-[286px] rounded-xl" />;

  const dates = new Intl.DateTimeFormat(
    'en',
    data.bucket === 'day' ? { month: 'short', day: 'numeric' } : { timeStyle: 'short' },
  );
  const bars = data.buckets.map((bucket) => ({
    label: dates.format(new Date(bucket.start)),
    value: metric.of(bucket),
    readout: `${metric.format(metric.of(bucket))}${metric === RUNS ? '' : `, ${metric.note(bucket)}`}`,
  }));
  return (
    <Card className="overflow-hidden p-0">
      <fieldset
        aria-label="What the chart shows"
        className="grid grid-cols-2 gap-px border-b bg-line md:grid-cols-4"
      >
        {METRICS.map((each) => (
          <button
            key={each.name}
            type="button"
            aria-pressed={each === metric}
            onClick={() => setMetric(each)}
            className="-outline-offset-2 grid content-start gap-0.5 bg-subtle px-4 py-3 text-left hover:bg-surface aria-pressed:bg-surface aria-pressed:shadow-[inset_0_-2px_var(--accent)]"
          >
            <span className="text-muted text-xs">{each.name}</span>
            <span className="font-semibold text-xl tabular-nums tracking-tight">
              {each.format(each.of(data.totals))}
            </span>
            <span className="text-faint text-xs">{each.note(data.totals)}</span>
          </button>
        ))}
      </fieldset>
      <div className="p-4">
        <BarChart
          label={`${metric.name} by ${data.bucket}, ${period.label.toLowerCase()}`}
          bars={bars}
          format={metric.format}
          className={metric.colour}
        />
      </div>
    </Card>
  );
}
