import { z } from '@hono/zod-openapi';
import { type ConversationScope, jsonObjectSchema, PlatformError } from '@tandem/agents-core';
import {
  getArtifact,
  getConversation,
  type LogEvent,
  listArtifacts,
  listEvents,
} from '@tandem/agents-core/runtime';
import type { Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import {
  dataOf,
  errorResponses,
  jsonResponse,
  pageOf,
  pageQuery,
  paginate,
  projectParams,
} from '../../http/schemas.ts';
import { conversationIdSchema } from '../chat/request.ts';
import { runTraceOf, runTraceSchema } from './run-trace.ts';

const PATH = '/manage/tenants/{tenantId}/projects/{projectId}/conversations/{conversationId}';

const artifactSchema = z
  .object({
    id: z.string(),
    source: z.enum(['tool', 'hook']),
    mimeType: z.string(),
    size: z.int(),
    metadata: jsonObjectSchema.nullable(),
    createdAt: z.iso.datetime(),
  })
  .openapi('ConversationArtifact');

const params = projectParams.extend({ conversationId: conversationIdSchema });
const pages = pageQuery.extend({ limit: pageQuery.shape.limit.unwrap().default(50) });

export function traceRoutes({ stores }: Services): Router {
  const router = createRouter();
  const db = stores.runtime;
  const read = { method: 'get' as const, tags: ['Conversations'] };

  async function requireConversation(scopes: ConversationScope): Promise<void> {
    if (await getConversation(db)({ scopes })) return;
    throw new PlatformError('not_found', `There is no conversation "${scopes.conversationId}".`);
  }

  router.openapi(
    {
      ...read,
      path: `${PATH}/trace`,
      summary: "Read the traces of a conversation's runs",
      request: { params, query: pages.extend({ runId: z.string().min(1).optional() }) },
      responses: { 200: jsonResponse('The runs, oldest first.', pageOf(runTraceSchema)), ...errorResponses },
    },
    async (c) => {
      const scopes = c.req.valid('param');
      const { runId, ...query } = c.req.valid('query');
      await requireConversation(scopes);
      const runs = byRun(await listEvents(db)({ scopes })).filter(([id]) => !runId || id === runId);
      if (runId && runs.length === 0) {
        throw new PlatformError('not_found', `This conversation has no run "${runId}".`);
      }
      const { data, pagination } = paginate(runs, query);
      return c.json({ data: data.map(([id, events]) => runTraceOf(id, events)), pagination }, 200);
    },
  );

  router.openapi(
    {
      ...read,
      path: `${PATH}/artifacts`,
      summary: "List a conversation's artifacts, without their content",
      request: { params, query: pages },
      responses: {
        200: jsonResponse('The artifacts, oldest first.', pageOf(artifactSchema)),
        ...errorResponses,
      },
    },
    async (c) => {
      const scopes = c.req.valid('param');
      await requireConversation(scopes);
      return c.json(paginate(await listArtifacts(db)({ scopes }), c.req.valid('query')), 200);
    },
  );

  router.openapi(
    {
      ...read,
      path: `${PATH}/artifacts/{artifactId}`,
      summary: 'Read an artifact',
      request: { params: params.extend({ artifactId: z.string() }) },
      responses: {
        200: jsonResponse('The artifact.', dataOf(artifactSchema.extend({ content: z.string() }))),
        ...errorResponses,
      },
    },
    async (c) => {
      const { artifactId, ...scopes } = c.req.valid('param');
      const data = await getArtifact(db)({ scopes, artifactId });
      if (!data) throw new PlatformError('not_found', `This conversation has no artifact "${artifactId}".`);
      // Always inside JSON: a tool may have fetched this from anywhere, and a browser must not run it.
      return c.json({ data }, 200, { 'x-content-type-options': 'nosniff' });
    },
  );
  return router;
}

function byRun(events: readonly LogEvent[]): [runId: string, events: LogEvent[]][] {
  const runs = new Map<string, LogEvent[]>();
  for (const event of events) {
    const run = runs.get(event.runId) ?? [];
    run.push(event);
    runs.set(event.runId, run);
  }
  return [...runs];
}
