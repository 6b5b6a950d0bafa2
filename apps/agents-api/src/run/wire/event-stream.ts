import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Limits } from '@tandem/agents-core';
import type { Following } from '@tandem/agents-runtime';
import { frameIds } from './numbering.ts';
import { PacedWriter } from './paced-writer.ts';

interface EventStream {
  response: ServerResponse;
  headers: Record<string, string>;
  limits: Limits;
  follow(send: (frames: object[]) => void): Following;
  onError(error: unknown): void;
  /** Written last. By default, the marker that chat clients wait for. */
  ending?: string;
}

/**
 * Sends frames as server-sent events. It writes to Node's response directly: a web stream in between
 * would cost more than the encoding does. A client that leaves stops the writing, not the run.
 */
export function streamFrames({
  response,
  headers,
  limits,
  follow,
  onError,
  ending = 'data: [DONE]\n\n',
}: EventStream): Response {
  if (response.destroyed) return RESPONSE_ALREADY_SENT;
  response.writeHead(200, {
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
    ...headers,
  });

  const writer = new PacedWriter(response, toEvents, limits.streamStallMs);
  // Proxies cut a connection that stays silent while a tool works.
  const keepAlive = setInterval(() => {
    if (!writer.isWaiting) response.write(': keep-alive\n\n');
  }, limits.streamKeepAliveMs);
  let hasWritten = false;
  const following = follow((frames) => {
    if (frames.length === 0) return;
    hasWritten = true;
    writer.write(frames);
  });
  if (!hasWritten) response.flushHeaders();

  response.once('close', following.stop);
  following.done
    .finally(() => clearInterval(keepAlive))
    .then(
      () => writer.end(ending),
      (error: unknown) => {
        onError(error);
        response.destroy();
      },
    );
  return RESPONSE_ALREADY_SENT;
}

function toEvents(frames: object[]): string {
  return frames.map(toEvent).join('');
}

function toEvent(frame: object): string {
  const id = frameIds.get(frame);
  return `data: ${JSON.stringify(frame)}\n${id === undefined ? '' : `id: ${id}\n`}\n`;
}
