import type { JsonObject, McpTransport, ProjectScope } from '@tandem/agents-core';

/** One MCP server, as one caller reaches it. Connections are shared only when every field is equal. */
export interface McpServer {
  scope: ProjectScope;
  id: string;
  url: string;
  transport?: McpTransport;
  /** With templates and credentials resolved. */
  headers: Record<string, string>;
}

export interface McpToolInfo {
  name: string;
  description?: string;
  inputSchema: JsonObject;
  readOnly: boolean;
  idempotent: boolean;
}
