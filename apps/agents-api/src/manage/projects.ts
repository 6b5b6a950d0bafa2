import { type ProjectDefinition, projectSchema } from '@tandem/agents-core';
import { listProjects, type ProjectSummary } from '@tandem/agents-core/manage';
import { dataOf, pageOf, pageQuery, toPage } from '../http/schemas.ts';
import {
  alreadyExists,
  asObject,
  newlyInactiveFields,
  type ParsedBody,
  parseBody,
  written,
  writtenSchema,
} from './bodies.ts';
import type { Endpoint } from './endpoint.ts';
import { patchSchema, toView, type View, viewSchema } from './views/view.ts';

const tag = 'Projects';

const ownFields = projectSchema.pick({
  id: true,
  name: true,
  description: true,
  models: true,
  stopWhen: true,
  statusUpdates: true,
});
const projectView = viewSchema(ownFields).openapi('Project');

const viewOf = (project: ProjectSummary): View => toView(ownFields, project.definition, project);

/** The routes for projects' own fields, under `collectionPath`. */
export function projectEndpoints(collectionPath: string): Endpoint[] {
  const path = `${collectionPath}/{projectId}`;
  return [
    {
      method: 'get',
      path: collectionPath,
      tag,
      summary: 'List projects',
      query: pageQuery,
      replies: { 200: pageOf(projectView) },
      async handle({ params, query }, { stores }) {
        const pagination = query(pageQuery);
        const { items, total } = await listProjects(stores.manage)({ scopes: params, pagination });
        return { status: 200, body: toPage(items.map(viewOf), total, pagination) };
      },
    },
    {
      method: 'post',
      path: collectionPath,
      tag,
      summary: 'Create an empty project',
      body: ownFields,
      replies: { 201: writtenSchema(projectView) },
      async handle({ body, project }) {
        const { fields, warnings } = parseBody('project', ownFields, asObject(body));
        const saved = await project(fields.id).write((current) => {
          if (current) throw alreadyExists('project', current.id);
          return fields;
        });
        return written(201, viewOf(saved), [...warnings, ...newlyInactiveFields(saved)]);
      },
    },
    {
      method: 'get',
      path,
      tag,
      summary: 'Get a project',
      replies: { 200: dataOf(projectView) },
      handle: async ({ project }) => ({ status: 200, body: { data: viewOf(await project().read()) } }),
    },
    updateEndpoint('patch', path),
    updateEndpoint('put', path),
    deleteProjectEndpoint(path, tag),
  ];
}

function updateEndpoint(method: 'patch' | 'put', path: string): Endpoint {
  return {
    method,
    path,
    tag,
    summary: 'Change fields of a project',
    body: patchSchema(ownFields),
    replies: { 200: writtenSchema(projectView) },
    async handle({ body, project }) {
      const saved = await project().update((current) => patch(current, body).fields);
      const { warnings } = patch(saved.previous, body);
      return written(200, viewOf(saved), [...warnings, ...newlyInactiveFields(saved)]);
    },
  };
}

function patch(project: ProjectDefinition, body: unknown): ParsedBody<ProjectDefinition> {
  const { fields, warnings } = parseBody('project', ownFields, {
    ...toView(ownFields, project),
    ...asObject(body),
  });
  const { description, models, stopWhen, statusUpdates, ...components } = project;
  return { fields: { ...components, ...fields }, warnings };
}

export function deleteProjectEndpoint(path: string, endpointTag: string): Endpoint {
  return {
    method: 'delete',
    path,
    tag: endpointTag,
    summary: 'Delete a project with its components, versions, API keys and conversations',
    async handle({ project }) {
      await project().delete();
      return { status: 204 };
    },
  };
}
