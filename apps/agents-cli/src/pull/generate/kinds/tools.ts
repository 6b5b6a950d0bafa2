import {
  type FunctionDefinition,
  lookUp,
  type McpToolDefinition,
  type Path,
  slug,
} from '@tandem/agents-core/definition';
import { findImportedPackages } from '@tandem/agents-sdk/generator-support';
import type { ObjectValue } from '../tree.ts';
import {
  type Entry,
  fields,
  literal,
  object,
  omitIf,
  type Rules,
  record,
  referenceTo,
  renamed,
  schema,
} from '../values.ts';
import { defineKind, inAgents, inProject } from './kind.ts';

export const credential = defineKind({
  folder: 'credentials',
  namedAfter: 'name',
  suffix: 'Credential',
  collect: (survey) => inProject(survey, 'credentialReferences'),
  generate: ({ item, path }) => fields(item, path, {}),
});

export const externalAgent = defineKind({
  folder: 'external-agents',
  namedAfter: 'name',
  collect: (survey) => inProject(survey, 'externalAgents'),
  generate: ({ item, path }) =>
    fields(item, path, { credentialReferenceId: renamed('credentialReference', referenceTo('credential')) }),
});

const MCP_SETTINGS: Rules<McpToolDefinition['config']['mcp']> = {
  server: ({ url }, path) => [['serverUrl', literal(url, [...path, 'url'])]],
  toolOverrides: (overrides, path) => record(overrides, path, (each, at) => fields(each, at, { schema })),
};

export const mcpTool = defineKind({
  folder: 'tools',
  namedAfter: 'name',
  suffix: 'Tool',
  collect: (survey) => inProject(survey, 'tools'),
  generate: ({ item, path }) =>
    fields(item, path, {
      id: omitIf(slug(item.name)),
      credentialReferenceId: renamed('credential', referenceTo('credential')),
      config: ({ mcp }, at) => [...fields(mcp, [...at, 'mcp'], MCP_SETTINGS).entries],
    }),
});

export const functionDefinition = defineKind({
  folder: 'functions',
  namedAfter: 'id',
  suffix: 'Function',
  collect: (survey) => inProject(survey, 'functions').filter(({ id }) => !survey.isInlineFunction(id)),
  generate: ({ item, path }) =>
    object([['id', literal(item.id, [...path, 'id'])], ...code(item, path)], path),
});

export const functionTool = defineKind({
  folder: 'tools',
  namedAfter: 'name',
  suffix: 'Tool',
  collect: (survey) => inAgents(survey, 'functionTools'),
  generate({ item, path }, survey): ObjectValue {
    const { functionId } = item;
    const inline = survey.isInlineFunction(functionId) && lookUp(survey.project.functions, functionId);
    const own = fields(item, path, {
      id: omitIf(slug(item.name)),
      functionId: inline ? omitIf(item.id) : renamed('function', referenceTo('functionDefinition')),
    });
    return inline ? object([...own.entries, ...code(inline, ['functions', functionId])], path) : own;
  },
});

/** The entries for a function's or hook's code, with `execute` last. */
export function code({ inputSchema, executeCode, dependencies }: FunctionDefinition, path: Path): Entry[] {
  // Without `dependencies`, the SDK would add what its scan finds.
  const packages = dependencies ?? (findImportedPackages(executeCode).length > 0 ? null : undefined);
  return [
    ...fields({ inputSchema, dependencies: packages }, path, { inputSchema: schema }).entries,
    ['execute', { type: 'function', value: executeCode, path: [...path, 'executeCode'] }],
  ];
}
