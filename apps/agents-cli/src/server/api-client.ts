import { messageOf } from '@tandem/agents-core';
import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import { findOtherLocalUrl } from '../config/owner-token.ts';

/** How long the server may take to start answering. A stream may then go on for longer. */
const RESPONSE_TIMEOUT_SECONDS = 60;

const KEY_ADVICE =
  'Set INKEEP_API_KEY, or agentsApi.apiKey in the config. For a server on this machine, set INKEEP_DATA_DIR to its data directory instead.';

export interface ApiRequest {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** The server answered, and said no. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The path of a manage route of the connection's tenant. */
export function managePath({ tenantId }: Connection, ...segments: string[]): string {
  return `/manage/tenants/${[tenantId, ...segments].map(encodeURIComponent).join('/')}`;
}

/** Adds the parameters that are set. */
export function withQuery(path: string, parameters: Record<string, string | number | undefined>): string {
  const query = Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${encodeURIComponent(value)}`]))
    .join('&');
  return query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path;
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** Sends a request and gives its successful response. Any other outcome throws, with cause and fix. */
export async function callApi(
  connection: Connection,
  path: string,
  request: ApiRequest = {},
): Promise<Response> {
  const response = await send(connection, path, request);
  if (response.ok) return response;
  throw new ApiError(response.status, await describeRefusal(connection, response));
}

export async function fetchJson<T extends z.ZodType>(
  connection: Connection,
  path: string,
  schema: T,
  request?: ApiRequest,
): Promise<z.infer<T>> {
  const response = await callApi(connection, path, request);
  const parsed = schema.safeParse(await response.json().catch(() => undefined));
  if (parsed.success) return parsed.data;
  throw unexpectedAnswer(connection);
}

/** The items of a paginated list. A page is fetched when it is reached. */
export async function* fetchEach<T>(
  connection: Connection,
  path: string,
  item: z.ZodType<T>,
): AsyncGenerator<T> {
  const schema = z.object({ data: z.array(item), pagination: z.object({ pages: z.number() }) });
  for (let page = 1; ; page++) {
    const { data, pagination } = await fetchJson(connection, withQuery(path, { page, limit: 100 }), schema);
    yield* data;
    if (page >= pagination.pages) return;
  }
}

export async function fetchAll<T>(connection: Connection, path: string, item: z.ZodType<T>): Promise<T[]> {
  const items: T[] = [];
  for await (const each of fetchEach(connection, path, item)) items.push(each);
  return items;
}

export function unexpectedAnswer({ apiUrl }: Connection): Error {
  return new Error(`${apiUrl} does not answer like an agents server. Check agentsApi.url in the config.`);
}

async function send(
  { apiUrl, apiKey, clientId }: Connection,
  path: string,
  request: ApiRequest,
): Promise<Response> {
  if (apiKey && /[^ -~]/.test(apiKey)) {
    throw new Error('The API key holds a character that no key has. Copy it again.');
  }
  const timeout = new AbortController();
  const timer = setTimeout(
    () => timeout.abort(new Error(`no answer in ${RESPONSE_TIMEOUT_SECONDS} s`)),
    RESPONSE_TIMEOUT_SECONDS * 1000,
  );
  try {
    return await fetch(apiUrl + path, {
      method: request.method,
      body: JSON.stringify(request.body),
      headers: {
        'content-type': 'application/json',
        'x-inkeep-source': 'cli',
        ...(apiKey && { authorization: `Bearer ${apiKey}` }),
        ...(clientId && { 'x-inkeep-client-id': clientId }),
        ...request.headers,
      },
      redirect: 'manual',
      signal: AbortSignal.any([timeout.signal, ...(request.signal ? [request.signal] : [])]),
    });
  } catch (error) {
    const message = `Cannot reach the server at ${apiUrl} (${networkReason(error)}). ${reachAdvice(apiUrl)}`;
    throw new Error(message, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

function reachAdvice(apiUrl: string): string {
  const localUrl = findOtherLocalUrl(apiUrl, process.env);
  return localUrl
    ? `The local server was last started on another port. To use it, add --agents-api-url ${localUrl}, or run "inkeep config set apiUrl ${localUrl}".`
    : 'Start it with "inkeep dev" or "inkeep serve", or check agentsApi.url in the config.';
}

function networkReason(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return cause instanceof Error && 'code' in cause ? String(cause.code) : messageOf(cause);
}

async function describeRefusal(connection: Connection, response: Response): Promise<string> {
  const { apiUrl, apiKey } = connection;
  if (response.status === 401)
    return `${apiUrl} ${apiKey ? 'does not accept this key' : 'needs a key'}. ${KEY_ADVICE}`;
  const location = response.headers.get('location');
  if (location) return `${apiUrl} redirects to ${location}. Put the final address in agentsApi.url.`;
  const problem = z.object({ detail: z.string() }).safeParse(await response.json().catch(() => undefined));
  return problem.data?.detail ?? `HTTP ${response.status}. ${unexpectedAnswer(connection).message}`;
}
