import type { JSONSchema7, LanguageModelV4FunctionTool } from '@ai-sdk/provider';
import { type JsonObject, messageOf } from '@tandem/agents-core';
import { adaptSchema } from './adapt-schema.ts';
import type { ModelFamily } from './dialect.ts';
import type { ModelRequest } from './model-client.ts';
import type { Target } from './targets.ts';

type Adapted = { schema: JSONSchema7 } | { refusal: string };

const adaptedSchemas = new WeakMap<JsonObject, Partial<Record<ModelFamily, Adapted>>>();

/** Some hosts of Claude, Bedrock among them, refuse a history with tool calls unless a tool is declared. */
const PLACEHOLDER: LanguageModelV4FunctionTool = {
  type: 'function',
  name: 'no_tools_available',
  description: 'There are no tools to use now. Never call this.',
  inputSchema: { type: 'object', properties: {} },
};

/** The request's tools as the model takes them. One that it cannot take is left out, with a warning. */
export function offerTools(
  { tools, messages, onWarning }: ModelRequest,
  { model, dialect: { family } }: Target,
): LanguageModelV4FunctionTool[] | undefined {
  const offered: LanguageModelV4FunctionTool[] = [];
  for (const { name, description, inputSchema } of tools) {
    const adapted = adaptOnce(inputSchema, family);
    if ('schema' in adapted)
      offered.push({ type: 'function', name, description, inputSchema: adapted.schema });
    else onWarning?.(`The tool "${name}" was not offered to ${model}: ${adapted.refusal}.`);
  }
  if (offered.length > 0) return offered;
  return family === 'claude' && messages.some(({ role }) => role === 'tool') ? [PLACEHOLDER] : undefined;
}

function adaptOnce(schema: JsonObject, family: ModelFamily): Adapted {
  const known = adaptedSchemas.get(schema);
  if (known?.[family]) return known[family];
  let adapted: Adapted;
  try {
    adapted = { schema: adaptSchema(schema, family) };
  } catch (error) {
    adapted = { refusal: messageOf(error) };
  }
  adaptedSchemas.set(schema, { ...known, [family]: adapted });
  return adapted;
}
