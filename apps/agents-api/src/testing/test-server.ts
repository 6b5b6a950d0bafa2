import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '@tandem/agents-core';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { type RunningServer, type ServerOptions, startServer } from '../server.ts';

export interface TestResponse {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, undefined if it is empty, and otherwise the text. */
  // biome-ignore lint/suspicious/noExplicitAny: tests reach into responses of every shape
  body: any;
}

export interface TestRequestOptions {
  /** The owner token unless given. Null sends none. */
  token?: string | null;
  headers?: Record<string, string>;
}

export interface TestServer extends RunningServer {
  databaseUrl: string;
  /** A string or bytes go as they are, and any other body as JSON. */
  request(method: string, path: string, body?: unknown, options?: TestRequestOptions): Promise<TestResponse>;
  /** Throws if the project is refused. */
  pushProject<Definition extends { id: string }>(
    definition: Definition,
    tenantId?: string,
  ): Promise<TestResponse>;
  createApiKey(scope: { projectId: string; agentId: string; tenantId?: string }): Promise<string>;
  logs(): string;
}

/** A real server on a free port. It gets a new database and data directory unless `env` names them. */
export async function startTestServer(
  env: Environment = {},
  options: Omit<ServerOptions, 'env'> = {},
): Promise<TestServer> {
  const databaseUrl = env.DATABASE_URL ?? (await createTestDatabase({ migrated: true }));
  const temporary = mkdtempSync(join(tmpdir(), 'tandem-test-server-'));
  const removeTemporary = (): void => rmSync(temporary, { recursive: true, force: true });
  const lines: string[] = [];
  const server = await startServer({
    env: { PORT: '0', INKEEP_DATA_DIR: temporary, ...env, DATABASE_URL: databaseUrl },
    logDestination: { write: (line) => lines.push(line) },
    ...options,
  }).catch((error) => {
    removeTemporary();
    throw error;
  });

  const request: TestServer['request'] = async (method, path, body, options = {}) => {
    const { token = server.ownerToken } = options;
    const headers = new Headers(options.headers);
    if (token && !headers.has('authorization')) headers.set('authorization', `Bearer ${token}`);
    if (body !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const payload = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
    return readResponse(await fetch(server.url + path, { method, headers, body: payload }));
  };

  return {
    ...server,
    databaseUrl,
    request,
    pushProject: async (definition, tenantId = 'default') =>
      succeeded(
        await request('PUT', `/manage/tenants/${tenantId}/project-full/${definition.id}`, definition),
      ),
    createApiKey: async ({ tenantId = 'default', projectId, agentId }) => {
      const path = `/manage/tenants/${tenantId}/projects/${projectId}/api-keys`;
      return succeeded(await request('POST', path, { agentId, name: 'Test' })).body.data.key;
    },
    logs: () => lines.join(''),
    close: () => server.close().finally(removeTemporary),
  };
}

async function readResponse(response: Response): Promise<TestResponse> {
  const { status, headers } = response;
  const text = await response.text();
  if (text === '') return { status, headers, body: undefined };
  return { status, headers, body: headers.get('content-type')?.includes('json') ? JSON.parse(text) : text };
}

function succeeded(response: TestResponse): TestResponse {
  if (response.status < 300) return response;
  throw new Error(`The server answered ${response.status}: ${JSON.stringify(response.body, null, 2)}`);
}
