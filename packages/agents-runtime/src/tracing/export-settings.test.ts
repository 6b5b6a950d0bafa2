import { expect, it } from 'vitest';
import { readExportSettings } from './export-settings.ts';

const on = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.test/otlp/' };

it.each([
  {},
  { OTEL_EXPORTER_OTLP_ENDPOINT: ' ' },
  { ...on, OTEL_SDK_DISABLED: 'TRUE' },
  { ...on, OTEL_TRACES_EXPORTER: 'none' },
])('exports nothing with %j', (env) => {
  expect(readExportSettings(env)).toBeUndefined();
});

it('adds the path to the general endpoint, and prefers the one for traces as it is', () => {
  expect(readExportSettings(on)?.url).toBe('http://collector.test/otlp/v1/traces');
  const OTEL_EXPORTER_OTLP_TRACES_ENDPOINT = 'https://traces.test/in';
  expect(readExportSettings({ ...on, OTEL_EXPORTER_OTLP_TRACES_ENDPOINT })?.url).toBe(
    'https://traces.test/in',
  );
});

it('reads pairs with spaces, escapes and a bare percent sign', () => {
  const OTEL_RESOURCE_ATTRIBUTES = ' service.name = caf%C3%A9 , share=5%,';
  expect(readExportSettings({ ...on, OTEL_RESOURCE_ATTRIBUTES })?.resource).toEqual({
    'service.name': 'café',
    share: '5%',
  });
});

it.each([
  ['OTEL_EXPORTER_OTLP_ENDPOINT', 'collector.test:4318'],
  ['OTEL_EXPORTER_OTLP_TRACES_HEADERS', 'Bearer hush'],
  ['OTEL_BSP_MAX_QUEUE_SIZE', 'many'],
])('names %s when it is wrong', (name, value) => {
  expect(() => readExportSettings({ ...on, [name]: value })).toThrow(new RegExp(`^${name}(?!.*hush)`));
});
