import { isObject, messageOf, PlatformError } from '@tandem/agents-core';
import type { McpServer } from './mcp-server.ts';

export type FailureKind =
  /** No connection was made, so the request cannot have run. */
  | 'unreachable'
  /** The server does not know the session, so it did not run the request. */
  | 'session-lost'
  /** The connection broke, or the server is overloaded or faulty. The request may have run. */
  | 'interrupted'
  | 'timeout'
  /** The server, or the settings, said no. Asking again would not help. */
  | 'refused';

/** Something that went wrong with a server. The message continues the sentence "The MCP server … ". */
export class McpFailure extends Error {
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function isFailure(error: unknown, ...kinds: FailureKind[]): error is McpFailure {
  return error instanceof McpFailure && kinds.includes(error.kind);
}

export function connectionLost(): McpFailure {
  return new McpFailure('interrupted', 'dropped the connection before it answered. Check its logs.');
}

const BEFORE_CONNECTING = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$/;

/** Classifies a rejection of `fetch`, whose own message is only "fetch failed". */
export function networkFailure(server: McpServer, error: unknown): McpFailure {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const code = isObject(cause) && typeof cause.code === 'string' ? cause.code : undefined;
  if (!code) {
    return new McpFailure(
      'refused',
      `could not be asked: ${redact(server, messageOf(cause))}. Check its URL and transport.`,
    );
  }
  if (BEFORE_CONNECTING.test(code)) {
    return new McpFailure(
      'unreachable',
      `cannot be reached (${code}). Check that it is running, and its URL.`,
    );
  }
  if (/CERT|TLS|SSL|SIGNATURE/.test(code)) {
    return new McpFailure(
      'refused',
      `failed the TLS handshake (${code}). Check its URL and its certificate.`,
    );
  }
  return connectionLost();
}

/** The body is left out, as error pages often echo the request. */
export function statusFailure(status: number): McpFailure {
  if (status === 401 || status === 403) {
    return new McpFailure('refused', `refused the login (HTTP ${status}). Check its credential and headers.`);
  }
  if (status === 408 || status === 429 || status >= 500) {
    return new McpFailure('interrupted', `is failing or overloaded (HTTP ${status}). Check its logs.`);
  }
  return new McpFailure(
    'refused',
    `answered HTTP ${status}. Check the path of its URL, and whether its transport is streamable_http or sse.`,
  );
}

/** Shorter values, such as a version number, would blank out innocent words. */
const SHORTEST_SECRET = 6;
const SHORTEST_PATH_SECRET = 12;

function secretsOf({ url, headers, transport }: McpServer): string[] {
  const values = [headers, transport?.requestInit?.headers, transport?.eventSourceInit?.headers]
    .flatMap((set) => (isObject(set) ? Object.values(set).map(String) : []))
    .flatMap((value) => [value, ...value.split(/[\s;,=]+/).slice(1)]);
  if (URL.canParse(url)) {
    const { username, password, pathname, search, searchParams } = new URL(url);
    const segments = pathname.split('/').filter((segment) => segment.length >= SHORTEST_PATH_SECRET);
    values.push(username, password, ...segments, ...search.split(/[?&=]/), ...searchParams.values());
  }
  return [...values, transport?.sessionId ?? '']
    .filter((value) => value.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
}

/** Makes text that a server or a library wrote fit for an error message. */
export function redact(server: McpServer, text: string): string {
  const withOrigins = text.replace(/(https?:\/\/)(?:[^\s/]*@)?([^\s/?#]+)\S*/g, '$1$2');
  return secretsOf(server)
    .reduce((safe, secret) => safe.replaceAll(secret, '[redacted]'), withOrigins)
    .slice(0, 2000);
}

/** The error that callers see. Of the URL it shows only the origin, since keys live in paths and queries. */
export function publicError(server: McpServer, failure: McpFailure, addition = ''): PlatformError {
  const where = URL.canParse(server.url) ? ` (${new URL(server.url).origin})` : '';
  return new PlatformError(
    'bad_gateway',
    `The MCP server "${server.id}"${where} ${failure.message}${addition}`,
  );
}
