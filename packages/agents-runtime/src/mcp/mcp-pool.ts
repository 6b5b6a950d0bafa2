import type { Limits } from '@tandem/agents-core';
import type { ToolOutput } from '@tandem/agents-core/runtime';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { Connection, type Health, type McpToolCall, shuttingDown } from './connection.ts';
import { McpFailure, publicError } from './failure.ts';
import type { McpServer, McpToolInfo } from './mcp-server.ts';

export type { McpToolCall } from './connection.ts';
export type { McpServer, McpToolInfo } from './mcp-server.ts';

/** Methods reject with a `PlatformError` that names the server and holds no secret, or the signal's reason. */
export interface McpPool {
  /** The array and its tools keep their identity for as long as they are unchanged. Do not modify them. */
  listTools(server: McpServer, signal: AbortSignal): Promise<McpToolInfo[]>;
  /** A failure that the tool itself reports is an output with `isError`. */
  callTool(server: McpServer, call: McpToolCall, signal: AbortSignal): Promise<ToolOutput>;
  close(): Promise<void>;
}

interface Entry {
  connection: Connection;
  users: number;
  usedAt: number;
}

const REMEMBERED_SERVERS = 10_000;

export function createMcpPool(options: { limits: Limits; logger: Logger }): McpPool {
  const { limits } = options;
  /** Least recently used first. */
  const entries = new Map<string, Entry>();
  const healthByServer = new LRUCache<string, Health>({ max: REMEMBERED_SERVERS });
  const reaper = setInterval(trim, limits.mcpIdleMs / 2).unref();
  let closed = false;

  function entryFor(server: McpServer): Entry {
    const { scope, id, url, transport, headers } = server;
    const serverKey = JSON.stringify([scope.tenantId, scope.projectId, id, url, transport]);
    const key = serverKey + JSON.stringify(Object.entries(headers).sort());
    const health = healthByServer.get(serverKey) ?? {};
    healthByServer.set(serverKey, health);
    const entry = entries.get(key) ?? {
      connection: new Connection(server, health, options),
      users: 0,
      usedAt: 0,
    };
    entries.delete(key);
    entries.set(key, entry);
    return entry;
  }

  /** Closes what has been idle too long or exceeds the limit, but never a connection in use. */
  function trim(): void {
    for (const [key, { connection, users, usedAt }] of entries) {
      if (users > 0) continue;
      if (entries.size <= limits.mcpConnections && Date.now() - usedAt < limits.mcpIdleMs) continue;
      entries.delete(key);
      connection.close();
    }
  }

  async function use<T>(
    server: McpServer,
    signal: AbortSignal,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    signal.throwIfAborted();
    let entry: Entry | undefined;
    try {
      if (closed) throw shuttingDown();
      entry = entryFor(server);
      entry.users++;
      return await work(entry.connection);
    } catch (error) {
      throw error instanceof McpFailure ? publicError(server, error) : error;
    } finally {
      if (entry) {
        entry.users--;
        entry.usedAt = Date.now();
      }
      if (entries.size > limits.mcpConnections) trim();
    }
  }

  return {
    listTools: (server, signal) => use(server, signal, (connection) => connection.listTools(signal)),
    callTool: (server, call, signal) =>
      use(server, signal, (connection) => connection.callTool(call, signal)),
    async close() {
      closed = true;
      clearInterval(reaper);
      const open = [...entries.values()];
      entries.clear();
      await Promise.all(open.map(({ connection }) => connection.close()));
    },
  };
}
