import { z } from '@hono/zod-openapi';
import { jsonObjectSchema, parseProject } from '@tandem/agents-core';
import { saveDraft } from '@tandem/agents-core/manage';
import { requireSameId, written, writtenSchema } from '../manage/bodies.ts';
import { type Endpoint, PROJECT_PATH, parse } from '../manage/endpoint.ts';
import { definitionSchema } from '../manage/versions/schemas.ts';

const bodySchema = z.object({ definition: jsonObjectSchema });

export const draftEndpoint: Endpoint = {
  method: 'post',
  path: `${PROJECT_PATH}/drafts`,
  tag: 'Builder',
  summary: 'Keep unsaved edits for a while, to chat with them',
  body: z.object({ definition: definitionSchema }),
  replies: { 201: writtenSchema(z.object({ hash: z.string().describe('The `ref` for the chat routes.') })) },
  async handle(request, { stores, limits }) {
    const { scopes } = request.project();
    const { definition, warnings } = parseProject({
      id: scopes.projectId,
      ...parse(bodySchema, request.body).definition,
    });
    requireSameId('project', definition.id, scopes.projectId);
    return written(201, { hash: await saveDraft(stores.manage)({ scopes, definition, limits }) }, warnings);
  },
};
