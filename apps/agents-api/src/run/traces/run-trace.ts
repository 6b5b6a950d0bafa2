import { z } from '@hono/zod-openapi';
import type { LogEvent } from '@tandem/agents-core/runtime';
import { SPAN_KINDS, spansOf } from '@tandem/agents-runtime';

const epochMs = z.number().describe('In epoch milliseconds.');

const spanSchema = z
  .object({
    traceId: z.string(),
    spanId: z.string(),
    parentSpanId: z.string().optional(),
    kind: z.enum(SPAN_KINDS),
    name: z.string(),
    startedAt: epochMs,
    endedAt: epochMs.optional(),
    status: z.enum(['open', 'ok', 'error']),
    error: z.object({ type: z.string(), message: z.string().optional() }).optional(),
    attributes: z.record(z.string(), z.unknown()),
    content: z.record(z.string(), z.unknown()),
  })
  .openapi('Span');

export const runTraceSchema = z.object({ runId: z.string(), spans: z.array(spanSchema) }).openapi('RunTrace');

export function runTraceOf(runId: string, events: readonly LogEvent[]): z.infer<typeof runTraceSchema> {
  return { runId, spans: spansOf(events).map(({ endSeq, ...span }) => span) };
}
