import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { type JsonObject, messageOf } from '@tandem/agents-core';
import { anthropic } from './anthropic.ts';
import { google } from './google.ts';
import { openAiChat } from './openai-chat.ts';
import { openAiResponses } from './openai-responses.ts';
import { countInputTokens, sendError, sendReply } from './send-reply.ts';
import type { FakeMessage, FakeProvider, FakeReply, FakeRequest, FakeScript, WireName } from './types.ts';
import type { Wire } from './wire.ts';

const WIRES: Record<WireName, Wire> = {
  'openai-chat': openAiChat,
  'openai-responses': openAiResponses,
  anthropic,
  google,
};

/**
 * A model provider on loopback that answers from a script, in a real wire format, and refuses what the
 * real service refuses. A script that throws or runs out answers 400, so that nothing retries it.
 */
export async function startFakeProvider(
  script: FakeScript,
  { wire: wireName = 'openai-chat', contextWindow }: { wire?: WireName; contextWindow?: number } = {},
): Promise<FakeProvider> {
  const wire = WIRES[wireName];
  const requests: FakeRequest[] = [];
  let repliesUsed = 0;

  async function nextReply(request: FakeRequest): Promise<FakeReply> {
    const reply = typeof script === 'function' ? await script(request) : script[repliesUsed++];
    if (reply === undefined) throw new Error('its script has no reply left');
    return typeof reply === 'string' ? { text: reply } : reply;
  }

  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = incoming.url?.split('?')[0] ?? '';
    if (!wire.path.test(path)) return sendError(response, 404, wire.errorBody(404, `Unknown path ${path}`));

    const closed = new Promise<void>((resolve) => response.once('close', resolve));
    const body = (await json(incoming)) as JsonObject;
    const request: FakeRequest = { ...wire.read(body, path), headers: incoming.headers, body, closed };
    nameResults(request.messages);
    requests.push(request);

    request.refusal = wire.refuse(request, body);
    if (request.refusal) return sendError(response, 400, wire.errorBody(400, request.refusal));

    const input = countInputTokens(request);
    const output = wire.countsOutput ? (request.maxOutputTokens ?? 0) : 0;
    if (contextWindow !== undefined && input + output > contextWindow) {
      request.refusal = 'context overflow';
      return sendError(response, 400, wire.overflowBody({ input, output, window: contextWindow }));
    }
    await sendReply(response, wire, request, await nextReply(request));
  }

  const server = createServer((incoming, response) => {
    answer(incoming, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendError(response, 400, wire.errorBody(400, `The fake provider failed: ${messageOf(error)}`));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`;

  const { model, variables } = wire;
  return {
    url,
    settings: variables ? { model } : { model, providerOptions: { baseURL: url } },
    env: variables ? { [variables.key]: `fake-${wireName}-key`, [variables.url]: url } : {},
    requests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Most wires give a result only the id of its call. */
function nameResults(messages: FakeMessage[]): void {
  const names = new Map(
    messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ id, name }) => [id, name])),
  );
  for (const message of messages) {
    if (message.toolCallId) message.toolName = names.get(message.toolCallId);
  }
}
