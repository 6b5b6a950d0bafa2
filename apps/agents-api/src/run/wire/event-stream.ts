import type { ServerResponse } from 'node:http';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { RunFeed, RunUpdate } from '@tandem/agents-runtime';

interface EventStream {
  response: ServerResponse;
  feed: RunFeed;
  encode(update: RunUpdate): object[];
  headers: Record<string, string>;
  keepAliveMs: number;
}

/**
 * Sends a run as server-sent events. It writes to Node's response directly: a web stream in between
 * would cost more than the encoding does. A client that leaves stops the writing, not the run.
 */
export function streamRun({ response, feed, encode, headers, keepAliveMs }: EventStream): Response {
  if (response.destroyed) return RESPONSE_ALREADY_SENT;
  response.writeHead(200, {
    'content-type': 'text/event-stream; charset=utf-8',
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
    ...headers,
  });

  // Proxies cut a connection that stays silent while a tool works.
  const keepAlive = setInterval(() => response.write(': keep-alive\n\n'), keepAliveMs);
  const stopFollowing = feed.follow((update) => {
    const text = encode(update)
      .map((frame) => `data: ${JSON.stringify(frame)}\n\n`)
      .join('');
    if (update.type === 'run-finished') {
      clearInterval(keepAlive);
      response.end(`${text}data: [DONE]\n\n`);
    } else if (text) response.write(text);
  });
  response.once('close', () => {
    clearInterval(keepAlive);
    stopFollowing();
  });
  return RESPONSE_ALREADY_SENT;
}
