import { type Query, withQuery } from '../routing/routes.ts';

/** Names this tab in the change feed. `randomUUID` is missing on plain HTTP. */
export const CLIENT_ID = crypto.getRandomValues(new Uint32Array(3)).join('-');

export interface Item<Data> {
  data: Data;
}

export interface Paged<Data> {
  data: Data[];
  pagination: { page: number; limit: number; total: number; pages: number };
}

export class ApiError extends Error {
  override readonly name = 'ApiError';
  /** 0 if the server did not answer. */
  readonly status: number;
  /** The problem+json reply, whole. */
  readonly body: { errors?: { pointer: string; name: string; detail: string }[]; [key: string]: unknown };

  constructor(status: number, body: ApiError['body']) {
    super(typeof body.detail === 'string' ? body.detail : `The server answered with status ${status}.`);
    this.status = status;
    this.body = body;
  }
}

export function hasStatus(error: unknown, status: number): error is ApiError {
  return error instanceof ApiError && error.status === status;
}

export interface RequestOptions {
  query?: Query;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Fires `unauthorized` when the server refuses the session. */
export const apiEvents = new EventTarget();

/** Gives the response unread, as a stream needs. Throws an `ApiError` unless it succeeded. */
export async function send(
  method: string,
  path: string,
  body?: unknown,
  { query = {}, headers, signal }: RequestOptions = {},
): Promise<Response> {
  const response = await fetch(withQuery(path, query), {
    method,
    signal,
    headers: {
      'x-inkeep-source': 'builder',
      'x-inkeep-client-id': CLIENT_ID,
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: JSON.stringify(body),
  }).catch((error) => {
    throw signal?.aborted
      ? error
      : new ApiError(0, { detail: 'The server is not answering. Check that it is running.' });
  });
  if (response.ok) return response;
  if (response.status === 401) apiEvents.dispatchEvent(new Event('unauthorized'));
  throw new ApiError(response.status, await response.json().catch(() => ({})));
}

async function json<Reply>(...request: Parameters<typeof send>): Promise<Reply> {
  const text = await (await send(...request)).text();
  return text === '' ? (undefined as Reply) : JSON.parse(text);
}

const writer =
  (method: string) =>
  <Reply>(path: string, body?: unknown, options?: RequestOptions): Promise<Reply> =>
    json(method, path, body, options);

export const api = {
  get: <Reply>(path: string, options?: RequestOptions): Promise<Reply> =>
    json('GET', path, undefined, options),
  post: writer('POST'),
  put: writer('PUT'),
  patch: writer('PATCH'),
  delete: (path: string, options?: RequestOptions): Promise<void> => json('DELETE', path, undefined, options),

  /** Every page of a list that is known to be short. */
  async all<Data>(path: string, options: RequestOptions = {}): Promise<Data[]> {
    const items: Data[] = [];
    for (let page = 1; ; page++) {
      const { data, pagination } = await api.get<Paged<Data>>(path, {
        ...options,
        query: { ...options.query, page, limit: 100 },
      });
      items.push(...data);
      if (page >= pagination.pages) return items;
    }
  },
};

export function tenantPath(tenantId: string): string {
  return `/manage/tenants/${encodeURIComponent(tenantId)}`;
}
