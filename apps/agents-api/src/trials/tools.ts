import { z } from '@hono/zod-openapi';
import {
  functionSchema,
  idSchema,
  jsonObjectSchema,
  jsonSchema,
  lookUp,
  mcpToolSchema,
  PlatformError,
} from '@tandem/agents-core';
import { mustFind } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import { asObject, parseBody } from '../manage/bodies.ts';
import { AGENT_PATH, type Endpoint, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';

const discoverySchema = z.object({
  tool: mcpToolSchema.extend({ id: idSchema.default('new'), name: z.string().default('') }).optional(),
  toolId: idSchema.optional().describe('A saved MCP server, in place of `tool`.'),
  headers: z.record(z.string(), z.string()).default({}).describe('Stand in for those of a chat request.'),
});

const healthSchema = z
  .object({
    status: z.enum(['healthy', 'unhealthy']),
    latencyMs: z.number(),
    tools: z.array(
      z.object({
        name: z.string(),
        description: z.string().optional(),
        inputSchema: jsonObjectSchema,
        readOnly: z.boolean(),
        idempotent: z.boolean(),
      }),
    ),
    error: z.string().optional(),
  })
  .openapi('McpHealth');

const functionTrialSchema = functionSchema.omit({ id: true }).extend({ input: jsonObjectSchema.default({}) });

export const toolTrialEndpoints: Endpoint[] = [
  {
    method: 'post',
    path: `${PROJECT_PATH}/tools/discover`,
    tag: 'Tools',
    summary: 'Connect to an MCP server, saved or not, and list its tools',
    body: discoverySchema,
    replies: { 200: dataOf(healthSchema) },
    async handle(request, { runtime }) {
      const { fields } = parseBody('request', discoverySchema, asObject(request.body));
      const { scopes: scope, read } = request.project();
      const { definition: project } = await read();
      const tool = fields.tool ?? (fields.toolId && mustFind('tool', project.tools, fields.toolId));
      if (!tool)
        throw new PlatformError(
          'bad_request',
          'Give the MCP server as "tool", or name a saved one in "toolId".',
        );
      const headers = Object.fromEntries(
        Object.entries(fields.headers).map(([name, value]) => [name.toLowerCase(), value]),
      );
      return ok(await runtime.discoverTools({ scope, project, tool, headers }));
    },
  },
  {
    method: 'get',
    path: `${AGENT_PATH}/tool-status`,
    tag: 'Tools',
    summary: 'Check each MCP server that an agent uses',
    replies: {
      200: dataOf(
        z.array(
          healthSchema.extend({ toolId: z.string(), name: z.string(), subAgentIds: z.array(z.string()) }),
        ),
      ),
    },
    async handle(request, { runtime }) {
      const { scopes: scope, read } = request.project();
      const { definition: project } = await read();
      const { subAgents = {}, functionTools } = mustFind('agent', project.agents, request.params.agentId);
      const uses = Object.values(subAgents).flatMap(({ id, canUse = [] }) =>
        canUse.map((use) => ({ subAgentId: id, use })),
      );
      const checks = Object.values(project.tools ?? {}).map(async (tool) => {
        const own = uses.filter(({ use }) => use.toolId === tool.id);
        if (!own[0] || lookUp(functionTools, tool.id)) return [];
        const health = await runtime.discoverTools({ scope, project, tool, use: own[0].use, headers: {} });
        return {
          toolId: tool.id,
          name: tool.name,
          subAgentIds: [...new Set(own.map(({ subAgentId }) => subAgentId))],
          ...health,
        };
      });
      return ok((await Promise.all(checks)).flat());
    },
  },
  {
    method: 'post',
    path: `${PROJECT_PATH}/functions/test`,
    tag: 'Tools',
    summary: "Run a function tool's code on an input",
    body: functionTrialSchema,
    replies: {
      200: dataOf(
        z.object({
          result: jsonSchema.optional(),
          error: z.string().optional(),
          logs: z.array(z.string()),
          durationMs: z.number(),
        }),
      ),
    },
    async handle(request, { runtime }) {
      const trial = parse(functionTrialSchema, request.body);
      const { scopes: scope, requireExists } = request.project();
      await requireExists();
      return ok(await runtime.tryFunction({ scope, ...trial }));
    },
  },
];
