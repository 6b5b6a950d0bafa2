import { unescape as percentDecode } from 'node:querystring';
import type { Environment } from '@tandem/agents-core';

const PROTOCOLS = ['http/protobuf', 'http/json'] as const;

/** The values that put content on spans, in the older form and the newer. */
const CAPTURING = ['true', 'span_only', 'span_and_event'];

export interface ExportSettings {
  url: string;
  protocol: (typeof PROTOCOLS)[number];
  headers: Record<string, string>;
  compression: 'gzip' | 'none';
  timeoutMs: number;
  resource: Record<string, string>;
  capturesContent: boolean;
  longestContent: number;
  batching: Record<'scheduledDelayMillis' | 'maxQueueSize' | 'maxExportBatchSize', number>;
}

interface Variable {
  name: string;
  value: string | undefined;
}

/**
 * Reads OpenTelemetry's standard variables, which its libraries would take only from `process.env`.
 * Returns nothing if export is off. Throws on a bad value, without quoting one that may be a secret.
 */
export function readExportSettings(env: Environment): ExportSettings | undefined {
  const read = (name: string): Variable => ({ name, value: env[name]?.trim() || undefined });
  const lowerCase = (name: string): string => read(name).value?.toLowerCase() ?? '';
  const otlp = (setting: string): Variable => {
    const forTraces = read(`OTEL_EXPORTER_OTLP_TRACES_${setting}`);
    return forTraces.value ? forTraces : read(`OTEL_EXPORTER_OTLP_${setting}`);
  };

  const endpoint = otlp('ENDPOINT');
  const isOff = lowerCase('OTEL_SDK_DISABLED') === 'true' || lowerCase('OTEL_TRACES_EXPORTER') === 'none';
  if (!endpoint.value || isOff) return undefined;

  const resource = pairsIn(read('OTEL_RESOURCE_ATTRIBUTES'));
  const headers = Object.entries(pairsIn(otlp('HEADERS'))).map(([name, value]) => [
    name.toLowerCase(),
    value,
  ]);
  return {
    url: urlIn(endpoint),
    protocol: choiceIn(otlp('PROTOCOL'), PROTOCOLS),
    headers: Object.fromEntries(headers),
    compression: choiceIn(otlp('COMPRESSION'), ['none', 'gzip']),
    timeoutMs: countIn(otlp('TIMEOUT'), 10_000),
    resource: {
      ...resource,
      'service.name': read('OTEL_SERVICE_NAME').value ?? resource['service.name'] ?? 'tandem',
    },
    capturesContent: CAPTURING.includes(lowerCase('OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT')),
    longestContent: countIn(read('OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT'), 16_384),
    batching: {
      scheduledDelayMillis: countIn(read('OTEL_BSP_SCHEDULE_DELAY'), 5000),
      maxQueueSize: countIn(read('OTEL_BSP_MAX_QUEUE_SIZE'), 2048),
      maxExportBatchSize: countIn(read('OTEL_BSP_MAX_EXPORT_BATCH_SIZE'), 512),
    },
  };
}

function urlIn({ name, value = '' }: Variable): string {
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) {
    throw new Error(`${name} must be an http or https URL, such as http://localhost:4318.`);
  }
  const url = new URL(value);
  if (!name.includes('TRACES')) url.pathname = url.pathname.replace(/\/?$/, '/v1/traces');
  return url.href;
}

/** The first choice is the default. */
function choiceIn<Choice extends string>({ name, value }: Variable, choices: readonly Choice[]): Choice {
  const choice = value ? choices.find((each) => each === value.toLowerCase()) : choices[0];
  if (!choice) throw new Error(`${name} is "${value}". Use ${choices.join(' or ')}.`);
  return choice;
}

function countIn({ name, value }: Variable, fallback: number): number {
  if (!value) return fallback;
  if (!/^[1-9]\d{0,8}$/.test(value))
    throw new Error(`${name} is "${value}". Give a whole number from 1 to 999999999.`);
  return Number(value);
}

function pairsIn({ name, value = '' }: Variable): Record<string, string> {
  const pairs = value.split(',').filter((pair) => pair.trim());
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, text = ''] = /^([^=]+)=(.*)$/.exec(pair.trim()) ?? [];
      if (!key) throw new Error(`${name} must hold key=value pairs, separated by commas.`);
      return [percentDecode(key.trim()), percentDecode(text.trim())];
    }),
  );
}
