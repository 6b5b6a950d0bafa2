import { type ServerResponse, STATUS_CODES } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FakePrompt, FakeReply } from './types.ts';
import type { Wire, WireEvent } from './wire.ts';

const CHARACTERS_PER_TOKEN = 4;

function countTokens(texts: readonly string[]): number {
  return Math.ceil(texts.reduce((sum, text) => sum + text.length, 0) / CHARACTERS_PER_TOKEN);
}

export function countInputTokens({ system, messages, tools }: FakePrompt): number {
  const calls = messages.flatMap(({ toolCalls = [] }) => toolCalls);
  return countTokens([
    system,
    ...messages.map(({ text }) => text),
    ...calls.flatMap(({ name, input }) => [name, JSON.stringify(input)]),
    ...tools.map((tool) => JSON.stringify(tool)),
  ]);
}

export function sendError(
  response: ServerResponse,
  status: number,
  body: unknown,
  headers: object = {},
): void {
  const isText = typeof body === 'string';
  response.writeHead(status, { 'content-type': isText ? 'text/plain' : 'application/json', ...headers });
  response.end(isText ? body : JSON.stringify(body));
}

export async function sendReply(
  response: ServerResponse,
  wire: Wire,
  prompt: FakePrompt,
  reply: FakeReply,
): Promise<void> {
  const { error, reasoning, pauseMs } = reply;
  const errorMessage = (error && STATUS_CODES[error.status]) ?? 'Overloaded';
  if (error && !error.inStream) {
    return sendError(
      response,
      error.status,
      error.body ?? wire.errorBody(error.status, errorMessage),
      error.headers,
    );
  }

  const deltas = [reply.text ?? []].flat();
  const calls = (reply.toolCalls ?? []).map(({ id, name, input }, index) => ({
    id: id ?? `call_${index}`,
    name,
    arguments: typeof input === 'string' ? input : JSON.stringify(input),
  }));
  const writer = wire.writer(prompt.model, countInputTokens(prompt));
  const send = (events: WireEvent[]): void => void response.write(events.map(formatEvent).join(''));

  response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
  send(writer.start());
  if (reasoning) send(writer.reasoning(reasoning));
  const pieces = [
    ...deltas.map((delta) => writer.text(delta)),
    ...calls.map((call, index) => writer.toolCall(call, index)),
  ];
  for (const events of pieces) {
    if (pauseMs) await sleep(pauseMs, undefined, { ref: false });
    if (response.destroyed) return;
    send(events);
  }

  if (error) {
    send([
      (error.body as WireEvent | undefined) ??
        (wire.errorEvent ?? wire.errorBody)(error.status, errorMessage),
    ]);
  } else if (!reply.cutOff) {
    const outputTokens = countTokens([
      reasoning ?? '',
      ...deltas,
      ...calls.flatMap((call) => [call.name, call.arguments]),
    ]);
    send(
      writer.finish({
        reason: reply.finishReason ?? (calls.length > 0 ? 'tool-calls' : 'stop'),
        outputTokens,
      }),
    );
  }
  response.end();
}

function formatEvent(event: WireEvent): string {
  if (typeof event === 'string') return `data: ${event}\n\n`;
  return `${event.type ? `event: ${event.type}\n` : ''}data: ${JSON.stringify(event)}\n\n`;
}
