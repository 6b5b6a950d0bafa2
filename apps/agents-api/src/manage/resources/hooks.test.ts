import { afterAll, expect, it } from 'vitest';
import { startTestServer } from '../../testing/index.ts';
import { SHOP, SUPPORT, shopTenant } from '../test-tenant.ts';

const server = await startTestServer();
afterAll(() => server.close());

const HOOKS = `${SHOP}/hooks`;
const attachment = {
  id: 'new',
  hookDefinitionId: 'audit',
  name: 'New',
  scope: 'project',
  hookPoint: 'before-args',
};

async function shop() {
  const { request } = await shopTenant(server);
  const ids = async (query = '') => (await request('GET', HOOKS + query)).body.data.map(({ id }) => id);
  return { request, ids };
}

it('attaches new code, and lists hooks by agent and point', async () => {
  const { request, ids } = await shop();
  const code = await request('POST', `${SHOP}/hook-definitions`, {
    name: 'Do nothing',
    executeCode: '() => {}',
  });
  expect(code.body.data.id).toBe('do-nothing');
  const hook = { ...attachment, hookDefinitionId: 'do-nothing', scope: 'agent', agentId: 'support' };
  expect(await request('POST', HOOKS, hook)).toMatchObject({
    status: 201,
    body: { data: hook, warnings: [] },
  });

  expect(await ids('?agentId=support')).toEqual(['audit-refunds', 'new']);
  expect(await ids('?hookPoint=before-args')).toEqual(['audit', 'new']);
  expect(await ids('?hookPoint=before-args&agentId=research')).toEqual([]);
});

it.each([
  [{ hookDefinitionId: 'audi' }, 'Did you mean "audit"?'],
  [{ scope: 'agent' }, 'needs the id of its agent'],
  [{ scope: 'agent', agentId: 'sales' }, 'There is no agent "sales"'],
  [{ agentId: 'support' }, 'set scope to "agent"'],
])('refuses a hook with %j', async (fields, message) => {
  const { request } = await shop();
  const { status, body } = await request('POST', HOOKS, { ...attachment, ...fields });
  expect([status, body.detail]).toEqual([400, expect.stringContaining(message)]);
});

it('moves a hook between agents and the project, and deletes it from either', async () => {
  const { request, ids } = await shop();
  await request('PATCH', `${HOOKS}/audit`, { scope: 'agent', agentId: 'research' });
  const moved = await request('PATCH', `${HOOKS}/audit-refunds`, { scope: 'project', agentId: null });
  expect(moved.body.data).toMatchObject({ agentId: null, createdAt: expect.any(String) });
  expect([await ids('?scope=project'), await ids('?agentId=research')]).toEqual([
    ['audit-refunds'],
    ['audit'],
  ]);

  for (const id of await ids()) await request('DELETE', `${HOOKS}/${id}`);
  expect(await ids()).toEqual([]);
});

it('deletes hooks with their agent, and with their code', async () => {
  const { request, ids } = await shop();
  await request('DELETE', SUPPORT);
  expect(await ids()).toEqual(['audit']);
  await request('DELETE', `${SHOP}/hook-definitions/audit`);
  expect(await ids()).toEqual([]);
});

it("keeps an agent's hooks when it is put without any, and replaces them when it has some", async () => {
  const { request, ids } = await shop();
  const put = (hooks?: object) => request('PUT', `${SHOP}/agent/support`, { name: 'Support', hooks });
  const own = { ...attachment, scope: 'agent', agentId: 'support' };
  expect((await put()).status).toBe(200);
  expect(await ids()).toEqual(['audit', 'audit-refunds']);

  expect((await put({ new: attachment })).status).toBe(400);
  expect((await put({ audit: { ...own, id: 'audit' } })).status).toBe(400);
  await put({ new: own });
  expect(await ids()).toEqual(['audit', 'new']);
  await put({});
  expect(await ids()).toEqual(['audit']);
});
