import { PlatformError } from '@tandem/agents-core/definition';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { type Connection, send } from './connection.ts';

export interface Message {
  role: 'user' | 'assistant' | 'system';
  /** Text, or content parts as OpenAI's chat API has them. */
  content: string | readonly object[];
}

export type ChatInput = string | Message | readonly (string | Message)[];

export interface ChatOptions {
  /** Continues that conversation, or starts one with this id. */
  conversationId?: string;
  /** Added to the request's body. */
  customBodyParams?: Record<string, unknown>;
  /** Request headers, such as those that the agent's `contextConfig` expects. */
  headers?: Record<string, string>;
  /** Stops listening. The run goes on at the server. */
  signal?: AbortSignal;
}

export interface ChatStream {
  /** Throws if the run fails or the stream is cut off. */
  textStream: AsyncGenerator<string>;
  conversationId: string | undefined;
}

interface Chunk {
  error?: { message: string };
  choices?: { delta?: { content?: string | null } }[];
}

export async function streamChat(
  target: Connection & { projectId: string; agentId: string },
  input: ChatInput,
  { conversationId, customBodyParams, headers, signal }: ChatOptions = {},
): Promise<ChatStream> {
  const messages = [input]
    .flat()
    .map((each) => (typeof each === 'string' ? { role: 'user', content: each } : each));
  const response = await send(target, {
    method: 'POST',
    path: ['run', 'v1', 'chat', 'completions'],
    headers: {
      ...headers,
      'x-inkeep-tenant-id': target.tenantId,
      'x-inkeep-project-id': target.projectId,
      'x-inkeep-agent-id': target.agentId,
    },
    body: { model: target.agentId, messages, conversationId, ...customBodyParams, stream: true },
    signal,
  });
  return {
    textStream: textOf(response, signal),
    conversationId: response.headers.get('x-inkeep-conversation-id') ?? conversationId,
  };
}

export async function readText({ textStream }: ChatStream): Promise<string> {
  let text = '';
  for await (const delta of textStream) text += delta;
  return text;
}

async function* textOf(response: Response, signal: AbortSignal | undefined): AsyncGenerator<string> {
  const events = response.body
    ?.pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream());
  let cause: unknown;
  try {
    for await (const { data } of events ?? []) {
      if (data === '[DONE]') return;
      const { error, choices }: Chunk = JSON.parse(data);
      if (error) throw new PlatformError('bad_gateway', `The run failed: ${error.message}`, { cause: error });
      const text = choices?.[0]?.delta?.content;
      if (text) yield text;
    }
  } catch (error) {
    if (error instanceof PlatformError || signal?.aborted) throw error;
    cause = error;
  }
  throw new PlatformError('bad_gateway', `The answer from ${response.url} broke off before its end.`, {
    cause,
  });
}
