import type { JsonObject } from '@tandem/agents-core';
import { findFault, type Wordings } from './faults.ts';
import { openAiError, openAiNameFault, openAiSchemaFault } from './openai-errors.ts';
import type { FakeMessage } from './types.ts';
import {
  type Content,
  parseArguments,
  type ReplyWriter,
  SIGNATURE,
  textOf,
  type Wire,
  type WireEvent,
} from './wire.ts';

type Item =
  | { type?: 'message'; role: 'system' | 'developer' | 'user' | 'assistant'; content: Content }
  | { type: 'function_call'; call_id: string; name: string; arguments: string }
  | { type: 'function_call_output'; call_id: string; output: Content }
  | { type: 'reasoning'; id?: string; encrypted_content?: string }
  | { type: 'item_reference'; id: string };

interface ResponsesBody {
  model: string;
  input: Item[];
  tools?: { name: string; description?: string; parameters: JsonObject }[];
  max_output_tokens?: number;
}

const WORDINGS: Wordings = {
  unansweredCall: (id) => `No tool output found for function call ${id}.`,
  strayResult: (id) => `No tool call found for function call output with call_id ${id}.`,
  duplicateId: (id) =>
    `Duplicate item found with id ${id}. Remove duplicate items from your input and try again.`,
  blankText: "Invalid 'input': message content must not be empty.",
  illegalName: (index) => openAiNameFault(`tools[${index}].name`),
  schema: openAiSchemaFault,
};

export const openAiResponses: Wire<ResponsesBody> = {
  model: 'openai/gpt-5-mini',
  variables: { key: 'OPENAI_API_KEY', url: 'OPENAI_BASE_URL' },
  path: /\/responses$/,

  read: ({ model, input, tools = [], max_output_tokens }) => ({
    model,
    system: input
      .map((item) =>
        'role' in item && (item.role === 'system' || item.role === 'developer') ? textOf(item.content) : '',
      )
      .join(''),
    messages: toMessages(input),
    tools: tools.map(({ name, description, parameters }) => ({ name, description, inputSchema: parameters })),
    maxOutputTokens: max_output_tokens,
  }),

  refuse(prompt, { input }) {
    for (const item of input) {
      // Nothing is stored here, as on an account with zero data retention.
      if (item.type === 'item_reference') return `Item with id '${item.id}' not found.`;
      if (item.type === 'reasoning' && item.encrypted_content !== SIGNATURE) {
        return `The encrypted content for item ${item.id} could not be verified.`;
      }
    }
    return findFault(prompt, WORDINGS);
  },

  errorBody: openAiError,
  errorEvent(status, message) {
    const { error } = openAiError(status, message);
    return { type: 'error', sequence_number: 2, error: { ...error, code: error.code ?? error.type } };
  },
  countsOutput: false,
  overflowBody: () =>
    openAiError(
      400,
      'Your input exceeds the context window of this model. Please adjust your input and try again.',
      'context_length_exceeded',
    ),
  writer,
};

function toMessages(input: Item[]): FakeMessage[] {
  const messages: FakeMessage[] = [];
  for (const item of input) {
    if (item.type === 'function_call') {
      const call = { id: item.call_id, name: item.name, input: parseArguments(item.arguments) };
      const last = messages.at(-1);
      if (last?.role === 'assistant') last.toolCalls = [...(last.toolCalls ?? []), call];
      else messages.push({ role: 'assistant', text: '', toolCalls: [call] });
    } else if (item.type === 'function_call_output') {
      messages.push({ role: 'tool', text: textOf(item.output), toolCallId: item.call_id });
    } else if ('role' in item && (item.role === 'user' || item.role === 'assistant')) {
      messages.push({ role: item.role, text: textOf(item.content) });
    }
  }
  return messages;
}

function writer(model: string, inputTokens: number): ReplyWriter {
  let position = -1;
  let message: { type: 'message'; id: string } | undefined;
  const added = (item: object): WireEvent => ({
    type: 'response.output_item.added',
    output_index: ++position,
    item,
  });
  const done = (item: object): WireEvent => ({
    type: 'response.output_item.done',
    output_index: position,
    item,
  });
  const closeMessage = (): WireEvent[] => {
    const events = message ? [done(message)] : [];
    message = undefined;
    return events;
  };

  return {
    start: () => [{ type: 'response.created', response: { id: 'resp_fake', created_at: 1, model } }],
    reasoning(delta) {
      const item = { type: 'reasoning', id: 'rs_fake' };
      const opening = added(item);
      const summary = { item_id: item.id, output_index: position, summary_index: 0 };
      return [
        opening,
        { type: 'response.reasoning_summary_part.added', ...summary },
        { type: 'response.reasoning_summary_text.delta', ...summary, delta },
        { type: 'response.reasoning_summary_part.done', ...summary },
        done({ ...item, encrypted_content: SIGNATURE }),
      ];
    },
    text(delta) {
      const isFirst = !message;
      message ??= { type: 'message', id: 'msg_fake' };
      const opening = isFirst ? [added(message)] : [];
      return [
        ...opening,
        { type: 'response.output_text.delta', item_id: message.id, output_index: position, delta },
      ];
    },
    toolCall({ id, name, arguments: text }, index) {
      const item = { type: 'function_call', id: `fc_fake_${index}`, call_id: id, name };
      return [
        ...closeMessage(),
        added({ ...item, arguments: '' }),
        {
          type: 'response.function_call_arguments.delta',
          item_id: item.id,
          output_index: position,
          delta: text,
        },
        done({ ...item, arguments: text, status: 'completed' }),
      ];
    },
    finish({ reason, outputTokens }) {
      const cause = {
        length: 'max_output_tokens',
        'content-filter': 'content_filter',
        stop: '',
        'tool-calls': '',
      }[reason];
      const usage = { input_tokens: inputTokens, output_tokens: outputTokens };
      const response = { usage, incomplete_details: cause ? { reason: cause } : null };
      return [...closeMessage(), { type: cause ? 'response.incomplete' : 'response.completed', response }];
    },
  };
}
