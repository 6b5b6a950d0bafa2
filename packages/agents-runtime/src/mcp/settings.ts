import { unescape as percentDecode } from 'node:querystring';
import { formatPath } from '@tandem/agents-core';
import { z } from 'zod';
import { McpFailure } from './failure.ts';
import type { McpServer } from './mcp-server.ts';

const initSchema = z.looseObject({ headers: z.record(z.string(), z.string()).optional() }).default({});

const transportSchema = z.object({
  type: z.enum(['streamable_http', 'sse']).default('streamable_http'),
  requestInit: initSchema,
  eventSourceInit: initSchema,
  reconnectionOptions: z
    .object({
      maxRetries: z.int().min(0).optional(),
      initialReconnectionDelay: z.number().min(0).optional(),
      reconnectionDelayGrowFactor: z.number().min(1).default(2),
      maxReconnectionDelay: z.number().min(0).default(30_000),
    })
    .prefault({}),
  sessionId: z.string().optional(),
});

type Backoff = Required<z.infer<typeof transportSchema>['reconnectionOptions']>;

/** Someone is waiting for a connection. A stream can take its time, and some servers end each at once. */
const FIRST_DELAY_MS = { connect: 100, stream: 1000 };

export interface Settings {
  type: 'streamable_http' | 'sse';
  url: URL;
  /** Options of `fetch` for every request. */
  request: RequestInit & { headers: Headers };
  /** Those for the request that opens the server's event stream. */
  eventStream: RequestInit & { headers: Headers };
  connectBackoff: Backoff;
  streamBackoff: Backoff;
  sessionId: string | undefined;
}

/** Later sets win, whatever the case of a name. */
function mergeHeaders(...sets: (Record<string, string> | undefined)[]): Headers {
  const headers = new Headers();
  for (const [name, value] of sets.flatMap((set) => Object.entries(set ?? {}))) {
    try {
      headers.set(name, value);
    } catch {
      throw new McpFailure(
        'refused',
        `has a header, "${name}", that HTTP cannot carry. Remove line breaks and characters outside Latin-1.`,
      );
    }
  }
  return headers;
}

/** `fetch` refuses a URL with a login in it, so the login moves to a header. */
function takeLogin(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const login = Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString('base64');
  url.username = '';
  url.password = '';
  return { authorization: `Basic ${login}` };
}

export function readSettings(server: McpServer, maxRetries: number): Settings {
  if (!URL.canParse(server.url) || !/^https?:$/.test(new URL(server.url).protocol)) {
    throw new McpFailure('refused', 'needs a URL that starts with http:// or https://.');
  }
  const parsed = transportSchema.safeParse(server.transport ?? {});
  if (!parsed.success) {
    const problems = parsed.error.issues.map(
      ({ path, message }) => `${formatPath(['transport', ...path.map(String)])}: ${message}`,
    );
    throw new McpFailure('refused', `has invalid settings. ${problems.join('; ')}.`);
  }
  const { type, requestInit, eventSourceInit, reconnectionOptions, sessionId } = parsed.data;
  const url = new URL(server.url);
  const login = takeLogin(url);
  // The SSE transport has no sessions of its own to join, so there the id is only passed on.
  const base = type === 'sse' && sessionId ? { ...login, 'mcp-session-id': sessionId } : login;
  return {
    type,
    url,
    request: { ...requestInit, headers: mergeHeaders(base, requestInit.headers, server.headers) },
    eventStream: {
      ...requestInit,
      ...(eventSourceInit.withCredentials === true && { credentials: 'include' }),
      ...eventSourceInit,
      headers: mergeHeaders(base, requestInit.headers, eventSourceInit.headers, server.headers),
    },
    connectBackoff: { maxRetries, initialReconnectionDelay: FIRST_DELAY_MS.connect, ...reconnectionOptions },
    streamBackoff: { maxRetries, initialReconnectionDelay: FIRST_DELAY_MS.stream, ...reconnectionOptions },
    sessionId: type === 'sse' ? undefined : sessionId,
  };
}
