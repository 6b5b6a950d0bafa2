import type { JsonObject } from '@tandem/agents-core';
import { findFault, hasArrayWithoutItems, hasRootCombinator, someNode, type Wordings } from './faults.ts';
import type { FakeMessage } from './types.ts';
import { parseArguments, SIGNATURE, textOf, type Wire, type WireEvent } from './wire.ts';

interface Part {
  text?: string;
  thought?: boolean;
  thoughtSignature?: string;
  functionCall?: { id: string; name: string; args: JsonObject };
  functionResponse?: { id: string; response: { content: unknown } };
}

interface GenerateBody {
  systemInstruction?: { parts: Part[] };
  contents: { role: 'user' | 'model'; parts: Part[] }[];
  tools?: {
    functionDeclarations: { name: string; description?: string; parametersJsonSchema: JsonObject }[];
  }[];
  generationConfig?: { maxOutputTokens?: number };
}

const FINISH_REASONS = {
  stop: 'STOP',
  length: 'MAX_TOKENS',
  'content-filter': 'SAFETY',
  'tool-calls': 'STOP',
};

const STATUS_NAMES: Record<number, string> = {
  400: 'INVALID_ARGUMENT',
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'NOT_FOUND',
  429: 'RESOURCE_EXHAUSTED',
  503: 'UNAVAILABLE',
};

const UNPAIRED =
  'Please ensure that the number of function response parts is equal to the number of function call parts of the function call turn.';

const WORDINGS: Wordings = {
  unansweredCall: () => UNPAIRED,
  strayResult: () =>
    'Please ensure that function response turn comes immediately after a function call turn.',
  duplicateId: () => UNPAIRED,
  blankText: 'Unable to submit request because it must have a text parameter.',
  illegalName: (index) =>
    `* GenerateContentRequest.tools[0].function_declarations[${index}].name: Invalid function name.`,
  schema(tool, index) {
    const path = `tools[0].function_declarations[${index}].parameters`;
    if (someNode(tool.inputSchema, (node) => '$ref' in node || '$defs' in node)) {
      return `Invalid JSON payload received. Unknown name "$ref" at '${path}': Cannot find field.`;
    }
    if (
      someNode(
        tool.inputSchema,
        (node) => Array.isArray(node.enum) && node.enum.some((item) => typeof item !== 'string'),
      )
    ) {
      return `Invalid value at '${path}.properties[0].value.enum[0]' (TYPE_STRING)`;
    }
    if (hasArrayWithoutItems(tool))
      return `* GenerateContentRequest.${path}.properties.items: missing field.`;
    return hasRootCombinator(tool)
      ? `* GenerateContentRequest.${path}: schema should be of type OBJECT.`
      : undefined;
  },
};

export const google: Wire<GenerateBody> = {
  model: 'google/gemini-3-flash-preview',
  variables: { key: 'GOOGLE_GENERATIVE_AI_API_KEY', url: 'GOOGLE_GENERATIVE_AI_BASE_URL' },
  path: /:streamGenerateContent$/,

  read: ({ systemInstruction, contents, tools = [], generationConfig }, path) => ({
    model: /models\/(.+):/.exec(path)?.[1] ?? '',
    system: textOf(systemInstruction?.parts),
    messages: contents.flatMap(toMessages),
    tools: tools
      .flatMap(({ functionDeclarations }) => functionDeclarations)
      .map(({ name, description, parametersJsonSchema }) => ({
        name,
        description,
        inputSchema: parametersJsonSchema,
      })),
    maxOutputTokens: generationConfig?.maxOutputTokens,
  }),

  refuse(prompt, { contents }) {
    for (const [index, { parts }] of contents.entries()) {
      const firstCall = parts.find(({ functionCall }) => functionCall);
      if (!firstCall) continue;
      if (contents[index - 1]?.role !== 'user') {
        return 'Please ensure that function call turn comes immediately after a user turn or after a function response turn.';
      }
      if (![SIGNATURE, 'skip_thought_signature_validator'].includes(firstCall.thoughtSignature ?? '')) {
        return 'Function call is missing a thought_signature in functionCall parts.';
      }
    }
    return findFault(prompt, WORDINGS);
  },

  errorBody,
  countsOutput: false,
  overflowBody: ({ input, window }) =>
    errorBody(
      400,
      `The input token count (${input}) exceeds the maximum number of tokens allowed (${window}).`,
    ),

  writer(modelVersion, promptTokenCount) {
    const chunk = (part: Part, finishReason?: string): Record<string, unknown> => ({
      candidates: [{ index: 0, content: { role: 'model', parts: [part] }, finishReason }],
      modelVersion,
    });
    return {
      start: () => [],
      reasoning: (text) => [chunk({ text, thought: true })],
      text: (text) => [chunk({ text })],
      // Arguments are an object on this wire, and only the first of parallel calls is signed.
      toolCall: ({ id, name, arguments: text }, index) => [
        chunk({
          functionCall: { id, name, args: parseArguments(text) },
          thoughtSignature: index === 0 ? SIGNATURE : undefined,
        }),
      ],
      finish: ({ reason, outputTokens }): WireEvent[] => [
        {
          ...chunk({ text: '' }, FINISH_REASONS[reason]),
          usageMetadata: { promptTokenCount, candidatesTokenCount: outputTokens },
        },
      ],
    };
  },
};

function errorBody(code: number, message: string): Record<string, unknown> {
  return { error: { code, message, status: STATUS_NAMES[code] ?? 'INTERNAL' } };
}

function toMessages({ role, parts }: GenerateBody['contents'][number]): FakeMessage[] {
  const results = parts.flatMap(({ functionResponse }): FakeMessage[] => {
    if (!functionResponse) return [];
    const { content } = functionResponse.response;
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    return [{ role: 'tool', text, toolCallId: functionResponse.id }];
  });
  const text = textOf(parts.filter(({ thought }) => !thought));
  if (results.length > 0 && !text) return results;
  const toolCalls = parts.flatMap(({ functionCall: call }) =>
    call ? [{ id: call.id, name: call.name, input: call.args }] : [],
  );
  return [
    ...results,
    { role: role === 'model' ? 'assistant' : 'user', text, ...(toolCalls.length > 0 && { toolCalls }) },
  ];
}
