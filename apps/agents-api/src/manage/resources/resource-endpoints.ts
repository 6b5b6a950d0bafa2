import { z } from '@hono/zod-openapi';
import type { ProjectDefinition } from '@tandem/agents-core';
import { dataOf, pageOf, pageQuery, paginate } from '../../http/schemas.ts';
import { newlyInactiveFields, written, writtenSchema } from '../bodies.ts';
import type { Endpoint, ManageRequest, Params, Reply } from '../endpoint.ts';
import { patchSchema, type View, viewSchema } from '../views/view.ts';
import { applyBody, type Change, findItem, type Item, itemView, needsId, type Resource } from './resource.ts';

export function crudEndpoints(resource: Resource): Endpoint[] {
  const path = `${resource.path}/{id}`;
  return [
    listEndpoint(resource, resource.path),
    createEndpoint(resource),
    readEndpoint(resource, path),
    updateEndpoint(resource, path, 'patch'),
    updateEndpoint(resource, path, 'put'),
    deleteEndpoint(resource, path),
  ];
}

export function listEndpoint(resource: Resource, path: string): Endpoint {
  const filters = z.object(
    Object.fromEntries((resource.filters ?? []).map((name) => [name, z.string().optional()])),
  );
  return {
    method: 'get',
    path,
    ...describe(resource, `List ${resource.noun}s`),
    query: pageQuery.extend(filters.shape),
    replies: { 200: pageOf(itemSchema(resource)) },
    async handle({ params, query, project }) {
      const wanted = Object.entries(query(filters));
      const stored = await project().read();
      const items = resource
        .collection(params)
        .list(stored.definition)
        .filter((item) => wanted.every(([name, value]) => (resource.toFields(item) as View)[name] === value));
      const { data, pagination } = paginate(items, query(pageQuery));
      return {
        status: 200,
        body: { data: data.map((item) => itemView(resource, stored, params, item)), pagination },
      };
    },
  };
}

export function createEndpoint(resource: Resource): Endpoint {
  const { schema } = resource;
  return {
    method: 'post',
    path: resource.path,
    ...describe(resource, `Create one ${resource.noun}`),
    body: needsId(schema) ? schema.partial({ id: true }) : schema,
    replies: { 201: writtenSchema(itemSchema(resource)) },
    handle: (request) => write(resource, request, 201, (current) => applyBody(resource, current, request)),
  };
}

function readEndpoint(resource: Resource, path: string): Endpoint {
  return {
    method: 'get',
    path,
    ...describe(resource, `Get one ${resource.noun}`),
    replies: { 200: dataOf(itemSchema(resource)) },
    async handle({ params, project }) {
      const stored = await project().read();
      const item = findItem(resource, stored.definition, params);
      return { status: 200, body: { data: itemView(resource, stored, params, item) } };
    },
  };
}

function updateEndpoint(resource: Resource, path: string, method: 'patch' | 'put'): Endpoint {
  return {
    method,
    path,
    ...describe(resource, `Change fields of one ${resource.noun}`),
    body: patchSchema(resource.schema),
    replies: { 200: writtenSchema(itemSchema(resource)) },
    handle: (request) =>
      write(resource, request, 200, (current) =>
        applyBody(resource, current, request, findItem(resource, current, request.params)),
      ),
  };
}

export function deleteEndpoint(
  resource: Resource,
  path: string,
  find = (project: ProjectDefinition, params: Params): Item => findItem(resource, project, params),
): Endpoint {
  return {
    method: 'delete',
    path,
    ...describe(resource, `Delete one ${resource.noun}`),
    async handle({ params, project }) {
      await project().update((current) => resource.collection(params).remove(current, find(current, params)));
      return { status: 204 };
    },
  };
}

async function write(
  resource: Resource,
  { params, project }: ManageRequest,
  status: 200 | 201,
  change: (current: ProjectDefinition) => Change,
): Promise<Reply> {
  const saved = await project().update((current) => change(current).project);
  // The change is pure, so asking again tells what it did under the lock.
  const { id, warnings } = change(saved.previous);
  const item = findItem(resource, saved.definition, { ...params, id });
  return written(status, itemView(resource, saved, params, item), [
    ...warnings,
    ...newlyInactiveFields(saved),
  ]);
}

function describe({ noun }: Resource, summary: string): Pick<Endpoint, 'tag' | 'summary'> {
  return { tag: `${capitalize(noun)}s`, summary };
}

function itemSchema({ noun, schema, added }: Resource): z.ZodType {
  return viewSchema(schema, { id: z.string(), ...added?.shape }).openapi(
    noun.split(/\W/).map(capitalize).join(''),
  );
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
