import { type JsonObject, type Limits, readLimits } from '@tandem/agents-core';
import type { ToolOutput } from '@tandem/agents-core/runtime';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { startMcpServer, type TestMcpServer, type TestMcpServerOptions } from '../testing/mcp-server.ts';
import { createMcpPool, type McpServer, type McpToolInfo } from './mcp-pool.ts';

type Target = Partial<McpServer> & { url: string };

export interface TestPool {
  list(target: Target): Promise<McpToolInfo[]>;
  names(target: Target): Promise<string[]>;
  call(target: Target, name: string, input?: JsonObject, signal?: AbortSignal): Promise<ToolOutput>;
  close(): Promise<void>;
}

export const PATIENTLY = { timeout: 20_000 };

/** A pool that closes with the current test. */
export function testPool(limits: Partial<Limits> = {}): TestPool {
  const pool = createMcpPool({ limits: { ...readLimits({}), ...limits }, logger: pino({ level: 'silent' }) });
  onTestFinished(() => pool.close());
  const scope = { tenantId: 'acme', projectId: 'shop' };
  const complete = (target: Target): McpServer => ({ scope, id: 'orders', headers: {}, ...target });
  const never = new AbortController().signal;
  const list: TestPool['list'] = (target) => pool.listTools(complete(target), never);
  return {
    list,
    names: async (target) => (await list(target)).map((tool) => tool.name),
    call: (target, name, input = {}, signal = never) =>
      pool.callTool(complete(target), { name, input }, signal),
    close: () => pool.close(),
  };
}

/** A server that closes with the current test, and how to reach it. By default it has one tool, `ping`. */
export async function serve(
  options: Partial<TestMcpServerOptions> = {},
): Promise<TestMcpServer & { target: Target }> {
  const server = await startMcpServer({ tools: { ping: { run: () => 'pong' } }, ...options });
  onTestFinished(() => server.close());
  return { ...server, target: { url: server.url, transport: { type: options.transport } } };
}
