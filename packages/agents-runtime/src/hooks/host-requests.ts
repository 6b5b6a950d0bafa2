import { type Json, jsonObjectSchema } from '@tandem/agents-core';
import { z } from 'zod';
import type { HookHost } from './hook-host.ts';

const name = z.string().min(1).max(255);
const content = z.string();

const requestSchema = z.discriminatedUnion('method', [
  z.object({ method: z.literal('artifacts.write'), key: name, content, mimeType: name }),
  z.object({ method: z.literal('artifacts.append'), key: name, content }),
  z.object({ method: z.literal('artifacts.read'), key: name }),
  z.object({ method: z.literal('mcp.listTools') }),
  z.object({ method: z.literal('mcp.callTool'), name: z.string().min(1), args: jsonObjectSchema }),
  z.object({ method: z.literal('credentials.get'), id: name }),
]);

/** Carries out what a hook's process asked for. A rejection is thrown in the hook. */
export async function answerRequest(host: HookHost, sent: unknown, signal: AbortSignal): Promise<Json> {
  const { data: request, error } = requestSchema.safeParse(sent);
  if (error) {
    const faults = error.issues.map(({ path, message }) => `"${path.join('.')}" (${message})`);
    throw new Error(`${Object(sent).method}() was given a wrong ${faults.join(' and ')}.`);
  }
  switch (request.method) {
    case 'artifacts.write':
      return { ...(await host.artifacts.write(request.key, request.content, request.mimeType)) };
    case 'artifacts.append':
      return { ...(await host.artifacts.append(request.key, request.content)) };
    case 'artifacts.read':
      return host.artifacts.read(request.key);
    case 'mcp.listTools':
      return host.mcp.listTools(signal);
    case 'mcp.callTool':
      return host.mcp.callTool(request.name, request.args, signal);
    case 'credentials.get':
      return host.credentials.get(request.id);
  }
}
