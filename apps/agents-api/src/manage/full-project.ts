import { z } from '@hono/zod-openapi';
import { parseProject, wireProjectSchema } from '@tandem/agents-core';
import { pushEdit } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import { alreadyExists, asObject, written, writtenSchema } from './bodies.ts';
import { type Endpoint, TENANT_PATH } from './endpoint.ts';
import { deleteProjectEndpoint } from './projects.ts';
import { fullProjectViewSchema } from './views/full-view-schemas.ts';
import { fullProjectView, type ViewOptions } from './views/full-views.ts';

const tag = 'Full project';
const collectionPath = `${TENANT_PATH}/project-full`;
const path = `${collectionPath}/{projectId}`;
const body = z.object(wireProjectSchema.shape).openapi('ProjectDefinition');
const reply = writtenSchema(fullProjectViewSchema);

function readEndpoint(place: Pick<Endpoint, 'path' | 'summary'>, options?: ViewOptions): Endpoint {
  return {
    ...place,
    method: 'get',
    tag,
    replies: { 200: dataOf(fullProjectViewSchema) },
    handle: async ({ project }) => ({
      status: 200,
      body: { data: fullProjectView(await project().read(), options) },
    }),
  };
}

export const fullProjectEndpoints: Endpoint[] = [
  {
    method: 'post',
    path: collectionPath,
    tag,
    summary: 'Create a project with all its components',
    body,
    replies: { 201: reply },
    async handle(request) {
      const { definition, warnings } = parseProject(asObject(request.body));
      const saved = await request.project(definition.id).write((current) => {
        if (current) throw alreadyExists('project', current.id);
        return definition;
      });
      return written(201, fullProjectView(saved), warnings);
    },
  },
  {
    method: 'put',
    path,
    tag,
    summary: 'Create or replace a project with all its components',
    body,
    replies: { 200: reply, 201: reply },
    async handle(request) {
      const { definition, warnings } = parseProject({
        id: request.params.projectId,
        ...asObject(request.body),
      });
      const saved = await request.project().write(pushEdit(definition));
      return written(saved.previous ? 200 : 201, fullProjectView(saved), warnings);
    },
  },
  readEndpoint({ path, summary: 'Get a project with all its components' }),
  readEndpoint(
    { path: `${path}/with-relation-ids`, summary: 'Get a full project, with an id on every relation' },
    { withRelationIds: true },
  ),
  deleteProjectEndpoint(path, tag),
];
