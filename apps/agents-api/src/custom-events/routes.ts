import { randomUUID } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import {
  type AgentScope,
  idSchema,
  jsonObjectSchema,
  limitVariable,
  lookUp,
  nameSchema,
  PlatformError,
} from '@tandem/agents-core';
import {
  type CustomEvent,
  holdSubject,
  listCustomEvents,
  recordCustomEvent,
} from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import {
  dataOf,
  errorResponses,
  jsonBody,
  jsonResponse,
  pageOf,
  pageQuery,
  toPage,
} from '../http/schemas.ts';
import { addEndpoint, type Endpoint, PROJECT_PATH } from '../manage/endpoint.ts';
import { liveAgents } from '../manage/live-agents.ts';
import { conversationIdSchema } from '../run/chat/request.ts';
import { publish } from '../webhooks/outbox.ts';

const tag = 'Custom events';

const newEventSchema = z
  .object({
    type: nameSchema,
    id: nameSchema.nullish().describe('Makes the request safe to repeat.'),
    agentId: idSchema.nullish(),
    conversationId: conversationIdSchema.nullish(),
    messageId: idSchema.nullish(),
    properties: jsonObjectSchema.nullish(),
    userProperties: jsonObjectSchema.nullish(),
    metadata: jsonObjectSchema.nullish(),
  })
  .refine(({ conversationId, messageId }) => conversationId || !messageId, {
    path: ['conversationId'],
    message: 'Give the conversation that the message is in.',
  });
type EventBody = z.infer<typeof newEventSchema>;

const eventSchema = z
  .object({
    id: z.string(),
    type: z.string(),
    agentId: z.string(),
    conversationId: z.string().nullable(),
    messageId: z.string().nullable(),
    properties: jsonObjectSchema.nullable(),
    userProperties: jsonObjectSchema.nullable(),
    metadata: jsonObjectSchema.nullable(),
    createdAt: z.date(),
  })
  .openapi('CustomEvent') satisfies z.ZodType<CustomEvent>;

const eventQuery = pageQuery.extend({
  agentId: idSchema.optional(),
  conversationId: conversationIdSchema.optional(),
  type: nameSchema.optional(),
});

const listEndpoint: Endpoint = {
  method: 'get',
  tag,
  path: `${PROJECT_PATH}/events`,
  summary: 'List custom events, newest first',
  query: eventQuery,
  replies: { 200: pageOf(eventSchema) },
  async handle({ project, query }, { stores }) {
    const asked = query(eventQuery);
    const { items, total } = await listCustomEvents(stores.runtime)({ scopes: project().scopes, ...asked });
    return { status: 200, body: toPage(items, total, asked) };
  },
};

export function customEventRoutes(services: Services): Router {
  const router = createRouter();
  router.openapi(
    {
      method: 'post',
      path: '/run/v1/events',
      tags: [tag],
      summary: 'Record something that happened in your app',
      request: { body: jsonBody(newEventSchema) },
      responses: {
        200: jsonResponse('The event that already had this id.', dataOf(eventSchema)),
        201: jsonResponse('What was stored.', dataOf(eventSchema)),
        ...errorResponses,
      },
    },
    async (c) => {
      await check(services, c.get('agentScope'), c.req.valid('json'));
      const { event, isNew } = await record(services, c.get('agentScope'), c.req.valid('json'));
      return c.json({ data: event }, isNew ? 201 : 200);
    },
  );
  addEndpoint(router, services, listEndpoint);
  return router;
}

async function check({ stores, limits }: Services, scope: AgentScope, body: EventBody): Promise<void> {
  if (body.agentId && body.agentId !== scope.agentId) {
    const message = `This request is for the agent "${scope.agentId}", but "agentId" says "${body.agentId}".`;
    throw new PlatformError('forbidden', message);
  }
  if (Buffer.byteLength(JSON.stringify(body)) > limits.customEventBytes) {
    const limit = `${limits.customEventBytes} bytes (${limitVariable('customEventBytes')})`;
    throw new PlatformError('payload_too_large', `An event may take ${limit}. Send less in it.`);
  }
  if (!body.conversationId && !lookUp(await liveAgents(stores.manage, scope), scope.agentId)) {
    throw new PlatformError('not_found', `The project "${scope.projectId}" has no agent "${scope.agentId}".`);
  }
}

function record(
  { stores, jobs }: Services,
  scopes: AgentScope,
  body: EventBody,
): Promise<{ event: CustomEvent; isNew: boolean }> {
  const { agentId } = scopes;
  const { conversationId, messageId } = body;
  return stores.runtime.transaction(async (transaction) => {
    const subject = conversationId
      ? await holdSubject(transaction)({ scopes: { ...scopes, conversationId }, agentId, messageId })
      : undefined;
    const { event, isNew } = await recordCustomEvent(transaction)({
      scopes,
      event: { ...body, id: body.id ?? randomUUID() },
    });
    if (isNew && !subject?.isDraft) {
      await publish(jobs, transaction, scopes, [
        { type: 'event.created', agentId, conversationId, occurredAt: event.createdAt, data: { event } },
      ]);
    }
    return { event, isNew };
  });
}
