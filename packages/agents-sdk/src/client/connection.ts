import {
  ERROR_STATUS,
  type ErrorCode,
  formatProblem,
  isObject,
  messageOf,
  PlatformError,
  type Problem,
} from '@tandem/agents-core/definition';

export interface Connection {
  tenantId: string;
  apiUrl: string;
  /** Defaults to `INKEEP_API_KEY`. */
  apiKey?: string;
}

export interface ApiRequest {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Segments, each of which is escaped. */
  path: string[];
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: unknown;
  signal?: AbortSignal;
}

export function connectionFromEnvironment(): Connection {
  return {
    tenantId: process.env.INKEEP_TENANT_ID || 'default',
    apiUrl: process.env.INKEEP_API_URL || 'http://localhost:3002',
  };
}

export function printWarnings(warnings: Problem[]): void {
  for (const warning of warnings) console.warn(`Warning: ${formatProblem(warning)}`);
}

/** Resolves to a 2xx response. Otherwise it rejects with a `PlatformError` that has the server's explanation. */
export async function send(connection: Connection, request: ApiRequest): Promise<Response> {
  const url = urlOf(connection.apiUrl, request);
  const apiKey = (connection.apiKey || process.env.INKEEP_API_KEY)?.trim();
  // Checked here because the error of `fetch` would quote the key.
  if (apiKey && /[^ -~]/.test(apiKey)) {
    throw new PlatformError(
      'bad_request',
      'The API key holds a line break or a non-ASCII character. Copy it again.',
    );
  }
  const headers = new Headers(request.headers);
  if (apiKey) headers.set('authorization', `Bearer ${apiKey}`);
  if (request.body !== undefined) headers.set('content-type', 'application/json');

  const { method, signal } = request;
  const response = await fetch(url, { method, headers, signal, body: JSON.stringify(request.body) }).catch(
    (cause) => {
      if (signal?.aborted) throw cause;
      const reason = cause.cause?.code ?? messageOf(cause.cause ?? cause);
      const message = `Cannot reach ${url.origin} (${reason}). Check the URL, and that the server is running.`;
      throw new PlatformError('service_unavailable', message, { cause });
    },
  );
  if (response.ok) return response;

  const hint = response.status === 401 && !apiKey ? ' Set INKEEP_API_KEY, or pass an API key.' : '';
  const message = `${method} ${url.pathname} failed with ${response.status}: ${await explanationOf(response)}${hint}`;
  throw new PlatformError(codeOf(response.status), message);
}

/** Sends a request whose answer is `{data, pagination?}`. */
export async function fetchData<T>(
  connection: Connection,
  request: ApiRequest,
): Promise<{ data: T; pagination?: { pages: number } }> {
  const response = await send(connection, request);
  const body: unknown = await response.json().catch(() => undefined);
  if (isObject(body) && 'data' in body) return body as { data: T };
  throw new PlatformError(
    'bad_gateway',
    `${response.url} did not answer as the agents API does. Check the URL.`,
  );
}

export function nullIfNotFound(error: unknown): null {
  if (error instanceof PlatformError && error.code === 'not_found') return null;
  throw error;
}

function urlOf(apiUrl: string, { path, query }: ApiRequest): URL {
  // A URL would resolve these away, and the request would go to the parent resource.
  if (path.some((segment) => typeof segment !== 'string' || /^\.{0,2}$/.test(segment))) {
    throw new PlatformError('bad_request', `An id is missing or not valid in /${path.join('/')}.`);
  }
  const base = /^https?:\/\//i.test(apiUrl) ? apiUrl : `http://${apiUrl}`;
  if (!apiUrl || !URL.canParse(base)) {
    throw new PlatformError(
      'bad_request',
      `The API URL "${apiUrl}" is not valid. Give one like http://localhost:3002.`,
    );
  }
  const url = new URL(`${base.replace(/\/+$/, '')}/${path.map(encodeURIComponent).join('/')}`);
  url.search = new URLSearchParams(query).toString();
  return url;
}

async function explanationOf(response: Response): Promise<string> {
  const text = await response.text();
  try {
    const problem = JSON.parse(text);
    return problem.detail ?? problem.error.message ?? text;
  } catch {
    return text.slice(0, 200) || response.statusText;
  }
}

function codeOf(status: number): ErrorCode {
  const codes = Object.keys(ERROR_STATUS) as ErrorCode[];
  return (
    codes.find((code) => ERROR_STATUS[code] === status) ?? (status < 500 ? 'bad_request' : 'bad_gateway')
  );
}
