import { type AgentDefinition, isObject, lookUp } from '@tandem/agents-core';

const SAMPLES: Record<string, string> = {
  integer: '1',
  number: '1',
  boolean: 'true',
  email: 'user@example.com',
  uri: 'https://example.com',
  uuid: '00000000-0000-4000-8000-000000000000',
};

/** A `name: value` line for each header without which the agent refuses a first message. */
export function sampleHeaders({ contextConfig }: AgentDefinition): string[] {
  const { required, properties } = contextConfig?.headersSchema ?? {};
  if (!Array.isArray(required) || !isObject(properties)) return [];
  return required.map(String).map((name) => `${name}: ${sampleValue(lookUp(properties, name))}`);
}

/** Fits the commonest schemas. For another, the server's refusal says what the value has to be. */
function sampleValue(schema: unknown): string {
  const { const: only, enum: choices, format, type } = isObject(schema) ? schema : {};
  const listed = Array.isArray(choices) ? choices[0] : only;
  return String(listed ?? lookUp(SAMPLES, String(format ?? type)) ?? 'sample');
}
