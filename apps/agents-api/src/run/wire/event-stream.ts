import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Following } from '@tandem/agents-runtime';
import { frameIds } from './numbering.ts';

interface EventStream {
  response: ServerResponse;
  headers: Record<string, string>;
  keepAliveMs: number;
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
  keepAliveMs,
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

  // Proxies cut a connection that stays silent while a tool works.
  const keepAlive = setInterval(() => response.write(': keep-alive\n\n'), keepAliveMs);
  let hasWritten = false;
  const following = follow((frames) => {
    if (frames.length === 0) return;
    hasWritten = true;
    response.write(frames.map(toEvent).join(''));
  });
  if (!hasWritten) response.flushHeaders();

  response.once('close', following.stop);
  following.done
    .finally(() => clearInterval(keepAlive))
    .then(
      () => response.end(ending),
      (error: unknown) => {
        onError(error);
        response.destroy();
      },
    );
  return RESPONSE_ALREADY_SENT;
}

function toEvent(frame: object): string {
  const id = frameIds.get(frame);
  return `data: ${JSON.stringify(frame)}\n${id === undefined ? '' : `id: ${id}\n`}\n`;
}
