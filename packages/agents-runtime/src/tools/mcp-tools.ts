import { type McpToolDefinition, messageOf, suggestName, type ToolUse } from '@tandem/agents-core';
import type { McpServer } from '../mcp/mcp-pool.ts';
import type { Caller, Run } from '../run/run.ts';
import { renderHeaders } from '../templates/render.ts';
import { templateContextOf } from '../templates/template-context.ts';
import { needsApproval } from './approval-policy.ts';
import { readCredential } from './credentials.ts';
import type { RunnableTool } from './tool.ts';

/** The tools of one MCP server that `use` may call. Rejects if the server cannot be asked. */
export async function mcpToolsFor(
  run: Run,
  definition: McpToolDefinition,
  use: ToolUse,
): Promise<RunnableTool[]> {
  const { activeTools } = definition.config.mcp;
  if (use.toolSelection?.length === 0 || activeTools?.length === 0) return [];

  const { mcp } = run.services;
  const server = addressOf(run, definition, use);
  const offered = await mcp.listTools(server, run.controller.signal);

  const names = offered.map(({ name }) => name);
  for (const name of use.toolSelection ?? activeTools ?? []) {
    if (names.includes(name)) continue;
    run.log.warn(`The MCP server "${definition.id}" has no tool "${name}". ${suggestName(name, names)}`);
  }

  return offered
    .filter(({ name }) =>
      [activeTools, use.toolSelection].every((allowed) => allowed?.includes(name) ?? true),
    )
    .map(({ name, description, inputSchema, readOnly, idempotent }) => ({
      kind: 'mcp',
      name,
      sourceId: definition.id,
      sourceName: name,
      description,
      inputSchema,
      readOnly,
      idempotent,
      needsApproval: needsApproval(use, name),
      run: async (input, signal) => ({ output: await mcp.callTool(server, { name, input }, signal) }),
    }));
}

/** Later headers win: the credential's, then the server's own, then those of this use. */
export function addressOf(run: Caller, definition: McpToolDefinition, use?: ToolUse): McpServer {
  const { id, credentialReferenceId, config } = definition;
  const context = templateContextOf(run);
  try {
    const secret = credentialReferenceId && readCredential(run, credentialReferenceId);
    const headers = {
      ...(secret ? { authorization: `Bearer ${secret}` } : {}),
      ...renderHeaders({ ...definition.headers, ...use?.headers }, context),
    };
    run.secrets.addSuspects(headers);
    const scope = { tenantId: run.scope.tenantId, projectId: run.scope.projectId };
    return { scope, id, url: config.mcp.server.url, transport: config.mcp.transport, headers };
  } catch (cause) {
    throw new Error(`The MCP server "${id}" cannot be used. ${messageOf(cause)}`, { cause });
  }
}
