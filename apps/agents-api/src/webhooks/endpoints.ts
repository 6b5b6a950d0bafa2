import { randomUUID } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import { lookUp, PlatformError, type ProjectScope } from '@tandem/agents-core';
import { projectNotFound } from '@tandem/agents-core/manage';
import {
  type Cipher,
  createDestination,
  DELIVERY_STATUSES,
  type Destination,
  type DestinationFields,
  deleteDestination,
  listDeliveries,
  listDestinations,
  updateDestination,
} from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { dataOf, pageOf, pageQuery, paginate, toPage } from '../http/schemas.ts';
import { type Endpoint, type ManageRequest, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';
import { liveAgents } from '../manage/live-agents.ts';
import type { Payload } from './payload.ts';
import {
  deliverySchema,
  destinationChangesSchema,
  destinationSchema,
  newDestinationSchema,
  receptionSchema,
  withSecretSchema,
} from './schemas.ts';
import { newSecret, send } from './send.ts';

const collection = { tag: 'Webhooks', path: `${PROJECT_PATH}/webhook-destinations` };
const item = { ...collection, path: `${collection.path}/{id}` };
const deliveryQuery = pageQuery.extend({ status: z.enum(DELIVERY_STATUSES).optional() });

/** Parsing drops what is sealed. */
const viewOf = (destination: Destination): object => destinationSchema.parse(destination);

export const webhookEndpoints: Endpoint[] = [
  {
    ...collection,
    method: 'get',
    summary: 'List webhook destinations',
    query: pageQuery,
    replies: { 200: pageOf(destinationSchema) },
    async handle({ project, query }, { stores }) {
      const destinations = await listDestinations(stores.runtime)({ scopes: project().scopes });
      return { status: 200, body: paginate(destinations.map(viewOf), query(pageQuery)) };
    },
  },
  {
    ...collection,
    method: 'post',
    summary: 'Create a webhook destination',
    body: newDestinationSchema,
    replies: { 201: dataOf(withSecretSchema) },
    async handle({ project, body }, services) {
      const { stores, cipher } = services;
      const { scopes } = project();
      const { name, url, eventTypes, headers, agentIds, enabled = true } = parse(newDestinationSchema, body);
      await requireAgents(services, scopes, agentIds ?? []);
      const secret = newSecret();
      const created = await createDestination(stores.runtime)({
        scopes,
        name,
        url,
        eventTypes,
        enabled,
        agentIds: agentIds ?? [],
        sealedSecret: cipher.encrypt(secret),
        ...sealHeaders(cipher, headers ?? {}),
      });
      return { status: 201, body: { data: { ...viewOf(created), secret } } };
    },
  },
  {
    ...item,
    method: 'get',
    summary: 'Get a webhook destination',
    replies: { 200: dataOf(destinationSchema) },
    handle: async (request, services) => ok(viewOf(await find(request, services))),
  },
  {
    ...item,
    method: 'patch',
    summary: 'Change a webhook destination',
    body: destinationChangesSchema,
    replies: { 200: dataOf(destinationSchema) },
    async handle(request, services) {
      const { headers, agentIds, evaluatorIds, ...fields } = parse(destinationChangesSchema, request.body);
      const current = await find(request, services);
      const added = agentIds?.filter((id) => !current.agentIds.includes(id));
      await requireAgents(services, request.project().scopes, added ?? []);
      const changes = {
        ...fields,
        ...(agentIds !== undefined && { agentIds: agentIds ?? [] }),
        ...(headers !== undefined && sealHeaders(services.cipher, headers ?? {})),
      };
      return ok(viewOf(await change(request, services, changes)));
    },
  },
  {
    ...item,
    method: 'delete',
    summary: 'Delete a webhook destination with its deliveries',
    async handle({ project, params: { id } }, { stores }) {
      if (!(await deleteDestination(stores.runtime)({ scopes: project().scopes, id }))) noSuchDestination(id);
      return { status: 204 };
    },
  },
  {
    ...item,
    method: 'post',
    path: `${item.path}/rotate-secret`,
    summary: "Replace a destination's signing secret",
    replies: { 200: dataOf(withSecretSchema) },
    async handle(request, services) {
      const secret = newSecret();
      const changed = await change(request, services, { sealedSecret: services.cipher.encrypt(secret) });
      return ok({ ...viewOf(changed), secret });
    },
  },
  {
    ...item,
    method: 'post',
    path: `${item.path}/test`,
    summary: 'Send one test event, and say how it was received',
    replies: { 200: dataOf(receptionSchema.extend({ success: z.boolean() })) },
    async handle(request, services) {
      const destination = await find(request, services);
      const payload: Payload = {
        type: 'test',
        timestamp: new Date(),
        ...request.project().scopes,
        agentId: null,
        agentName: null,
        data: { destinationId: destination.id },
      };
      const reception = await send(services, destination, { id: `msg_${randomUUID()}`, payload });
      return ok({ success: reception.error === null, ...reception });
    },
  },
  {
    ...item,
    method: 'get',
    path: `${item.path}/deliveries`,
    summary: "List a destination's deliveries, newest first",
    query: deliveryQuery,
    replies: { 200: pageOf(deliverySchema) },
    async handle(request, services) {
      const query = request.query(deliveryQuery);
      const { id: destinationId, ...scopes } = await find(request, services);
      const { items, total } = await listDeliveries(services.stores.runtime)({
        scopes,
        destinationId,
        ...query,
      });
      return { status: 200, body: toPage(deliverySchema.array().parse(items), total, query) };
    },
  },
];

async function find({ project, params: { id } }: ManageRequest, { stores }: Services): Promise<Destination> {
  const [destination] = await listDestinations(stores.runtime)({ scopes: project().scopes, id });
  return destination ?? noSuchDestination(id);
}

async function change(
  { project, params: { id } }: ManageRequest,
  { stores }: Services,
  changes: Partial<DestinationFields>,
): Promise<Destination> {
  const changed = await updateDestination(stores.runtime)({ scopes: project().scopes, id, ...changes });
  return changed ?? noSuchDestination(id);
}

function noSuchDestination(id: string): never {
  throw new PlatformError('not_found', `This project has no webhook destination with the id "${id}".`);
}

function sealHeaders(
  cipher: Cipher,
  headers: Record<string, string>,
): Pick<Destination, 'headerNames' | 'sealedHeaders'> {
  const headerNames = Object.keys(headers);
  return {
    headerNames,
    sealedHeaders: headerNames.length > 0 ? cipher.encrypt(JSON.stringify(headers)) : null,
  };
}

async function requireAgents({ stores }: Services, scopes: ProjectScope, agentIds: string[]): Promise<void> {
  const agents = await liveAgents(stores.manage, scopes);
  if (!agents) throw projectNotFound(scopes);
  const unknown = agentIds.find((id) => !lookUp(agents, id));
  if (unknown === undefined) return;
  const message = `The project has no agent "${unknown}". Its agents: ${Object.keys(agents).join(', ') || 'none'}.`;
  throw new PlatformError('bad_request', message, { problems: [{ path: ['agentIds'], message }] });
}
