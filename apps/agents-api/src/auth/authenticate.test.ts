import { afterAll, describe, expect, it } from 'vitest';
import { minimalProject, startTestServer } from '../testing/index.ts';

const RUN_SECRET = 'the-run-bypass-secret';
const MANAGE_SECRET = 'the-manage-bypass-secret';
const server = await startTestServer({
  ENVIRONMENT: 'development',
  AGENTS_MAX_FAILED_SIGN_INS_PER_MINUTE: '0',
  INKEEP_AGENTS_RUN_API_BYPASS_SECRET: RUN_SECRET,
  INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: MANAGE_SECRET,
});
afterAll(server.close);
await server.pushProject(minimalProject('shop', ['support', 'sales']));
const key = await server.createApiKey({ projectId: 'shop', agentId: 'support' });

const scopeHeaders = {
  'x-inkeep-tenant-id': 'default',
  'x-inkeep-project-id': 'shop',
  'x-inkeep-agent-id': 'support',
};
const PROJECTS = '/manage/tenants/default/projects';

const statusOf = async (method, path, token, headers = {}) =>
  (await server.request(method, path, undefined, { token, headers })).status;

const chat = (token, headers = {}) => {
  const body = { model: 'any', messages: [{ role: 'user', content: 'Hello' }] };
  return server.request('POST', '/run/v1/chat/completions', body, { token, headers });
};

const OPEN_ROUTES = ['GET /health', 'GET /ready', 'POST /api/auth/session', 'DELETE /api/auth/session'];
const WEBHOOK_ROUTE = 'POST /run/tenants/default/projects/shop/agents/support/triggers/x';

describe('every documented route', async () => {
  const { body: document } = await server.request('GET', '/openapi.json', undefined, { token: null });
  const ids = { tenantId: 'default', projectId: 'shop', agentId: 'support' };
  const routes = Object.entries(document.paths).flatMap(([template, operations]) => {
    const path = template.replace(/\{(\w+)\}/g, (_, name) => ids[name] ?? 'x');
    return Object.keys(operations).map((method) => [method.toUpperCase(), path]);
  });

  async function routesNotAnswering(status, token, among = routes) {
    const statuses = await Promise.all(
      among.map(([method, path]) => statusOf(method, path, token, scopeHeaders)),
    );
    return among.filter((_, index) => statuses[index] !== status).map((route) => route.join(' '));
  }

  it.each([
    ['no credential', null],
    ['a wrong token', 'wrong'],
    ['a key with a wrong secret', `${key.split('.')[0]}.wrong`],
  ])('but the open ones refuses %s, even in development', async (_, token) => {
    expect(routes).toContainEqual(['POST', '/run/api/chat']);
    expect(await routesNotAnswering(401, token)).toEqual([WEBHOOK_ROUTE, ...OPEN_ROUTES]);
  });

  it('outside /run refuses an API key, but for reading one conversation or giving feedback', async () => {
    const outsideRun = routes.filter(([, path]) => !path.startsWith('/run/'));
    expect(await routesNotAnswering(403, key, outsideRun)).toEqual([
      ...OPEN_ROUTES,
      `GET ${PROJECTS}/shop/conversations/x`,
      `POST ${PROJECTS}/shop/feedback`,
    ]);
  });
});

it('guards paths that no route has, and other spellings of those that one has', async () => {
  for (const path of ['/api', '/run', '/run/new', '/health/', '/%6Danage/tenants/default/projects']) {
    expect(await statusOf('GET', path, null), path).toBe(401);
  }
  expect(await statusOf('GET', '/%6Danage/tenants/default/projects', key)).toBe(403);
});

it('keeps an API key to the conversations of its own tenant and project', async () => {
  expect(await statusOf('GET', `${PROJECTS}/shop/conversations/x`, key)).toBe(404);
  expect(await statusOf('GET', `${PROJECTS}/blog/conversations/x`, key)).toBe(403);
  expect(await statusOf('GET', '/manage/tenants/other/projects/shop/conversations/x', key)).toBe(403);
  expect(await statusOf('DELETE', `${PROJECTS}/shop/conversations/x`, key)).toBe(403);
});

it('takes a key as a bearer token in any case, or as X-API-Key', async () => {
  expect((await chat(null, { authorization: `bearer  ${key}` })).status).toBe(200);
  expect((await chat(null, { 'X-API-Key': key })).status).toBe(200);
});

it('refuses a key whose scope headers name something else', async () => {
  expect((await chat(key, scopeHeaders)).status).toBe(200);
  for (const header of Object.keys(scopeHeaders)) {
    const { status, body } = await chat(key, { [header]: 'sales' });
    expect([status, body.detail]).toEqual([403, expect.stringContaining(header)]);
  }
});

it('lets the owner and the run secret talk to the agent that the headers name', async () => {
  for (const token of [server.ownerToken, RUN_SECRET]) {
    expect((await chat(token, scopeHeaders)).status).toBe(200);
    const { status, body } = await chat(token, { 'x-inkeep-tenant-id': 'default' });
    expect([status, body.detail]).toEqual([
      400,
      expect.stringContaining('x-inkeep-project-id, x-inkeep-agent-id'),
    ]);
  }
});

it('keeps each bypass secret to its own routes', async () => {
  expect(await statusOf('GET', PROJECTS, MANAGE_SECRET)).toBe(200);
  expect(await statusOf('GET', PROJECTS, RUN_SECRET)).toBe(401);
  expect((await chat(MANAGE_SECRET, scopeHeaders)).status).toBe(401);
});
