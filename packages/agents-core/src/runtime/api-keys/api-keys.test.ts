import { afterAll, expect, it } from 'vitest';
import { createTestStores } from '../../testing/index.ts';
import { checkApiKey, createApiKey, deleteApiKeys, getApiKey } from './api-keys.ts';
import { apiKeys } from './tables.ts';

const { runtime: db, close } = await createTestStores();
afterAll(close);

const check = checkApiKey(db);
const scopes = { tenantId: 'acme', projectId: 'shop', agentId: 'support' };

it('finds the scope of a key from the whole key alone, and stores no secret', async () => {
  const { key, apiKey } = await createApiKey(db)({ scopes });
  expect(await check(key)).toEqual({ status: 'valid', scope: scopes });
  for (const wrong of [`${key}x`, key.slice(0, -1), apiKey.keyPrefix, `${apiKey.keyPrefix}.`, '']) {
    expect(await check(wrong)).toEqual({ status: 'unknown' });
  }
  expect(JSON.stringify(await db.select().from(apiKeys))).not.toContain(key.split('.')[1]);
});

it('notes the first use, and then writes again only after a minute', async () => {
  const { key, apiKey } = await createApiKey(db)({ scopes });
  const lastUsedAfter = async (lastUsedAt) => {
    await db.update(apiKeys).set({ lastUsedAt });
    await check(key);
    return (await getApiKey(db)({ scopes, id: apiKey.id })).lastUsedAt;
  };
  const [recently, longAgo] = [new Date(Date.now() - 1000), new Date(Date.now() - 61_000)];

  expect(await lastUsedAfter(null)).toBeInstanceOf(Date);
  expect(await lastUsedAfter(recently)).toEqual(recently);
  expect(await lastUsedAfter(longAgo)).not.toEqual(longAgo);
});

it('deletes the keys of one project, except those of the agents that remain', async () => {
  const others = [{}, { agentId: 'sales' }, { projectId: 'blog' }, { tenantId: 'globex' }];
  const keys = await Promise.all(
    others.map((other) => createApiKey(db)({ scopes: { ...scopes, ...other } })),
  );
  const statuses = () => Promise.all(keys.map(async ({ key }) => (await check(key)).status));

  await deleteApiKeys(db)({ scopes, exceptAgentIds: ['support'] });
  expect(await statuses()).toEqual(['valid', 'unknown', 'valid', 'valid']);
  await deleteApiKeys(db)({ scopes });
  expect(await statuses()).toEqual(['unknown', 'unknown', 'valid', 'valid']);
});
