import type { JsonObject } from '@tandem/agents-core';
import { findFault, hasRootCombinator, type Wordings } from './faults.ts';
import type { FakeMessage } from './types.ts';
import { type Content, type ReplyWriter, SIGNATURE, textOf, type Wire, type WireEvent } from './wire.ts';

type Block =
  | { type: 'text'; text: string }
  | { type: 'thinking'; signature: string }
  | { type: 'tool_use'; id: string; name: string; input: JsonObject }
  | { type: 'tool_result'; tool_use_id: string; content: Content };

interface MessagesBody {
  model: string;
  system?: Content;
  messages: { role: 'user' | 'assistant'; content: Block[] }[];
  tools?: { name: string; description?: string; input_schema: JsonObject }[];
  max_tokens: number;
}

const STOP_REASONS = {
  stop: 'end_turn',
  length: 'max_tokens',
  'content-filter': 'refusal',
  'tool-calls': 'tool_use',
};

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

const WORDINGS: Wordings = {
  unansweredCall: (id) =>
    `messages: \`tool_use\` ids were found without \`tool_result\` blocks immediately after: ${id}.`,
  strayResult: (id) => `messages: unexpected \`tool_use_id\` found in \`tool_result\` blocks: ${id}.`,
  duplicateId: () => 'messages: `tool_use` ids must be unique',
  blankText: 'messages: text content blocks must contain non-whitespace text',
  illegalName: (index) => `tools.${index}.custom.name: String should match pattern '^[a-zA-Z0-9_-]{1,64}$'`,
  schema(tool, index) {
    const path = `tools.${index}.custom.input_schema`;
    if (hasRootCombinator(tool))
      return `${path}: input_schema does not support oneOf, allOf, or anyOf at the top level`;
    return tool.inputSchema.type === 'object' ? undefined : `${path}.type: Input should be 'object'`;
  },
};

export const anthropic: Wire<MessagesBody> = {
  model: 'anthropic/claude-sonnet-4-5',
  variables: { key: 'ANTHROPIC_API_KEY', url: 'ANTHROPIC_BASE_URL' },
  path: /\/messages$/,

  read: ({ model, system, messages, tools = [], max_tokens }) => ({
    model,
    system: textOf(system),
    messages: messages.flatMap(toMessages),
    tools: tools.map(({ name, description, input_schema }) => ({
      name,
      description,
      inputSchema: input_schema,
    })),
    maxOutputTokens: max_tokens,
  }),

  refuse(prompt, { messages }) {
    if (messages[0]?.role !== 'user') return 'messages: first message must use the "user" role';
    for (const block of messages.flatMap(({ content }) => content)) {
      if (block.type === 'text' && !block.text.trim()) return WORDINGS.blankText;
      if (block.type === 'thinking' && block.signature !== SIGNATURE) {
        return 'messages: Invalid `signature` in `thinking` block';
      }
      if (block.type === 'tool_use' && !/^[\w-]+$/.test(block.id)) {
        return "messages: tool_use.id: String should match pattern '^[a-zA-Z0-9_-]+$'";
      }
    }
    return findFault(prompt, WORDINGS);
  },

  errorBody,
  // Current Claude models count only the prompt against the window, and stop writing when it is full.
  countsOutput: false,
  overflowBody: ({ input, window }) =>
    errorBody(400, `prompt is too long: ${input} tokens > ${window} maximum`),
  writer,
};

function errorBody(status: number, message: string): Record<string, unknown> {
  return { type: 'error', error: { type: ERROR_TYPES[status] ?? 'api_error', message } };
}

function toMessages({ role, content }: MessagesBody['messages'][number]): FakeMessage[] {
  const results = content
    .filter((block) => block.type === 'tool_result')
    .map(
      (block): FakeMessage => ({ role: 'tool', text: textOf(block.content), toolCallId: block.tool_use_id }),
    );
  if (results.length > 0 && results.length === content.length) return results;
  const toolCalls = content
    .filter((block) => block.type === 'tool_use')
    .map(({ id, name, input }) => ({ id, name, input }));
  const text = textOf(content.filter((block) => block.type === 'text'));
  return [...results, { role, text, ...(toolCalls.length > 0 && { toolCalls }) }];
}

function writer(model: string, inputTokens: number): ReplyWriter {
  let index = -1;
  let isInText = false;
  const close = (): WireEvent[] => (index < 0 ? [] : [{ type: 'content_block_stop', index }]);
  const open = (content_block: { type: string } & JsonObject): WireEvent[] => {
    isInText = content_block.type === 'text';
    return [...close(), { type: 'content_block_start', index: ++index, content_block }];
  };
  const add = (delta: object): WireEvent => ({ type: 'content_block_delta', index, delta });

  return {
    start: () => [
      {
        type: 'message_start',
        message: {
          id: 'msg_fake',
          role: 'assistant',
          model,
          content: [],
          usage: { input_tokens: inputTokens },
        },
      },
    ],
    reasoning: (thinking) => [
      ...open({ type: 'thinking', thinking: '' }),
      add({ type: 'thinking_delta', thinking }),
      add({ type: 'signature_delta', signature: SIGNATURE }),
    ],
    text: (text) => [
      ...(isInText ? [] : open({ type: 'text', text: '' })),
      add({ type: 'text_delta', text }),
    ],
    toolCall: ({ id, name, arguments: partial_json }) => [
      ...open({ type: 'tool_use', id, name, input: {} }),
      add({ type: 'input_json_delta', partial_json }),
    ],
    finish: ({ reason, outputTokens }) => [
      ...close(),
      {
        type: 'message_delta',
        delta: { stop_reason: STOP_REASONS[reason] },
        usage: { output_tokens: outputTokens },
      },
      { type: 'message_stop' },
    ],
  };
}
