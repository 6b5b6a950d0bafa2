import type { JsonObject } from '@tandem/agents-core';
import type { ToolResult } from '@tandem/agents-core/runtime';
import type { ToolSpec } from '../models/model-client.ts';

/** The name of the built-in tool, which no other tool gets. */
export const READ_ARTIFACT = 'read_artifact';

export type Execution = Pick<ToolResult, 'output' | 'logs' | 'denied'>;

interface NamedTool extends ToolSpec {
  /** The id of the component that it comes from. */
  sourceId: string;
  /** Its name at its source. The model sees `name`, which differs where this one is illegal or taken. */
  sourceName: string;
}

export interface RunnableTool extends NamedTool {
  kind: 'function' | 'mcp' | 'built-in';
  needsApproval: boolean;
  /** True only if the tool says so. */
  readOnly: boolean;
  idempotent?: boolean;
  /** May reject: the error's message becomes the result. */
  run(input: JsonObject, signal: AbortSignal): Promise<Execution>;
}

export interface HandOffTool extends NamedTool {
  kind: 'transfer' | 'delegate';
  targetId: string;
}

export type Tool = RunnableTool | HandOffTool;

/** What a sub-agent can call in one run. */
export interface Toolset {
  tools: ReadonlyMap<string, Tool>;
  /** Their authors' advice on using the MCP servers. */
  guidance: string[];
  /** Why a server's tools are missing. */
  outages: string[];
}

export function isHandOff(tool: Tool | undefined): tool is HandOffTool {
  return tool?.kind === 'transfer' || tool?.kind === 'delegate';
}

export function failed(message: string): Execution {
  return { output: { value: message, isError: true } };
}

export function denied(reason: string | undefined): Execution {
  return {
    ...failed(`The tool was not run, because it was not approved. ${reason ?? ''}`.trim()),
    denied: true,
  };
}
