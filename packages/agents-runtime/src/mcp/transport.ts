import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { McpFailure, networkFailure, statusFailure } from './failure.ts';
import type { McpServer } from './mcp-server.ts';
import type { Settings } from './settings.ts';

/** What the SDK's transports keep to themselves, and a connection needs to know. */
export interface TransportObserver {
  /** Aborts when nobody waits any longer for the answer to this request. */
  signalFor(requestId: unknown): AbortSignal | undefined;
  /** The stream that was to carry the answer to this request has ended, with or without it. */
  onAnswerStreamEnd(requestId: unknown): void;
  /** The server's event stream could not be opened. */
  onEventStreamFailure(failure: McpFailure): void;
  /** The server's event stream has ended. */
  onEventStreamEnd(): void;
}

/** The protocol says 404. Many servers follow the SDK's examples, and answer 400 with a remark. */
async function saysSessionIsLost(response: Response): Promise<boolean> {
  if (response.status === 404) return true;
  return response.status === 400 && /session|not initialized/i.test(await response.text().catch(() => ''));
}

function watchEnd(response: Response, onEnd: () => void): Response {
  if (!response.body || !response.headers.get('content-type')?.includes('text/event-stream')) return response;
  const { readable, writable } = new TransformStream();
  response.body.pipeTo(writable).then(onEnd, onEnd);
  return new Response(readable, response);
}

/** An SDK transport whose requests carry our settings, and whose HTTP failures are `McpFailure`s. */
export function createTransport(
  server: McpServer,
  settings: Settings,
  observer: TransportObserver,
): Transport {
  async function send(url: string | URL, init: RequestInit, base: Settings['request']): Promise<Response> {
    const headers = new Headers(base.headers);
    for (const [name, value] of new Headers(init.headers)) headers.set(name, value);
    const { method = 'GET', body, signal } = init;
    const response = await fetch(url, { ...init, ...base, method, body, signal, headers }).catch((error) => {
      throw signal?.aborted ? error : networkFailure(server, error);
    });
    // 405 is how a Streamable HTTP server says that it has no event stream, or keeps its sessions.
    const declined = response.status === 405 && method !== 'POST' && settings.type !== 'sse';
    if (response.status < 400 || declined) return response;
    const inSession = settings.type === 'sse' ? method === 'POST' : headers.has('mcp-session-id');
    const lost = inSession && (await saysSessionIsLost(response));
    if (!response.bodyUsed) await response.body?.cancel();
    throw lost
      ? new McpFailure('session-lost', 'keeps forgetting its session. If it has replicas, route by session.')
      : statusFailure(response.status);
  }

  async function openEventStream(url: string | URL, init: RequestInit): Promise<Response> {
    try {
      return watchEnd(await send(url, init, settings.eventStream), observer.onEventStreamEnd);
    } catch (error) {
      if (error instanceof McpFailure) observer.onEventStreamFailure(error);
      throw error;
    }
  }

  async function observedFetch(url: string | URL, init: RequestInit = {}): Promise<Response> {
    if ((init.method ?? 'GET') === 'GET') return openEventStream(url, init);
    const message = typeof init.body === 'string' ? JSON.parse(init.body) : {};
    const requestId: unknown = message.method ? message.id : undefined;
    const signal = observer.signalFor(requestId) ?? init.signal;
    const response = await send(url, { ...init, signal }, settings.request);
    return watchEnd(response, () => observer.onAnswerStreamEnd(requestId));
  }

  if (settings.type === 'sse') return new SSEClientTransport(settings.url, { fetch: observedFetch });
  return new StreamableHTTPClientTransport(settings.url, {
    fetch: observedFetch,
    sessionId: settings.sessionId,
    reconnectionOptions: settings.streamBackoff,
  });
}
