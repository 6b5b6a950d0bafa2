import { readProject } from '@tandem/agents-core';
import { openStores, type Stores } from '@tandem/agents-core/db';
import { getLiveVersion, getVersion, toStoredForm } from '@tandem/agents-core/manage';
import { awkwardProject, completeProject } from '@tandem/agents-core/testing';
import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../testing/index.ts';
import { emptyTenant, SHOP, SUPPORT, shopTenant } from './test-tenant.ts';
import { fullProjectViewSchema } from './views/full-view-schemas.ts';

const FULL = '/project-full/shop';

let server: TestServer;
let stores: Stores;

beforeAll(async () => {
  server = await startTestServer();
  stores = await openStores({ manageUrl: server.databaseUrl, runtimeUrl: server.databaseUrl });
});
afterAll(async () => {
  await stores.close();
  await server.close();
});

async function liveVersion(tenantId: string) {
  const scopes = { tenantId, projectId: 'shop' };
  const live = await getLiveVersion(stores.manage)({ scopes });
  return live && getVersion(stores.manage)({ scopes, hash: live.hash });
}

describe('a full project', () => {
  it('reads back with every field, in the form that OpenAPI describes', async () => {
    const data = await (await shopTenant(server)).readShop();
    expect(readProject(data).definition).toEqual(toStoredForm(completeProject()));
    expect(fullProjectViewSchema.parse(data)).toEqual(data);
    expect(JSON.stringify(data)).not.toContain('open-sesame');
  });

  it('reads back with nulls, timestamps, relation ids, copies and skill fields', async () => {
    const { agents, skills, functionTools } = await (await shopTenant(server)).readShop();
    expect(agents.research).toMatchObject({ prompt: null, subAgents: {}, createdAt: expect.any(String) });
    expect(agents.support).toMatchObject({
      tools: { orders: { name: 'Orders' }, wiki: { headers: null } },
      functions: { pay: { id: 'pay' } },
      functionTools: { refund: { agentId: 'support' } },
      externalAgents: { carrier: { type: 'external' } },
      teamAgents: { research: { id: 'research', name: 'Research', description: null } },
    });
    expect(agents.support.subAgents.router.canUse[0]).toEqual({
      toolId: 'wiki',
      toolSelection: [],
      headers: null,
      toolPolicies: null,
      agentToolRelationId: expect.any(String),
    });
    expect(Object.keys(functionTools)).toEqual(['refund']);
    expect(skills.returns).toMatchObject({
      name: 'returns',
      content: 'Ask why.',
      metadata: { team: 'support' },
    });
  });

  it('is unchanged by a second push, and by sending back what was read', async () => {
    const { request, readShop, tenantId } = await shopTenant(server);
    const [data, version] = [await readShop(), await liveVersion(tenantId)];
    const pushed = await request('PUT', FULL, completeProject());
    const sentBack = await request('PUT', FULL, data);
    expect([pushed.status, pushed.body.data]).toEqual([200, data]);
    expect(sentBack.body.data).toEqual(data);
    expect(sentBack.body.warnings).toEqual(expect.arrayContaining(pushed.body.warnings));
    expect(sentBack.body.warnings).toHaveLength(pushed.body.warnings.length);
    expect(await liveVersion(tenantId)).toEqual(version);
  });

  it('survives the way there and back, whatever it holds', async () => {
    const property = fc.asyncProperty(awkwardProject, async (project) => {
      const { request } = emptyTenant(server);
      const { body } = await request('PUT', '/project-full/awkward', project);
      const readBack = toStoredForm(readProject(body.data).definition);
      expect(JSON.stringify(readBack)).toBe(JSON.stringify(toStoredForm(project)));

      const again = await request('PUT', '/project-full/awkward', body.data);
      expect(again.body.data).toEqual(body.data);
      expect(JSON.stringify(again.body.warnings)).not.toMatch(/unknown|differs|not kept/);
    });
    await fc.assert(property, { seed: 7, numRuns: 20 });
  });

  it('is created once by POST, with a warning for a mistyped key', async () => {
    const { request } = emptyTenant(server);
    const project = { id: 'shop', name: 'Shop', descripton: 'Typo' };
    const { status, body } = await request('POST', '/project-full', project);
    expect(status).toBe(201);
    expect(body.warnings).toEqual([
      { path: 'descripton', message: expect.stringContaining('"description"') },
    ]);
    expect((await request('POST', '/project-full', project)).status).toBe(409);
  });

  it('is refused whole, with the path of each problem', async () => {
    const { request, readShop } = await shopTenant(server);
    const before = await readShop();
    const { status, body } = await request('PUT', FULL, {
      ...completeProject(),
      name: 'New',
      functions: {},
      tools: {},
    });
    expect(status).toBe(400);
    expect(body.errors.map(({ name }: { name: string }) => name)).toEqual([
      'agents.support.functionTools.refund.functionId',
      'agents.support.subAgents.router.canUse[0]',
      'agents.support.subAgents.router.canUse[2]',
    ]);
    for (const bad of ['[]', 'null', { ...completeProject(), id: 'other' }]) {
      expect((await request('PUT', FULL, bad)).status).toBe(400);
    }
    expect(await readShop()).toEqual(before);
  });

  it('may use a skill that only the server has', async () => {
    const { request } = await shopTenant(server);
    const { status, body } = await request('PUT', FULL, { ...completeProject(), skills: undefined });
    expect([status, Object.keys(body.data.skills)]).toEqual([200, ['returns']]);
  });

  it('gives the ids by which the relation routes know its links', async () => {
    const { request } = await shopTenant(server);
    const { router } = (await request('GET', `${FULL}/with-relation-ids`)).body.data.agents.support.subAgents;
    const [external, sibling, team] = router.canDelegateTo;
    const paths = [
      `sub-agent-relations/${router.canTransferTo[0].subAgentSubAgentRelationId}`,
      `sub-agent-relations/${sibling.subAgentSubAgentRelationId}`,
      `sub-agent-tool-relations/${router.canUse[0].agentToolRelationId}`,
      `sub-agents/router/external-agent-relations/${external.subAgentExternalAgentRelationId}`,
      `sub-agents/router/team-agent-relations/${team.subAgentTeamAgentRelationId}`,
    ];
    for (const path of paths) expect((await request('GET', `${SUPPORT}/${path}`)).status).toBe(200);
  });

  it('takes the API keys of the agents that it drops, and all of them when deleted', async () => {
    const { request, tenantId } = await shopTenant(server);
    for (const agentId of ['support', 'research'])
      await server.createApiKey({ tenantId, projectId: 'shop', agentId });
    const keys = async () => (await request('GET', `${SHOP}/api-keys`)).body.data;

    await request('PUT', FULL, { name: 'Shop', agents: { research: { id: 'research', name: 'Research' } } });
    expect(await keys()).toMatchObject([{ agentId: 'research' }]);

    expect((await request('DELETE', FULL)).status).toBe(204);
    expect((await request('DELETE', FULL)).status).toBe(404);
    await request('PUT', FULL, completeProject());
    expect(await keys()).toEqual([]);
  });
});

describe('versions and refs', () => {
  it('records the caller, source and message of a write', async () => {
    const { request, tenantId } = await shopTenant(server);
    expect(await liveVersion(tenantId)).toMatchObject({ author: 'owner', source: 'api', message: null });
    const message = 'Café: 100% 🎉\nand more';
    const headers = { 'x-inkeep-source': 'builder', 'x-inkeep-message': encodeURIComponent(message) };
    await request('PATCH', SHOP, { name: 'Renamed' }, { headers });
    expect(await liveVersion(tenantId)).toMatchObject({ source: 'builder', message });
  });

  it.each([
    ['x-inkeep-source', 'fax', 400],
    ['x-inkeep-message', '100%', 400],
    ['x-inkeep-ref', 'draft', 404],
  ])('writes nothing when %s is "%s"', async (name, value, status) => {
    const { request, readShop } = await shopTenant(server);
    expect((await request('PATCH', SHOP, { name: 'Renamed' }, { headers: { [name]: value } })).status).toBe(
      status,
    );
    expect((await readShop()).name).toBe('Shop');
  });

  it('refuses a ref that does not exist', async () => {
    const { request } = await shopTenant(server);
    expect((await request('GET', `${FULL}?ref=main`)).status).toBe(200);
    expect((await request('GET', `${FULL}?ref=draft`)).body).toMatchObject({
      status: 404,
      detail: 'There is no branch or version "draft". Choose from: main.',
    });
  });
});

describe('a full agent', () => {
  it('is unchanged by sending back what was read', async () => {
    const { request, readShop } = await shopTenant(server);
    const before = await readShop();
    const { data } = (await request('GET', `${SUPPORT}/full`)).body;
    const hooks = { 'audit-refunds': before.hooks['audit-refunds'] };
    expect(data).toEqual({ ...before.agents.support, hookDefinitions: before.hookDefinitions, hooks });
    expect(await request('PUT', `${SHOP}/agent/support`, data)).toMatchObject({
      status: 200,
      body: { warnings: [] },
    });
    expect(await readShop()).toEqual(before);
  });

  it('brings the components that it carries into the project', async () => {
    const { request } = await shopTenant(server);
    const agent = {
      id: 'sales',
      name: 'Sales',
      subAgents: { seller: { id: 'seller', name: 'Seller', canUse: [{ toolId: 'quote' }] } },
      functionTools: { quote: { id: 'quote', name: 'Quote', functionId: 'quote' } },
      functions: { quote: { id: 'quote', executeCode: '() => 1' } },
    };
    expect((await request('POST', `${SHOP}/agent`, agent)).status).toBe(201);
    expect((await request('POST', `${SHOP}/agent`, agent)).status).toBe(409);
    expect((await request('PUT', `${SHOP}/agent/support`, agent)).status).toBe(400);
    expect((await request('GET', `${SHOP}/functions`)).body.data).toMatchObject([
      { id: 'pay' },
      { id: 'quote' },
    ]);
    expect((await request('DELETE', `${SHOP}/agent/sales`)).status).toBe(204);
    expect((await request('GET', `${SHOP}/agent/sales`)).status).toBe(404);
  });
});

describe('projects', () => {
  it('are listed in pages, under both paths, to their own tenant', async () => {
    const { request, tenantId } = emptyTenant(server);
    const alias = `/tenants/${tenantId}/crud/projects`;
    for (const id of ['c', 'a', 'b'])
      expect((await server.request('POST', alias, { id, name: id })).status).toBe(201);
    expect((await request('POST', '/projects', { id: 'a', name: 'Again' })).status).toBe(409);
    expect((await request('POST', '/projects', { id: 'Not_Valid', name: 'A' })).body.errors).toMatchObject([
      { name: 'id' },
    ]);

    const { body } = await request('GET', '/projects?limit=2&page=2');
    expect(body).toMatchObject({
      data: [{ id: 'c' }],
      pagination: { page: 2, limit: 2, total: 3, pages: 2 },
    });
    expect((await server.request('GET', `${alias}?limit=2&page=2`)).body).toEqual(body);
    expect((await emptyTenant(server).request('GET', '/projects/a')).status).toBe(404);
    expect((await server.request('GET', alias, undefined, { token: null })).status).toBe(401);
  });

  it('keep their components and their id through an update', async () => {
    const { request, readShop } = await shopTenant(server);
    const before = await readShop();
    await request('PATCH', SHOP, { name: 'Renamed', stopWhen: null });
    expect((await request('PATCH', SHOP, { id: 'other' })).status).toBe(400);
    expect(await readShop()).toEqual({
      ...before,
      name: 'Renamed',
      stopWhen: null,
      updatedAt: expect.any(String),
    });
  });
});

it('describes the routes in OpenAPI', async () => {
  const { paths, components } = (await server.request('GET', '/openapi.json')).body;
  const triggers = paths['/manage/tenants/{tenantId}/projects/{projectId}/agents/{agentId}/triggers/{id}'];
  expect(Object.keys(triggers)).toEqual(['get', 'patch', 'put', 'delete']);
  expect(Object.keys(components.schemas.Trigger.properties)).toContain('signatureVerification');
  expect(components.schemas.ProjectDefinition.required).toEqual(['id', 'name']);
});
