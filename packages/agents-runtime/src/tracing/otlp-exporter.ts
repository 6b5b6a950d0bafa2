// The only module that imports OpenTelemetry. It is loaded only when an endpoint is set.
import { type HrTime, SpanKind, SpanStatusCode, TraceFlags } from '@opentelemetry/api';
import {
  createOtlpHttpExportDelegate,
  httpAgentFactoryFromOptions,
} from '@opentelemetry/otlp-exporter-base/node-http';
import {
  JsonTraceSerializer,
  ProtobufTraceSerializer,
  TraceExporterMetricsHelper,
} from '@opentelemetry/otlp-transformer';
import { type Resource, resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, type ReadableSpan } from '@opentelemetry/sdk-trace';
import { messageOf } from '@tandem/agents-core';
import type { Logger } from 'pino';
import type { ExportSettings } from './export-settings.ts';
import type { Attributes, Span } from './span.ts';

const ENCODINGS = {
  'http/protobuf': { serializer: ProtobufTraceSerializer, contentType: 'application/x-protobuf' },
  'http/json': { serializer: JsonTraceSerializer, contentType: 'application/json' },
};

const SCOPE = { name: 'tandem' };

export interface OtlpExporter {
  /** Queues an ended span with further attributes, or drops it if the queue is full. */
  add(span: Span, attributes: Attributes): void;
  /** Sends what is queued. Never rejects. */
  close(): Promise<void>;
}

export function createOtlpExporter(settings: ExportSettings, logger: Logger): OtlpExporter {
  const { serializer, contentType } = ENCODINGS[settings.protocol];
  const resource = resourceFromAttributes(settings.resource);
  const sender = createOtlpHttpExportDelegate(
    {
      url: settings.url,
      headers: async () => ({ ...settings.headers, 'content-type': contentType }),
      compression: settings.compression,
      timeoutMillis: settings.timeoutMs,
      // The processor sends one batch at a time, until shutdown sends its whole queue.
      concurrencyLimit: Number.POSITIVE_INFINITY,
      agentFactory: httpAgentFactoryFromOptions({ keepAlive: true }),
    },
    serializer,
    'otlp_http_span_exporter',
    TraceExporterMetricsHelper,
    undefined,
  );
  const processor = new BatchSpanProcessor({
    ...settings.batching,
    exportTimeoutMillis: settings.timeoutMs * 2,
    exporter: {
      export: (spans, done) =>
        sender.export(spans, (result) => {
          if (result.error) {
            const failure = `The OTLP collector did not take ${spans.length} spans.`;
            logger.warn({ code: Object(result.error).code }, `${failure} ${messageOf(result.error)}`);
          }
          done(result);
        }),
      shutdown: () => sender.shutdown(),
    },
  });
  return {
    add: (span, attributes) => processor.onEnd(toReadable(span, attributes, resource, settings)),
    // A failed batch, which is logged above, makes the processor stop waiting for the others.
    close: () => processor.shutdown().catch(() => sender.shutdown()),
  };
}

function toReadable(
  span: Span,
  shared: Attributes,
  resource: Resource,
  settings: ExportSettings,
): ReadableSpan {
  const { traceId, spanId, parentSpanId, startedAt, endedAt = startedAt, error } = span;
  const context = { traceId, spanId, traceFlags: TraceFlags.SAMPLED };
  const asText = (value: unknown): string | undefined => {
    if (!settings.capturesContent || value === undefined) return undefined;
    return cut(typeof value === 'string' ? value : JSON.stringify(value), settings.longestContent);
  };
  const attributes = [
    ...Object.entries({ ...shared, ...span.attributes, 'error.type': error?.type }),
    ...Object.entries(span.content).map(([name, value]) => [name, asText(value)]),
  ];
  return {
    name: span.name,
    kind: span.kind === 'model' ? SpanKind.CLIENT : SpanKind.INTERNAL,
    spanContext: () => context,
    parentSpanContext: parentSpanId
      ? { ...context, spanId: parentSpanId, isRemote: span.kind === 'run' }
      : undefined,
    startTime: toHrTime(startedAt),
    endTime: toHrTime(endedAt),
    duration: toHrTime(endedAt - startedAt),
    ended: true,
    status: error
      ? { code: SpanStatusCode.ERROR, message: asText(error.message) }
      : { code: SpanStatusCode.UNSET },
    attributes: Object.fromEntries(attributes.filter(([, value]) => value !== undefined)),
    resource,
    instrumentationScope: SCOPE,
    links: [],
    events: [],
    droppedAttributesCount: 0,
    droppedEventsCount: 0,
    droppedLinksCount: 0,
  };
}

/** Through bytes, since a slice would keep the whole text alive, and could end in half a character. */
function cut(text: string, length: number): string {
  return Buffer.from(text.slice(0, length)).toString();
}

function toHrTime(ms: number): HrTime {
  return [Math.floor(ms / 1000), Math.floor((ms % 1000) * 1e6)];
}
