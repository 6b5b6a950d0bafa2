import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { ask } from './test-kit.ts';

/** The gateway's wire format is the AI SDK's own stream parts. */
async function startGateway(status: number, events: object[]) {
  const requests: { headers: IncomingHttpHeaders; body: unknown }[] = [];
  const server = createServer(async (request, response) => {
    requests.push({ headers: request.headers, body: await json(request) });
    response.writeHead(status, { connection: 'close' });
    response.end(
      status === 200
        ? events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('')
        : JSON.stringify(events[0]),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    requests,
    settings: { model: 'openai/gpt-5-mini', allowedProviders: ['azure'] },
    env: { AI_GATEWAY_API_KEY: 'gateway-key', AI_GATEWAY_BASE_URL: url },
  };
}

it('asks the gateway for a model whose own key is not set', async () => {
  const usage = { inputTokens: { total: 9, cacheRead: 4 }, outputTokens: { total: 2 } };
  const gateway = await startGateway(200, [
    { type: 'text-delta', id: '0', delta: 'Hi.' },
    { type: 'finish', finishReason: { unified: 'stop' }, usage },
  ]);
  expect(await ask(gateway).reply).toMatchObject({
    model: 'openai/gpt-5-mini',
    parts: [{ text: 'Hi.' }],
    usage: { inputTokens: 9, cacheReadTokens: 4, outputTokens: 2 },
  });
  expect(gateway.requests[0]).toMatchObject({
    headers: { authorization: 'Bearer gateway-key', 'ai-language-model-id': 'openai/gpt-5-mini' },
    body: { providerOptions: { gateway: { only: ['azure'] } } },
  });
});

it('finds an overflow inside an error of the gateway', async () => {
  const message = JSON.stringify({
    error: { message: 'prompt is too long: 300000 tokens > 200000 maximum' },
  });
  const gateway = await startGateway(500, [{ error: { type: 'internal_server_error', message } }]);
  expect(await ask(gateway).failure()).toMatchObject({
    kind: 'context_overflow',
    overflow: { limit: 200_000 },
  });
  expect(gateway.requests).toHaveLength(1);
});
