import { z } from '@hono/zod-openapi';
import { isDerivedKey, type Path, type Problem, type ProjectDefinition, slug } from '@tandem/agents-core';
import { type Collection, notFound, type StoredProject } from '@tandem/agents-core/manage';
import { alreadyExists, asObject, parseBody, requireSameId } from '../bodies.ts';
import type { ManageRequest, Params } from '../endpoint.ts';
import { toView, type View } from '../views/view.ts';

export interface Item {
  id: string;
}

/** How the API shows a collection of a project. The routes of every kind are built from this. */
export interface Resource<Stored extends Item = Item, Schema extends z.ZodObject = z.ZodObject> {
  noun: string;
  path: string;
  /** The fields that a client writes. Without an `id` among them, the id follows from the fields. */
  schema: Schema;
  /** Fields by which a list can be narrowed in the query. */
  filters?: string[];
  collection(params: Params): Collection<Stored>;
  toItem(fields: z.infer<Schema>, params: Params, existing: Stored | undefined): Stored;
  toFields(item: Stored): object;
  /** Fields that are returned but not written. */
  added?: { shape: z.ZodRawShape; of(item: Stored, project: ProjectDefinition, params: Params): View };
}

export interface Change {
  project: ProjectDefinition;
  id: string;
  warnings: Problem[];
}

export function findItem(resource: Resource, project: ProjectDefinition, params: Params): Item {
  const items = resource.collection(params).list(project);
  const item = items.find(({ id }) => id === params.id);
  if (!item)
    throw notFound(
      resource.noun,
      params.id,
      items.map(({ id }) => id),
    );
  return item;
}

export function itemView(resource: Resource, stored: StoredProject, params: Params, item: Item): View {
  const timestamps = stored.timestampsOf(...resource.collection(params).rowOf(item));
  return {
    id: item.id,
    ...toView(resource.schema, resource.toFields(item), timestamps),
    ...resource.added?.of(item, stored.definition, params),
  };
}

/** Creates an item from the request's body, or lays that body's fields over those of `existing`. */
export function applyBody(
  resource: Resource,
  project: ProjectDefinition,
  { params, body }: Pick<ManageRequest, 'params' | 'body'>,
  existing?: Item,
): Change {
  const { noun, schema } = resource;
  const collection = resource.collection(params);
  const takenIds = new Set(collection.list(project).map(({ id }) => id));
  const given = { ...(existing && toView(schema, resource.toFields(existing))), ...asObject(body) };
  if (needsId(schema)) given.id ??= existing?.id ?? freeId(given.name, noun, takenIds);

  const { fields, warnings } = parseBody(noun, schema, given, (path) => isReturned(resource, path));
  const item = resource.toItem(fields, params, existing);
  if (existing && 'id' in schema.shape) requireSameId(noun, item.id, existing.id);
  if (item.id !== existing?.id && takenIds.has(item.id)) throw alreadyExists(noun, item.id);
  return { project: collection.put(project, item, existing), id: item.id, warnings };
}

/** Whether items have an id of their own, which is made up if the client gives none. */
export function needsId(schema: z.ZodObject): boolean {
  return 'id' in schema.shape && !(schema.shape.id instanceof z.ZodOptional);
}

function freeId(name: unknown, noun: string, takenIds: Set<string>): string {
  const base = (typeof name === 'string' && slug(name).slice(0, 200)) || slug(noun);
  let id = base;
  for (let count = 2; takenIds.has(id); count++) id = `${base}-${count}`;
  return id;
}

function isReturned({ added }: Resource, path: Path): boolean {
  return (
    isDerivedKey(path) ||
    (path.length === 1 && ['id', ...Object.keys(added?.shape ?? {})].includes(String(path[0])))
  );
}
