import { z } from '@hono/zod-openapi';
import { type AgentScope, idSchema, lookUp, nameSchema, PlatformError } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { getLiveVersion, getVersionDefinition } from '@tandem/agents-core/manage';
import {
  type ApiKey,
  createApiKey,
  deleteApiKey,
  getApiKey,
  listApiKeys,
  updateApiKey,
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
  projectParams,
  toPage,
} from '../http/schemas.ts';

const apiKeySchema = z
  .object({
    id: z.string(),
    agentId: z.string(),
    name: z.string().nullable(),
    publicId: z.string(),
    keyPrefix: z.string(),
    expiresAt: z.date().nullable(),
    lastUsedAt: z.date().nullable(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .openapi('ApiKey') satisfies z.ZodType<ApiKey>;

const expirySchema = z.iso
  .datetime({ offset: true, error: 'Give a time with its zone, such as 2030-01-31T12:00:00Z.' })
  .transform((text) => new Date(text))
  .refine((time) => time.getTime() >= 0 && time.getUTCFullYear() <= 9999, 'Give a year from 1970 to 9999.');

const fields = { name: nameSchema.nullish(), expiresAt: expirySchema.nullish() };

const tags = ['API keys'];
const collection = { tags, path: '/manage/tenants/{tenantId}/projects/{projectId}/api-keys' };
const item = { tags, path: `${collection.path}/{id}` };
const itemParams = projectParams.extend({ id: z.string() });
const oneKey = { 200: jsonResponse('The key, without its secret.', dataOf(apiKeySchema)), ...errorResponses };

export function apiKeyRoutes({ stores }: Services): Router {
  const router = createRouter();
  const db = stores.runtime;

  router.openapi(
    {
      ...collection,
      method: 'get',
      summary: 'List API keys',
      request: { params: projectParams, query: pageQuery.extend({ agentId: idSchema.optional() }) },
      responses: { 200: jsonResponse('The keys, newest first.', pageOf(apiKeySchema)), ...errorResponses },
    },
    async (c) => {
      const query = c.req.valid('query');
      const { items, total } = await listApiKeys(db)({ scopes: c.req.valid('param'), ...query });
      return c.json(toPage(items, total, query), 200);
    },
  );

  router.openapi(
    {
      ...collection,
      method: 'post',
      summary: 'Create an API key for an agent',
      request: { params: projectParams, body: jsonBody(z.strictObject({ agentId: idSchema, ...fields })) },
      responses: {
        201: jsonResponse(
          '`key` is shown only now.',
          dataOf(z.object({ apiKey: apiKeySchema, key: z.string() })),
        ),
        ...errorResponses,
      },
    },
    async (c) => {
      const { agentId, ...given } = c.req.valid('json');
      const scopes = { ...c.req.valid('param'), agentId };
      // Checked after the insert: before it, the agent could be deleted in between and leave the key behind.
      const data = await createApiKey(db)({ scopes, ...given });
      await requireAgent(stores.manage, scopes).catch(async (error) => {
        await deleteApiKey(db)({ scopes, id: data.apiKey.id });
        throw error;
      });
      return c.json({ data }, 201, { 'cache-control': 'no-store' });
    },
  );

  router.openapi(
    { ...item, method: 'get', summary: 'Get an API key', request: { params: itemParams }, responses: oneKey },
    async (c) => {
      const { id, ...scopes } = c.req.valid('param');
      return c.json({ data: (await getApiKey(db)({ scopes, id })) ?? noSuchKey(id) }, 200);
    },
  );

  for (const method of ['patch', 'put'] as const) {
    router.openapi(
      {
        ...item,
        method,
        summary: 'Change the name or expiry of an API key',
        request: { params: itemParams, body: jsonBody(z.strictObject(fields)) },
        responses: oneKey,
      },
      async (c) => {
        const { id, ...scopes } = c.req.valid('param');
        const updated = await updateApiKey(db)({ scopes, id, ...c.req.valid('json') });
        return c.json({ data: updated ?? noSuchKey(id) }, 200);
      },
    );
  }

  router.openapi(
    {
      ...item,
      method: 'delete',
      summary: 'Revoke an API key',
      request: { params: itemParams },
      responses: { 204: { description: 'The key no longer works.' }, ...errorResponses },
    },
    async (c) => {
      const { id, ...scopes } = c.req.valid('param');
      if (!(await deleteApiKey(db)({ scopes, id }))) noSuchKey(id);
      return c.body(null, 204);
    },
  );
  return router;
}

function noSuchKey(id: string): never {
  throw new PlatformError('not_found', `This project has no API key with the id "${id}".`);
}

async function requireAgent(db: Store, { agentId, ...scopes }: AgentScope): Promise<void> {
  const live = await getLiveVersion(db)({ scopes });
  const project = live && (await getVersionDefinition(db)({ scopes, hash: live.hash }));
  if (!project)
    throw new PlatformError('not_found', `There is no project "${scopes.projectId}". Push it first.`);
  if (lookUp(project.agents, agentId)) return;

  const known = Object.keys(project.agents ?? {}).join(', ') || 'none';
  const message = `The project has no agent "${agentId}". Its agents: ${known}.`;
  throw new PlatformError('bad_request', message, { problems: [{ path: ['agentId'], message }] });
}
