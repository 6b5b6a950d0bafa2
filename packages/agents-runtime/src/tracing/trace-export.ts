import { setTimeout as sleep } from 'node:timers/promises';
import { type ConversationScope, messageOf } from '@tandem/agents-core';
import type { LogEvent } from '@tandem/agents-core/runtime';
import type { RuntimeOptions } from '../services.ts';
import { readExportSettings } from './export-settings.ts';
import type { OtlpExporter } from './otlp-exporter.ts';
import type { Span } from './span.ts';
import { spansOf } from './spans-of.ts';

const LONGEST_FLUSH_MS = 5000;

export interface TraceExport {
  /** Call it once a run's suspension or end is committed, with all of its events. It never waits or throws. */
  send(scope: ConversationScope, events: readonly LogEvent[]): void;
  close(): Promise<void>;
}

/** A fault of telemetry, even in its settings, is logged and stops nothing else. */
export function createTraceExport({ env, logger }: Pick<RuntimeOptions, 'env' | 'logger'>): TraceExport {
  async function load(): Promise<OtlpExporter | undefined> {
    const settings = readExportSettings(env);
    return settings && (await import('./otlp-exporter.ts')).createOtlpExporter(settings, logger);
  }
  const loading = load().catch((error: unknown) => {
    logger.error(`Traces will not be exported. ${messageOf(error)}`);
  });

  return {
    send({ tenantId, projectId, conversationId }, events) {
      loading
        .then((exporter) => {
          if (!exporter) return;
          const attributes = {
            'gen_ai.conversation.id': conversationId,
            'tandem.tenant.id': tenantId,
            'tandem.project.id': projectId,
          };
          for (const span of newlyEnded(events)) exporter.add(span, attributes);
        })
        .catch((err) => logger.error({ err }, 'A trace could not be exported.'));
    },
    async close() {
      const exporter = await loading;
      if (exporter)
        await Promise.race([exporter.close(), sleep(LONGEST_FLUSH_MS, undefined, { ref: false })]);
    },
  };
}

/** Whichever process suspended the run before has sent the spans that had ended by then. */
function newlyEnded(events: readonly LogEvent[]): Span[] {
  const sentUntil = events.slice(0, -1).findLast(({ type }) => type === 'run-suspended')?.seq ?? 0;
  return spansOf(events).filter(({ endSeq = 0 }) => endSeq > sentUntil);
}
