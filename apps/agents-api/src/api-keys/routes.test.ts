import { afterAll, expect, it } from 'vitest';
import { minimalProject, startTestServer } from '../testing/index.ts';

const server = await startTestServer();
afterAll(server.close);

const keysOf = (projectId, tenantId = 'default') =>
  `/manage/tenants/${tenantId}/projects/${projectId}/api-keys`;

/** Pushes a new project and makes a key for its agent `support`. */
async function setUp(projectId, fields = {}) {
  await server.pushProject(minimalProject(projectId, ['support', 'sales']));
  const created = await server.request('POST', keysOf(projectId), { agentId: 'support', ...fields });
  return { created, ...created.body.data, path: `${keysOf(projectId)}/${created.body.data.apiKey.id}` };
}

/** An unknown path under /run is a 404 only to someone who was let in. */
const works = async (token) =>
  (await server.request('GET', '/run/nothing', undefined, { token })).status === 404;

it('shows a key once, and afterwards only its prefix', async () => {
  const { created, key, apiKey, path } = await setUp('once', { name: 'Café' });
  expect(created.status).toBe(201);
  expect(key).toMatch(/^sk_[\w-]{12}\.[\w-]{43}$/);
  expect(apiKey).toEqual({
    id: expect.any(String),
    agentId: 'support',
    name: 'Café',
    publicId: key.slice(3, 15),
    keyPrefix: key.slice(0, 15),
    expiresAt: null,
    lastUsedAt: null,
    createdAt: expect.any(String),
    updatedAt: expect.any(String),
  });
  expect((await server.request('GET', path)).body).toEqual({ data: apiKey });
  expect((await server.request('GET', keysOf('once'))).body.data).toEqual([apiKey]);
});

it('lists by page and by agent', async () => {
  const { apiKey } = await setUp('paged');
  for (const _ of [1, 2]) await server.createApiKey({ projectId: 'paged', agentId: 'sales' });

  expect((await server.request('GET', `${keysOf('paged')}?limit=2&page=2`)).body).toEqual({
    data: [apiKey],
    pagination: { page: 2, limit: 2, total: 3, pages: 2 },
  });
  expect((await server.request('GET', `${keysOf('paged')}?agentId=support`)).body.data).toEqual([apiKey]);
});

it('stops a key at once when it expires or is revoked', async () => {
  const { key, path } = await setUp('revoked', { name: 'Kept', expiresAt: '2999-01-01T01:00:00+01:00' });
  expect(await works(key)).toBe(true);

  await server.request('PATCH', path, { expiresAt: '2020-01-01T00:00:00Z' });
  expect((await server.request('GET', '/run/nothing', undefined, { token: key })).body.detail).toMatch(
    'expired',
  );

  const renewed = await server.request('PATCH', path, { expiresAt: null });
  expect(renewed.body.data).toMatchObject({ name: 'Kept', expiresAt: null });
  expect(await works(key)).toBe(true);

  expect((await server.request('DELETE', path)).status).toBe(204);
  expect(await works(key)).toBe(false);
  expect((await server.request('DELETE', path)).status).toBe(404);
});

it('does not reach a key through another project or tenant', async () => {
  const { key, apiKey } = await setUp('mine');
  for (const collection of [keysOf('theirs'), keysOf('mine', 'other')]) {
    for (const method of ['GET', 'PATCH', 'DELETE']) {
      expect((await server.request(method, `${collection}/${apiKey.id}`)).status).toBe(404);
    }
  }
  expect(await works(key)).toBe(true);
});

it('makes no key for a missing project or agent, or from a field that it would ignore', async () => {
  await setUp('strict');
  expect((await server.request('POST', keysOf('missing'), { agentId: 'support' })).status).toBe(404);
  for (const [body, reason] of [
    [{ agentId: 'constructor' }, 'no agent "constructor"'],
    [{ agentId: 'support', expiresAt: 'tomorrow' }, 'expiresAt: Give a time with its zone'],
    [{ agentId: 'support', expiresAt: '0000-01-01T00:00:00Z' }, 'expiresAt: Give a year'],
    [{ agentId: 'support', expires_at: '2030-01-01T00:00:00Z' }, 'expires_at'],
  ]) {
    const refusal = await server.request('POST', keysOf('strict'), body);
    expect(refusal.body).toMatchObject({ status: 400, detail: expect.stringContaining(reason) });
  }
  expect((await server.request('GET', keysOf('strict'))).body.pagination.total).toBe(1);
  expect((await server.request('GET', keysOf('missing'))).body.pagination.total).toBe(0);
});

it('does not revive a key when its agent or project is deleted and made again', async () => {
  const { key } = await setUp('reborn');
  const salesKey = await server.createApiKey({ projectId: 'reborn', agentId: 'sales' });

  await server.request('DELETE', '/manage/tenants/default/projects/reborn/agents/support');
  await setUp('reborn');
  expect([await works(key), await works(salesKey)]).toEqual([false, true]);

  await server.request('DELETE', '/manage/tenants/default/project-full/reborn');
  await setUp('reborn');
  expect(await works(salesKey)).toBe(false);
});
