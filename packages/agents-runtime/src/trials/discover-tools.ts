import { type McpToolDefinition, messageOf, type ToolUse } from '@tandem/agents-core';
import { createMcpPool, type McpToolInfo } from '../mcp/mcp-pool.ts';
import type { RuntimeServices } from '../services.ts';
import { addressOf } from '../tools/mcp-tools.ts';
import { callerFor, stopwatch, type Trial } from './trial.ts';

export interface Discovery extends Trial {
  tool: McpToolDefinition;
  use?: ToolUse;
}

export interface DiscoveryReport {
  status: 'healthy' | 'unhealthy';
  latencyMs: number;
  tools: McpToolInfo[];
  error?: string;
}

/** Asks over a new connection, as the shared pool would answer from memory, both lists and failures. */
export async function discoverTools(
  services: RuntimeServices,
  { tool, use, ...trial }: Discovery,
): Promise<DiscoveryReport> {
  const caller = await callerFor(services, trial);
  const pool = createMcpPool(services);
  const elapsed = stopwatch();
  try {
    const tools = await pool.listTools(addressOf(caller, tool, use), new AbortController().signal);
    return { status: 'healthy', latencyMs: elapsed(), tools: caller.secrets.redact(tools) };
  } catch (error) {
    return {
      status: 'unhealthy',
      latencyMs: elapsed(),
      tools: [],
      error: caller.secrets.redactText(messageOf(error)),
    };
  } finally {
    await pool.close();
  }
}
