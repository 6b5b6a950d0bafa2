import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { SSEServerTransport } from '@modelcontextprotocol/sdk/server/sse.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js';
import {
  CallToolRequestSchema,
  type CallToolResult,
  ListToolsRequestSchema,
  type ListToolsResult,
  type ServerNotification,
  type ServerRequest,
  type ToolAnnotations,
} from '@modelcontextprotocol/sdk/types.js';
import { type JsonObject, messageOf } from '@tandem/agents-core';

type TransportType = 'streamable_http' | 'sse';

export interface TestMcpTool {
  description?: string;
  inputSchema?: JsonObject;
  annotations?: ToolAnnotations;
  /** A string becomes text content, and a throw a result with `isError`. */
  run(
    args: Record<string, unknown>,
    extra: RequestHandlerExtra<ServerRequest, ServerNotification>,
  ): string | CallToolResult | Promise<string | CallToolResult>;
}

export interface TestMcpServerOptions {
  /** Read at each request, so a test may change it. */
  tools: Record<string, TestMcpTool>;
  transport?: TransportType;
  /** Replaces the listing of `tools`. */
  listTools?(cursor: string | undefined): ListToolsResult;
  /** Sees each HTTP request first, and returns true to keep it from the MCP server. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean;
}

export interface TestMcpServer {
  url: string;
  calls: { name: string; args: Record<string, unknown> }[];
  /** The headers of every HTTP request, in order. */
  requestHeaders: IncomingHttpHeaders[];
  /** The open sessions, by id. Clearing it is what a restart looks like to a client. */
  sessions: Map<string, Server>;
  dropConnections(): void;
  close(): Promise<void>;
}

function createSession({ tools, listTools }: TestMcpServerOptions, calls: TestMcpServer['calls']): Server {
  const server = new Server(
    { name: 'test', version: '1.0.0' },
    { capabilities: { tools: { listChanged: true } } },
  );
  server.setRequestHandler(
    ListToolsRequestSchema,
    ({ params }) =>
      listTools?.(params?.cursor) ?? {
        tools: Object.entries(tools).map(([name, { description, inputSchema, annotations }]) => ({
          name,
          description,
          inputSchema: { type: 'object', ...inputSchema },
          annotations,
        })),
      },
  );
  server.setRequestHandler(
    CallToolRequestSchema,
    async ({ params: { name, arguments: args = {} } }, extra) => {
      const tool = tools[name];
      if (!tool) throw new Error(`Unknown tool ${name}`);
      calls.push({ name, args });
      try {
        const result = await tool.run(args, extra);
        return typeof result === 'string' ? { content: [{ type: 'text', text: result }] } : result;
      } catch (error) {
        return { content: [{ type: 'text', text: messageOf(error) }], isError: true };
      }
    },
  );
  return server;
}

/** A real MCP server on loopback, with sessions. */
export async function startMcpServer(options: TestMcpServerOptions): Promise<TestMcpServer> {
  const calls: TestMcpServer['calls'] = [];
  const requestHeaders: IncomingHttpHeaders[] = [];
  const sessions = new Map<string, Server>();

  async function openSession(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const session = createSession(options, calls);
    if (options.transport === 'sse') {
      if (request.method !== 'GET') return void response.writeHead(405).end();
      const transport = new SSEServerTransport('/messages', response);
      transport.onclose = () => sessions.delete(transport.sessionId);
      sessions.set(transport.sessionId, session);
      return session.connect(transport);
    }
    const transport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (id) => void sessions.set(id, session),
      onsessionclosed: (id) => void sessions.delete(id),
    });
    await session.connect(transport);
    await transport.handleRequest(request, response);
  }

  const http = createServer(async (request, response) => {
    requestHeaders.push(request.headers);
    if (options.intercept?.(request, response)) return;
    const id =
      options.transport === 'sse'
        ? new URL(request.url ?? '', 'http://localhost').searchParams.get('sessionId')
        : request.headers['mcp-session-id'];
    if (!id) return openSession(request, response);
    const transport = sessions.get(String(id))?.transport;
    if (transport instanceof SSEServerTransport) await transport.handlePostMessage(request, response);
    else if (transport instanceof StreamableHTTPServerTransport)
      await transport.handleRequest(request, response);
    else response.writeHead(404).end();
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/mcp`,
    calls,
    requestHeaders,
    sessions,
    dropConnections: () => http.closeAllConnections(),
    async close() {
      const closed = new Promise((resolve) => http.close(resolve));
      http.closeAllConnections();
      await Promise.all([closed, ...[...sessions.values()].map((session) => session.close())]);
    },
  };
}

/** The reference server listens on every interface and cannot report a port that it was given by the system. */
const LISTEN_ON_LOOPBACK = `
  import { Server } from 'node:net';
  const { listen } = Server.prototype;
  Server.prototype.listen = function () {
    return listen.call(this, 0, '127.0.0.1', () => process.send(this.address().port));
  };
  process.on('disconnect', () => process.exit());`;

/** The protocol's reference server, @modelcontextprotocol/server-everything, on loopback. */
export async function startEverythingServer(
  transport: TransportType,
): Promise<{ url: string; close(): Promise<void> }> {
  const entry = createRequire(import.meta.url).resolve(
    '@modelcontextprotocol/server-everything/dist/index.js',
  );
  const preload = `--import=data:text/javascript,${encodeURIComponent(LISTEN_ON_LOOPBACK)}`;
  const child = spawn(process.execPath, [preload, entry, transport === 'sse' ? 'sse' : 'streamableHttp'], {
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(child, 'exit');
  const [port] = await Promise.race([
    once(child, 'message'),
    exited.then(([code]) => Promise.reject(new Error(`The reference MCP server exited with code ${code}.`))),
  ]);
  return {
    url: `http://127.0.0.1:${port}/${transport === 'sse' ? 'sse' : 'mcp'}`,
    async close() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
