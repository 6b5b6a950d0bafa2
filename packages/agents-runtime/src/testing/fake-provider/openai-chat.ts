import type { JsonObject } from '@tandem/agents-core';
import { findFault, type Wordings } from './faults.ts';
import { openAiError, openAiNameFault, openAiSchemaFault } from './openai-errors.ts';
import type { FakeMessage } from './types.ts';
import { type Content, parseArguments, textOf, type Wire, type WireEvent } from './wire.ts';

interface ChatMessage {
  role: FakeMessage['role'] | 'system';
  content: Content;
  tool_calls?: { id: string; function: { name: string; arguments: string } }[];
  tool_call_id?: string;
}

interface ChatBody {
  model: string;
  messages: ChatMessage[];
  tools?: { function: { name: string; description?: string; parameters: JsonObject } }[];
  max_tokens?: number;
}

const FINISH_REASONS = {
  stop: 'stop',
  length: 'length',
  'content-filter': 'content_filter',
  'tool-calls': 'tool_calls',
};

const WORDINGS: Wordings = {
  unansweredCall: (id) =>
    `An assistant message with 'tool_calls' must be followed by tool messages responding to each 'tool_call_id'. The following tool_call_ids did not have response messages: ${id}`,
  strayResult: () =>
    "Invalid parameter: messages with role 'tool' must be a response to a preceeding message with 'tool_calls'.",
  duplicateId: (id) => `Invalid parameter: Duplicate value for 'tool_call_id' of '${id}'.`,
  blankText: "Invalid 'messages': message content must not be empty.",
  illegalName: (index) => openAiNameFault(`tools[${index}].function.name`),
  schema: openAiSchemaFault,
};

export const openAiChat: Wire<ChatBody> = {
  model: 'custom/fake',
  path: /\/chat\/completions$/,

  read: ({ model, messages, tools = [], max_tokens }) => ({
    model,
    system: textOf(messages.find(({ role }) => role === 'system')?.content),
    messages: messages.flatMap(toMessages),
    tools: tools.map(({ function: { name, description, parameters } }) => ({
      name,
      description,
      inputSchema: parameters,
    })),
    maxOutputTokens: max_tokens,
  }),

  refuse: (prompt) => findFault(prompt, WORDINGS),
  errorBody: openAiError,

  countsOutput: true,
  overflowBody({ input, output, window }) {
    const request = output
      ? `you requested ${input + output} tokens (${input} in the messages, ${output} in the completion). Please reduce the length of the messages or completion.`
      : `your messages resulted in ${input} tokens. Please reduce the length of the messages.`;
    const message = `This model's maximum context length is ${window} tokens. However, ${request}`;
    return openAiError(400, message, 'context_length_exceeded');
  },

  writer(model, inputTokens) {
    const envelope = { id: 'chatcmpl-fake', object: 'chat.completion.chunk', created: 1, model };
    const chunk = (delta: object, finish_reason: string | null = null): WireEvent => ({
      ...envelope,
      choices: [{ index: 0, delta, finish_reason }],
    });
    return {
      start: () => [chunk({ role: 'assistant', content: '' })],
      reasoning: (text) => [chunk({ reasoning_content: text })],
      text: (content) => [chunk({ content })],
      toolCall: ({ id, name, arguments: text }, index) => [
        chunk({ tool_calls: [{ index, id, type: 'function', function: { name, arguments: '' } }] }),
        chunk({ tool_calls: [{ index, function: { arguments: text } }] }),
      ],
      finish: ({ reason, outputTokens }) => [
        chunk({}, FINISH_REASONS[reason]),
        {
          ...envelope,
          choices: [],
          usage: {
            prompt_tokens: inputTokens,
            completion_tokens: outputTokens,
            total_tokens: inputTokens + outputTokens,
          },
        },
        '[DONE]',
      ],
    };
  },
};

function toMessages({ role, content, tool_calls, tool_call_id }: ChatMessage): FakeMessage[] {
  if (role === 'system') return [];
  const toolCalls = tool_calls?.map(({ id, function: call }) => ({
    id,
    name: call.name,
    input: parseArguments(call.arguments),
  }));
  return [
    {
      role,
      text: textOf(content),
      ...(toolCalls && { toolCalls }),
      ...(tool_call_id && { toolCallId: tool_call_id }),
    },
  ];
}
