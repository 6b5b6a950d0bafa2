import { z } from 'zod';
import { headersSchema, idSchema, jsonObjectSchema, nameSchema, promptSchema, urlSchema } from './fields.ts';

export const MCPTransportType = { streamableHttp: 'streamable_http', sse: 'sse' } as const;
export const MCPServerType = { nango: 'nango', generic: 'generic' } as const;

export const mcpTransportSchema = z.object({
  type: z.enum(MCPTransportType).optional(),
  requestInit: jsonObjectSchema.optional(),
  eventSourceInit: jsonObjectSchema.optional(),
  reconnectionOptions: jsonObjectSchema.optional(),
  sessionId: z.string().optional(),
});
export type McpTransport = z.infer<typeof mcpTransportSchema>;

export const toolOverrideSchema = z.object({
  displayName: z.string().optional(),
  description: z.string().optional(),
  schema: jsonObjectSchema.optional(),
  transformation: z.union([z.string(), z.record(z.string(), z.string())]).optional(),
});

/** An MCP server. The API calls it a tool. */
export const mcpToolSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  imageUrl: z.string().optional(),
  headers: headersSchema.optional(),
  credentialReferenceId: idSchema.optional(),
  credentialScope: z.enum(['project', 'user']).optional(),
  config: z.object({
    type: z.literal('mcp'),
    mcp: z.object({
      server: z.object({ url: urlSchema }),
      mcpType: z.enum(MCPServerType).optional(),
      transport: mcpTransportSchema.optional(),
      activeTools: z.array(z.string()).optional(),
      toolOverrides: z.record(z.string(), toolOverrideSchema).optional(),
      prompt: promptSchema.optional(),
    }),
  }),
});
export type McpToolDefinition = z.infer<typeof mcpToolSchema>;
