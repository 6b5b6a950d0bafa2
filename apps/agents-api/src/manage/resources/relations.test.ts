import { afterAll, beforeAll, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../../testing/index.ts';
import { SUPPORT, shopTenant } from '../test-tenant.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const BILLING = `${SUPPORT}/sub-agents/billing`;
const headers = { 'x-a': '1' };

it.each([
  [
    'sub-agent-relations',
    { sourceSubAgentId: 'billing', targetSubAgentId: 'router', relationType: 'transfer' },
    { relationType: 'delegate' },
    { canTransferTo: null, canDelegateTo: ['router'] },
  ],
  [
    'sub-agent-tool-relations',
    { subAgentId: 'billing', toolId: 'orders', headers },
    { selectedTools: ['search'] },
    { canUse: [{ toolId: 'orders', toolSelection: ['search'], headers }] },
  ],
  [
    'sub-agents/billing/external-agent-relations',
    { externalAgentId: 'carrier' },
    { headers },
    { canDelegateTo: [{ externalAgentId: 'carrier', headers }] },
  ],
  [
    'sub-agents/billing/team-agent-relations',
    { targetAgentId: 'research' },
    { headers },
    { canDelegateTo: [{ agentId: 'research', headers }] },
  ],
])("edits a sub-agent's lists through %s", async (segment, fields, changes, lists) => {
  const { request } = await shopTenant(server);
  const path = `${SUPPORT}/${segment}`;
  const billing = async () => (await request('GET', BILLING)).body.data;
  const before = await billing();

  const created = await request('POST', path, fields);
  expect(created).toMatchObject({ status: 201, body: { data: fields } });
  expect((await request('POST', path, fields)).status).toBe(409);
  expect((await request('GET', path)).body.data).toContainEqual(created.body.data);

  const { data } = (await request('PATCH', `${path}/${created.body.data.id}`, changes)).body;
  expect(await billing()).toEqual({ ...before, ...lists });
  expect((await request('DELETE', `${path}/${data.id}`)).status).toBe(204);
  expect(await billing()).toEqual(before);
});

it('keeps the place of a changed relation, and moves one that is given another source', async () => {
  const { request } = await shopTenant(server);
  const path = `${SUPPORT}/sub-agent-tool-relations`;
  const toolsOf = async (id: string) => (await request('GET', `${path}?subAgentId=${id}`)).body.data;
  const [wiki] = await toolsOf('router');

  await request('PATCH', `${path}/${wiki.id}`, { selectedTools: null });
  expect(await toolsOf('router')).toMatchObject([{ id: wiki.id, selectedTools: null }, { toolId: 'orders' }]);
  await request('PATCH', `${path}/${wiki.id}`, { subAgentId: 'billing' });
  expect([await toolsOf('router'), await toolsOf('billing')]).toMatchObject([
    [{ toolId: 'orders' }],
    [{ toolId: 'wiki' }],
  ]);
});

it('does not take a function tool for an MCP tool', async () => {
  const { request } = await shopTenant(server);
  const relation = { subAgentId: 'billing', toolId: 'refund' };
  const { body } = await request('POST', `${SUPPORT}/sub-agent-tool-relations`, relation);
  expect(body).toMatchObject({ status: 400, errors: [{ name: 'toolId' }] });
});

it.each([
  ['data-components', 'dataComponentId', 'order-card', 'agent/billing/component', {}],
  ['artifact-components', 'artifactComponentId', 'citation', 'agent/billing/component', {}],
  ['skills', 'skillId', 'returns', 'agent/billing/skill', { index: 3, alwaysLoaded: true }],
  [
    'function-tools',
    'functionToolId',
    'refund',
    'sub-agent/billing/function-tool',
    { toolPolicies: { '*': {} } },
  ],
])('links %s to a sub-agent and unlinks them', async (kind, field, id, deletePath, options) => {
  const { request, readShop } = await shopTenant(server);
  const path = `${SUPPORT}/sub-agent-${kind}`;
  const before = (await readShop()).agents;
  const link = { subAgentId: 'billing', [field]: id, ...options };

  expect((await request('POST', path, link)).status).toBe(201);
  expect((await request('POST', path, link)).status).toBe(409);
  expect((await request('POST', path, { ...link, [field]: 'missing' })).status).toBe(400);
  expect((await request('POST', path, { ...link, subAgentId: 'missing' })).status).toBe(404);
  expect((await request('GET', `${path}/agent/billing`)).body.data).toMatchObject([
    { ...link, id, name: expect.any(String) },
  ]);

  expect((await request('DELETE', `${path}/${deletePath}/${id}`)).status).toBe(204);
  expect((await request('DELETE', `${path}/${deletePath}/${id}`)).status).toBe(404);
  expect((await readShop()).agents).toEqual(before);
});
