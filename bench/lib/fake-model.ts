// An OpenAI-compatible model without latency. It calls `lookup` once for each user message if that tool is
// offered, and otherwise answers in 100 one-word chunks. GET /stats tells what it has been sent so far.
// Under /paced/<n> it writes ten words a second, and ends no answer until it has begun n.
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WORDS } from './answer.ts';

interface CompletionRequest {
  model: string;
  messages: { role: string; content: unknown }[];
  tools?: { function?: { name: string } }[];
}

const stats = { calls: 0, toolResults: 0, userMessages: 0 };
export type ModelStats = typeof stats;

const WORD_MS = 100;
let pacedAnswers = 0;

async function pace(write: (word: string) => void, together: number): Promise<void> {
  pacedAnswers += 1;
  for (const word of WORDS) {
    write(word);
    await sleep(WORD_MS);
  }
  while (pacedAnswers < together) await sleep(WORD_MS);
}

async function complete(
  { model, messages, tools = [] }: CompletionRequest,
  response: ServerResponse,
): Promise<void> {
  const together = Number(response.req.url?.match(/^\/paced\/(\d+)/)?.[1]);
  const result = messages
    .slice(messages.findLastIndex(({ role }) => role === 'user'))
    .find(({ role }) => role === 'tool');
  const callsTool = !result && tools.some((tool) => tool.function?.name === 'lookup');

  const number = ++stats.calls;
  if (JSON.stringify(result?.content ?? '').includes('value-of-k1')) stats.toolResults++;
  if (!callsTool) stats.userMessages += messages.filter(({ role }) => role === 'user').length;

  const head = {
    id: `chatcmpl-${number}`,
    object: 'chat.completion.chunk',
    created: Math.floor(Date.now() / 1000),
    model,
  };
  const send = (body: object): boolean => response.write(`data: ${JSON.stringify({ ...head, ...body })}\n\n`);
  const sendDelta = (delta: object, finishReason: string | null = null): boolean =>
    send({ choices: [{ index: 0, delta, finish_reason: finishReason }] });

  response.writeHead(200, { 'content-type': 'text/event-stream' });
  sendDelta({ role: 'assistant', content: '' });
  if (callsTool) {
    const call = { name: 'lookup', arguments: '{"key":"k1"}' };
    sendDelta({ tool_calls: [{ index: 0, id: `call_${number}`, type: 'function', function: call }] });
  } else if (together) await pace((content) => sendDelta({ content }), together);
  else for (const content of WORDS) sendDelta({ content });
  sendDelta({}, callsTool ? 'tool_calls' : 'stop');
  send({ choices: [], usage: { prompt_tokens: 20, completion_tokens: 100, total_tokens: 120 } });
  response.end('data: [DONE]\n\n');
}

const server = createServer({ keepAliveTimeout: 120_000 }, async (request, response) => {
  if (request.url === '/stats') response.end(JSON.stringify(stats));
  else await complete((await json(request)) as CompletionRequest, response);
});
server.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
