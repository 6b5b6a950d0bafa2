import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import { deleteFeedback, getFeedback, listFeedback, updateFeedback } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import {
  dataOf,
  errorResponses,
  jsonBody,
  jsonResponse,
  pageOf,
  projectParams,
  toPage,
} from '../http/schemas.ts';
import { addEndpoint, type Endpoint, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';
import { feedbackChangesSchema, feedbackQuery, feedbackSchema, newFeedbackSchema } from './schemas.ts';
import { submitFeedback, submitOne } from './submit.ts';

const tag = 'Feedback';
const path = `${PROJECT_PATH}/feedback`;
const item = { tag, path: `${path}/{id}` };
const bulkSchema = z.array(newFeedbackSchema).min(1).max(1000);

const endpoints: Endpoint[] = [
  {
    method: 'get',
    tag,
    path,
    summary: 'List feedback, newest first',
    query: feedbackQuery,
    replies: { 200: pageOf(feedbackSchema) },
    async handle(request, { stores }) {
      const query = request.query(feedbackQuery);
      const { items, total } = await listFeedback(stores.runtime)({
        scopes: request.project().scopes,
        ...query,
      });
      return { status: 200, body: toPage(items, total, query) };
    },
  },
  {
    method: 'post',
    tag,
    path: `${path}/bulk`,
    summary: 'Add a list of feedback, all or none',
    body: bulkSchema,
    replies: { 201: dataOf(z.array(feedbackSchema)) },
    async handle({ project, body }, services) {
      const data = await submitFeedback(services, project().scopes, parse(bulkSchema, body));
      return { status: 201, body: { data } };
    },
  },
  {
    ...item,
    method: 'get',
    summary: 'Get feedback',
    replies: { 200: dataOf(feedbackSchema) },
    handle: async ({ project, params: { id } }, { stores }) =>
      ok((await getFeedback(stores.runtime)({ scopes: project().scopes, id })) ?? noSuchFeedback(id)),
  },
  {
    ...item,
    method: 'patch',
    summary: 'Change feedback',
    body: feedbackChangesSchema,
    replies: { 200: dataOf(feedbackSchema) },
    async handle({ project, params: { id }, body }, { stores }) {
      const changes = parse(feedbackChangesSchema, body);
      const updated = await updateFeedback(stores.runtime)({ scopes: project().scopes, id, ...changes });
      return ok(updated ?? noSuchFeedback(id));
    },
  },
  {
    ...item,
    method: 'delete',
    summary: 'Delete feedback',
    async handle({ project, params: { id } }, { stores }) {
      if (!(await deleteFeedback(stores.runtime)({ scopes: project().scopes, id }))) noSuchFeedback(id);
      return { status: 204 };
    },
  },
];

export function feedbackRoutes(services: Services): Router {
  const router = createRouter();
  const body = jsonBody(newFeedbackSchema);
  const submission = {
    method: 'post' as const,
    tags: [tag],
    summary: 'Give feedback on a conversation, or on one of its messages',
    responses: { 201: jsonResponse('What was stored.', dataOf(feedbackSchema)), ...errorResponses },
  };

  router.openapi({ ...submission, path: '/run/v1/feedback', request: { body } }, async (c) => {
    const data = await submitOne(services, c.get('agentScope'), c.req.valid('json'));
    return c.json({ data }, 201);
  });

  router.openapi({ ...submission, path, request: { params: projectParams, body } }, async (c) => {
    const caller = c.get('caller');
    const scope = caller.kind === 'api-key' ? caller.scope : c.req.valid('param');
    const data = await submitOne(services, scope, c.req.valid('json'));
    return c.json({ data }, 201);
  });

  for (const endpoint of endpoints) addEndpoint(router, services, endpoint);
  return router;
}

function noSuchFeedback(id: string): never {
  throw new PlatformError('not_found', `This project has no feedback with the id "${id}".`);
}
