import type { ContextConfigDefinition, ContextFetchDefinition, Path } from '@tandem/agents-core/definition';
import type { Survey } from '../survey.ts';
import { headerTemplates } from '../templates.ts';
import type { SourceValue } from '../tree.ts';
import {
  call,
  fields,
  json,
  object,
  record,
  reference,
  referenceTo,
  renamed,
  schema,
  type TextWriter,
} from '../values.ts';
import { defineKind, type Found } from './kind.ts';

export const headers = defineKind({
  folder: 'context-configs',
  namedAfter: 'id',
  suffix: 'Headers',
  collect: (survey) =>
    contextConfigs(survey).flatMap(({ item: { headersSchema }, path, ...found }) =>
      headersSchema ? { ...found, item: headersSchema, path: [...path, 'headersSchema'] } : [],
    ),
  generate: ({ item, path }) => object([['schema', schema(item, path)]], path),
});

export const contextConfig = defineKind({
  folder: 'context-configs',
  namedAfter: 'id',
  collect: contextConfigs,
  generate: ({ id, item, path, agent }) =>
    fields(item, path, {
      headersSchema: renamed('headers', (_, at) =>
        reference({ kind: 'headers', id, agentId: agent?.id }, at),
      ),
      contextVariables: (variables, at) =>
        record(variables, at, (each, place) => fetchDefinition(each, place, headerTemplates(agent))),
    }),
});

function contextConfigs({ agents }: Survey): Found<ContextConfigDefinition>[] {
  return agents.flatMap((agent) => {
    const item = agent.contextConfig;
    return item ? { id: item.id, item, agent, path: ['agents', agent.id, 'contextConfig'] } : [];
  });
}

function fetchDefinition(variable: ContextFetchDefinition, path: Path, writeText: TextWriter): SourceValue {
  const config = fields(variable, path, {
    fetchConfig: (value, at) => json(value, at, writeText),
    responseSchema: schema,
    credentialReferenceId: renamed('credentialReference', referenceTo('credential')),
  });
  return call('sdk', 'fetchDefinition', [config], path);
}
