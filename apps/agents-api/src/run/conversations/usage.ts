import { z } from '@hono/zod-openapi';
import { isTimeZone, PlatformError } from '@tandem/agents-core';
import { getUsage, USAGE_BUCKETS } from '@tandem/agents-core/runtime';
import { dataOf } from '../../http/schemas.ts';
import { type Endpoint, ok, PROJECT_PATH } from '../../manage/endpoint.ts';
import { filterQuery, IS_DRAFT } from './filters.ts';

const BUCKET_MS = { minute: 60_000, hour: 3_600_000, day: 86_400_000, week: 604_800_000 };
const MOST_BUCKETS = 2000;

const usageQuery = filterQuery.extend({
  bucket: z.enum(USAGE_BUCKETS).default('day'),
  timeZone: z
    .string()
    // Postgres reads the sign of a bare offset the other way round.
    .refine((name) => /^[a-z]/i.test(name) && isTimeZone(name), 'Name a time zone, such as Europe/Paris.')
    .default('UTC'),
});

const figuresSchema = z.object({
  runs: z.int(),
  errors: z.int().describe('Runs that failed, other than by being cancelled.'),
  inputTokens: z.int(),
  outputTokens: z.int(),
  cost: z.number().describe('In US dollars, of the requests whose price is known.'),
  latencyMs: z.object({ p50: z.number(), p95: z.number(), p99: z.number() }).nullable(),
});

const reportSchema = z.object({
  from: z.iso.datetime(),
  to: z.iso.datetime(),
  bucket: z.enum(USAGE_BUCKETS),
  buckets: z.array(figuresSchema.extend({ start: z.iso.datetime() })),
  totals: figuresSchema,
});

export const usageEndpoint: Endpoint = {
  method: 'get',
  path: `${PROJECT_PATH}/usage`,
  tag: 'Conversations',
  summary: 'Count runs, errors, latency, tokens and cost over time; by default, the last seven days',
  query: usageQuery,
  replies: { 200: dataOf(reportSchema) },
  async handle(request, { stores }) {
    const { drafts, bucket, ...query } = request.query(usageQuery);
    const { to = new Date(), from = new Date(to.getTime() - BUCKET_MS.week) } = query;
    if (from >= to) throw new PlatformError('bad_request', '"from" must be earlier than "to".');
    if (to.getTime() - from.getTime() > MOST_BUCKETS * BUCKET_MS[bucket]) {
      throw new PlatformError(
        'bad_request',
        `This range has over ${MOST_BUCKETS} ${bucket}s. Shorten it, or choose a larger bucket.`,
      );
    }
    const { scopes, requireExists } = request.project();
    await requireExists();
    const report = await getUsage(stores.runtime)({
      ...query,
      scopes,
      from,
      to,
      bucket,
      isDraft: IS_DRAFT[drafts],
    });
    return ok({ from, to, bucket, ...report });
  },
};
