import { z } from '@hono/zod-openapi';
import {
  idSchema,
  jsonObjectSchema,
  lookUp,
  PlatformError,
  type ProjectScope,
  suggestName,
} from '@tandem/agents-core';
import {
  deleteSecrets,
  listSecrets,
  SECRET_STORES,
  type SecretStore,
  type StoredSecret,
  saveSecret,
} from '@tandem/agents-core/runtime';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, type ManageRequest, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';

const STORES_PATH = `${PROJECT_PATH}/credential-stores`;
const SECRETS_PATH = `${STORES_PATH}/{id}/credentials`;
const tag = 'Secrets';

const storeSchema = z.object({
  id: z.string(),
  type: z.enum(SECRET_STORES),
  available: z.boolean(),
  reason: z.null(),
});
const newSecretSchema = z.object({
  key: idSchema.describe("What a credential's `retrievalParams.key` names."),
  value: z.string().trim().min(1).max(65_536),
  metadata: jsonObjectSchema.nullish().describe('Not encrypted, and shown in lists.'),
});
const secretSchema = z
  .object({
    key: z.string(),
    storeId: z.string(),
    metadata: jsonObjectSchema,
    createdAt: z.iso.datetime(),
    updatedAt: z.iso.datetime(),
  })
  .openapi('StoredSecret');

const statusSchema = z.object({
  source: z.enum(['stored', 'environment']).nullable().describe('Null if there is no value.'),
});

const idOf = (store: SecretStore): string => `${store}-default`;

function viewOf({ key, store, metadata, createdAt, updatedAt }: StoredSecret): object {
  return { key, storeId: idOf(store), metadata, createdAt, updatedAt };
}

async function openStore({
  params,
  project,
}: ManageRequest): Promise<{ scopes: ProjectScope; store: SecretStore }> {
  const store = SECRET_STORES.find((each) => idOf(each) === params.id);
  if (!store) {
    const hint = suggestName(params.id, SECRET_STORES.map(idOf));
    throw new PlatformError('not_found', `There is no credential store "${params.id}". ${hint}`);
  }
  const { scopes, requireExists } = project();
  await requireExists();
  return { scopes, store };
}

export const credentialStoreEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: STORES_PATH,
    tag,
    summary: 'List the stores that can hold a secret',
    replies: { 200: dataOf(z.array(storeSchema)) },
    async handle(request) {
      await request.project().requireExists();
      return ok(SECRET_STORES.map((type) => ({ id: idOf(type), type, available: true, reason: null })));
    },
  },
  {
    method: 'get',
    path: SECRETS_PATH,
    tag,
    summary: "List a store's keys, without their values",
    replies: { 200: dataOf(z.array(secretSchema)) },
    async handle(request, { stores }) {
      const { scopes, store } = await openStore(request);
      const secrets = await listSecrets(stores.runtime)({ scopes });
      return ok(secrets.filter((secret) => secret.store === store).map(viewOf));
    },
  },
  {
    method: 'post',
    path: SECRETS_PATH,
    tag,
    summary: 'Store a secret, or replace it',
    body: newSecretSchema,
    replies: { 201: dataOf(secretSchema) },
    async handle(request, { stores, cipher }) {
      const { key, value, metadata } = parse(newSecretSchema, request.body);
      const { scopes, store } = await openStore(request);
      const secret = { store, key, sealed: cipher.encrypt(value), metadata: metadata ?? {} };
      return { status: 201, body: { data: viewOf(await saveSecret(stores.runtime)({ scopes, secret })) } };
    },
  },
  {
    method: 'get',
    path: `${SECRETS_PATH}/{key}/status`,
    tag,
    summary: 'Say where a credential with this key would get its value',
    replies: { 200: dataOf(statusSchema) },
    async handle(request, { stores, exposedEnv }) {
      const { scopes, store } = await openStore(request);
      const { key } = request.params;
      const secrets = await listSecrets(stores.runtime)({ scopes });
      if (secrets.some((secret) => secret.store === store && secret.key === key))
        return ok({ source: 'stored' });
      return ok({
        source: store === 'memory' && lookUp(exposedEnv(scopes), key)?.trim() ? 'environment' : null,
      });
    },
  },
  {
    method: 'delete',
    path: `${SECRETS_PATH}/{key}`,
    tag,
    summary: 'Delete a secret',
    async handle(request, { stores }) {
      const { scopes, store } = await openStore(request);
      const { key } = request.params;
      if (await deleteSecrets(stores.runtime)({ scopes, only: { store, key } })) return { status: 204 };
      throw new PlatformError('not_found', `The store "${idOf(store)}" has no secret "${key}".`);
    },
  },
];
