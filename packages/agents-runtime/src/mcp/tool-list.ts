import { isDeepStrictEqual } from 'node:util';
import { jsonObjectSchema } from '@tandem/agents-core';
import type { Logger } from 'pino';
import { z } from 'zod';
import { McpFailure } from './failure.ts';
import type { McpToolInfo } from './mcp-server.ts';
import type { Session } from './session.ts';

const pageSchema = z.object({ tools: z.array(z.unknown()), nextCursor: z.string().nullish() });

const hint = z.boolean().catch(false);

/** More forgiving than the SDK's schema, under which one odd tool fails the whole list. */
const toolSchema = z.object({
  name: z.string().min(1),
  description: z.string().optional().catch(undefined),
  inputSchema: jsonObjectSchema.catch({ type: 'object' }),
  annotations: z.object({ readOnlyHint: hint, idempotentHint: hint }).optional().catch(undefined),
});

/** Reads every page. Any cursor is followed, even an empty one, until it repeats. */
export async function fetchTools(
  session: Session,
  signal: AbortSignal,
  logger: Logger,
): Promise<McpToolInfo[]> {
  if (!session.offersTools) return [];
  const tools = new Map<string, McpToolInfo>();
  const followed = new Set<string | undefined>();
  let cursor: string | undefined;
  while (!followed.has(cursor)) {
    followed.add(cursor);
    const page = pageSchema.safeParse(
      await session.request({ method: 'tools/list', params: { cursor } }, signal),
    );
    if (!page.success) throw new McpFailure('refused', 'sent a malformed list of tools.');
    for (const listed of page.data.tools) {
      const tool = toolSchema.safeParse(listed);
      if (tool.success) tools.set(tool.data.name, toToolInfo(tool.data));
      else logger.warn('An MCP server listed a tool without a name, which was left out');
    }
    cursor = page.data.nextCursor ?? undefined;
  }
  return [...tools.values()];
}

function toToolInfo({ annotations, ...tool }: z.infer<typeof toolSchema>): McpToolInfo {
  const readOnly = annotations?.readOnlyHint ?? false;
  return { ...tool, readOnly, idempotent: readOnly || (annotations?.idempotentHint ?? false) };
}

/** Keeps the old objects for whatever has not changed, so that callers can cache by identity. */
export function keepUnchanged(previous: McpToolInfo[] | undefined, next: McpToolInfo[]): McpToolInfo[] {
  if (!previous) return next;
  if (isDeepStrictEqual(previous, next)) return previous;
  const known = new Map(previous.map((tool) => [tool.name, tool]));
  return next.map((tool) => {
    const old = known.get(tool.name);
    return old && isDeepStrictEqual(old, tool) ? old : tool;
  });
}
