import { hasArrayWithoutItems, hasRootCombinator } from './faults.ts';
import type { FakeTool } from './types.ts';

export function openAiError(
  status: number,
  message: string,
  code?: string,
): { error: Record<string, unknown> } {
  const codes: Record<number, string> = { 401: 'invalid_api_key', 429: 'rate_limit_exceeded' };
  const type = status >= 500 ? 'server_error' : status === 429 ? 'requests' : 'invalid_request_error';
  return { error: { message, type, param: null, code: code ?? codes[status] ?? null } };
}

export function openAiSchemaFault(tool: FakeTool): string | undefined {
  const invalid = `Invalid schema for function '${tool.name}'`;
  if (tool.inputSchema.type !== 'object' || hasRootCombinator(tool)) {
    return `${invalid}: schema must have type 'object' and not have 'oneOf'/'anyOf'/'allOf'/'enum'/'not' at the top level.`;
  }
  return hasArrayWithoutItems(tool) ? `${invalid}: array schema missing items.` : undefined;
}

export function openAiNameFault(path: string): string {
  return `Invalid '${path}': string does not match pattern. Expected a string that matches the pattern '^[a-zA-Z0-9_-]+$'.`;
}
