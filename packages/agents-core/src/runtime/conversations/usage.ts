import { toStorableText } from '../../db/storable.ts';
import type { Store } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';

export const USAGE_BUCKETS = ['minute', 'hour', 'day', 'week'] as const;

export interface UsageQuery {
  scopes: ProjectScope;
  /** Runs count where they started: from `from`, and before `to`. */
  from: Date;
  to: Date;
  bucket: (typeof USAGE_BUCKETS)[number];
  /** Where days and weeks begin. */
  timeZone: string;
  agentId?: string;
  isDraft?: boolean;
}

export interface UsageFigures {
  runs: number;
  errors: number;
  inputTokens: number;
  outputTokens: number;
  cost: number;
  /** Of the runs that have ended, less their waits for approval. */
  latencyMs: { p50: number; p95: number; p99: number } | null;
}

export interface UsageReport {
  buckets: (UsageFigures & { start: Date })[];
  totals: UsageFigures;
}

type Row = Omit<UsageFigures, 'latencyMs'> & {
  startMs: number | null;
  percentiles: [number, number, number] | null;
};

/** Every bucket of the range is there, empty or not. */
export const getUsage =
  ({ $client: sql }: Store) =>
  async ({ scopes, bucket, timeZone, agentId, isDraft, ...range }: UsageQuery): Promise<UsageReport> => {
    const [from, to] = [range.from.toISOString(), range.to.toISOString()];
    // No clock change shortens or lengthens a day by half, so steps of half a bucket meet each one.
    const rows = await sql<Row[]>`
      with buckets as (
        select distinct date_trunc(${bucket}, least(moment, ${to}::timestamptz - interval '1 millisecond'), ${timeZone}) as start
        from generate_series(${from}::timestamptz, ${to}::timestamptz + ${`1 ${bucket}`}::interval, ${`1 ${bucket}`}::interval / 2) as moment
      ), counted as (
        select date_trunc(${bucket}, created_at, ${timeZone}) as start, *
        from runtime.runs
        where (tenant_id, project_id) = (${scopes.tenantId}, ${scopes.projectId})
          and first_seq > 0 -- the condition of the index runs_by_start
          and created_at >= ${from}::timestamptz and created_at < ${to}::timestamptz
          ${agentId === undefined ? sql`` : sql`and agent_id = ${toStorableText(agentId)}`}
          ${isDraft === undefined ? sql`` : sql`and is_draft = ${isDraft}`}
      )
      select (extract(epoch from start) * 1000)::float8 as "startMs", count(id)::int as runs,
        count(*) filter (where status = 'failed' and error_code <> 'cancelled')::int as errors,
        coalesce(sum(input_tokens), 0)::float8 as "inputTokens",
        coalesce(sum(output_tokens), 0)::float8 as "outputTokens",
        coalesce(sum(cost), 0) as cost,
        to_json(percentile_disc(array[0.5, 0.95, 0.99]) within group (order by round(busy_ms))
          filter (where status in ('completed', 'failed'))) as percentiles
      from buckets full join counted using (start)
      group by rollup (start)
      order by start nulls first`;
    const [totals, ...buckets] = rows;
    if (!totals) throw new Error('A rollup returned no total.');
    return {
      buckets: buckets.map((row) => ({ start: new Date(row.startMs ?? 0), ...figuresOf(row) })),
      totals: figuresOf(totals),
    };
  };

function figuresOf({ startMs, percentiles, ...sums }: Row): UsageFigures {
  return {
    ...sums,
    latencyMs: percentiles && { p50: percentiles[0], p95: percentiles[1], p99: percentiles[2] },
  };
}
