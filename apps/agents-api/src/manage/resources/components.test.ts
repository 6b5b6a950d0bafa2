import { completeProject } from '@tandem/agents-core/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../../testing/index.ts';
import { SHOP, SUPPORT, shopTenant } from '../test-tenant.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const project = completeProject();
const support = project.agents?.support;

describe('every kind of component', () => {
  it.each([
    [`${SHOP}/agents`, { name: 'Sales', prompt: 'Sell.' }, { name: 'Renamed' }],
    [`${SHOP}/tools`, project.tools?.orders, { name: 'Renamed', headers: null }],
    [`${SHOP}/functions`, project.functions?.pay, { executeCode: '() => 2' }],
    [`${SHOP}/external-agents`, project.externalAgents?.carrier, { description: null }],
    [`${SHOP}/data-components`, project.dataComponents?.['order-card'], { render: null }],
    [`${SHOP}/artifact-components`, project.artifactComponents?.citation, { name: 'Renamed' }],
    [`${SHOP}/credentials`, project.credentialReferences?.['shop-key'], { name: null }],
    [`${SUPPORT}/sub-agents`, support?.subAgents?.router, { prompt: '', canTransferTo: ['billing'] }],
    [`${SUPPORT}/function-tools`, support?.functionTools?.refund, { name: 'Renamed' }],
    [`${SHOP}/agents/research/context-configs`, support?.contextConfig, { headersSchema: null }],
    [
      `${SUPPORT}/triggers`,
      { ...support?.triggers?.['order-placed'], authentication: {} },
      { enabled: true },
    ],
    [`${SUPPORT}/scheduled-triggers`, support?.scheduledTriggers?.nightly, { cronExpression: '0 * * * *' }],
  ])('is created, listed, changed and deleted at %s', async (path, fields, changes) => {
    const { request } = await shopTenant(server);
    const body = { ...fields, id: 'added' };
    const created = await request('POST', path, body);
    expect(created).toMatchObject({ status: 201, body: { data: body } });
    expect((await request('POST', path, body)).status).toBe(409);
    expect((await request('GET', path)).body.data[0]).toEqual(created.body.data);

    const sentBack = await request('PATCH', `${path}/added`, created.body.data);
    expect(sentBack.body).toEqual({ data: created.body.data, warnings: [] });
    await request('PATCH', `${path}/added`, changes);
    const { data } = (await request('GET', `${path}/added`)).body;
    expect(data).toEqual({ ...created.body.data, ...changes, updatedAt: expect.any(String) });

    expect((await request('DELETE', `${path}/added`)).status).toBe(204);
    expect((await request('GET', `${path}/added`)).status).toBe(404);
  });
});

describe('deleting a component', () => {
  it.each([
    [`${SHOP}/tools/wiki`, '"wiki"'],
    [`${SHOP}/functions/pay`, '"refund"'],
    [`${SHOP}/credentials/shop-key`, '"shop-key"'],
    [`${SHOP}/external-agents/carrier`, '"carrier"'],
    [`${SHOP}/agents/research`, '"research"'],
    [`${SHOP}/data-components/order-card`, '"dataComponents":["order-card"]'],
    [`${SHOP}/artifact-components/citation`, '"artifactComponents":["citation"]'],
    [`${SHOP}/skills/returns`, '"returns"'],
    [`${SUPPORT}/sub-agents/router`, '"router"'],
    [`${SUPPORT}/sub-agents/shipping`, '"shipping"'],
    [`${SUPPORT}/function-tools/refund`, '"refund"'],
  ])('at %s removes the references to it', async (path, mention) => {
    const { request, readShop } = await shopTenant(server);
    expect(JSON.stringify(await readShop())).toContain(mention);
    expect((await request('DELETE', path)).status).toBe(204);
    expect(JSON.stringify(await readShop())).not.toContain(mention);
  });

  it('keeps the other references, in their order', async () => {
    const { request } = await shopTenant(server);
    await request('DELETE', `${SUPPORT}/function-tools/refund`);
    const { data } = (await request('GET', `${SUPPORT}/sub-agents/router`)).body;
    const router = support?.subAgents?.router;
    expect(data).toMatchObject({ ...router, canUse: router?.canUse?.toSpliced(1, 1) });
  });
});

describe('editing', () => {
  it('keeps what an agent holds when its own fields change', async () => {
    const { request, readShop } = await shopTenant(server);
    const before = (await readShop()).agents.support;
    await request('PATCH', SUPPORT, { prompt: null });
    expect((await readShop()).agents.support).toEqual({
      ...before,
      prompt: null,
      updatedAt: expect.any(String),
    });
  });

  it('lets an agent name its entry point first and get it last', async () => {
    const { request } = await shopTenant(server);
    const sales = `${SHOP}/agents/sales`;
    await request('POST', `${SHOP}/agents`, { id: 'sales', name: 'Sales', defaultSubAgentId: 'greeter' });
    for (const name of ['Closer', 'Greeter']) {
      expect((await request('POST', `${sales}/sub-agents`, { name })).status).toBe(201);
    }
    expect((await request('PATCH', sales, { defaultSubAgentId: 'greter' })).body.detail).toContain(
      '"greeter"?',
    );
  });

  it('keeps all of many writes that arrive at once, each under an id of its own', async () => {
    const { request } = await shopTenant(server);
    const path = `${SHOP}/agents/research/triggers`;
    await Promise.all([1, 2, 3, 4].map(() => request('POST', path, { name: 'New order' })));
    expect((await request('GET', `${path}?limit=3`)).body).toMatchObject({
      data: [{ id: 'new-order' }, { id: 'new-order-2' }, { id: 'new-order-3' }],
      pagination: { total: 4, pages: 2 },
    });
  });

  it("returns a trigger's secret only as a hash", async () => {
    const { request } = await shopTenant(server);
    const authentication = { headers: [{ name: 'x-key', value: 'hunter2' }] };
    const { body } = await request('POST', `${SUPPORT}/triggers`, { name: 'Hook', authentication });
    expect(body.data.authentication.headers).toEqual([
      { name: 'x-key', valueHash: expect.stringMatching(/^hmac/) },
    ]);
  });

  it('warns of an unknown key', async () => {
    const { request } = await shopTenant(server);
    const { body } = await request('PATCH', `${SUPPORT}/sub-agents/billing`, { promt: 'Bill.' });
    expect(body.warnings).toEqual([{ path: 'promt', message: expect.stringContaining('"prompt"') }]);
  });

  it('says what is wrong with a request, and changes nothing', async () => {
    const { request, readShop } = await shopTenant(server);
    const before = await readShop();
    const cases: [string, string, unknown, number, string][] = [
      ['PATCH', `${SHOP}/tools/wiki`, { name: null }, 400, 'name: This is required.'],
      ['PATCH', `${SHOP}/tools/wiki`, { id: 'other' }, 400, 'an id never changes'],
      ['PATCH', `${SHOP}/tools/wiki`, { credentialReferenceId: 'none' }, 400, 'no credential "none"'],
      ['PATCH', `${SHOP}/tools/wiki`, '"text"', 400, 'must be a JSON object'],
      ['PATCH', `${SHOP}/tools/wik`, {}, 404, 'Did you mean "wiki"?'],
      ['GET', `${SHOP}/tools/constructor`, undefined, 404, 'no tool "constructor"'],
      ['GET', `${SHOP}/tools?limit=101`, undefined, 400, 'limit'],
      ['GET', `${SHOP}/agents/a%00b/triggers`, undefined, 400, 'agentId'],
      ['GET', `${SHOP}/agents/sales/triggers`, undefined, 404, 'no agent "sales"'],
      ['POST', '/projects/other/agents', { name: 'A' }, 404, 'no project "other"'],
      ['POST', `${SUPPORT}/context-configs`, { id: 'second' }, 409, 'has "support-context"'],
    ];
    for (const [method, path, body, status, detail] of cases) {
      expect((await request(method, path, body)).body).toMatchObject({
        status,
        detail: expect.stringContaining(detail),
      });
    }
    expect(await readShop()).toEqual(before);
  });
});

describe('skills', () => {
  const RETURNS = `${SHOP}/skills/returns`;

  it('are created from files or from fields', async () => {
    const { request } = await shopTenant(server);
    const fields = { name: 'tone', description: 'Yes: "be kind"\n---\nalways', content: '# Tone' };
    expect((await request('POST', `${SHOP}/skills`, fields)).body.data).toMatchObject({
      id: 'tone',
      ...fields,
    });

    const files = [
      { filePath: 'SKILL.md', content: '\uFEFF---\r\nname: sizes\r\ndescription: Sizes.\r\n---\r\nAsk.' },
    ];
    expect((await request('POST', `${SHOP}/skills`, { files })).body.data).toMatchObject({
      id: 'sizes',
      files,
    });
    expect((await request('POST', `${SHOP}/skills`, { files })).status).toBe(409);
    expect((await request('POST', `${SHOP}/skills`, { name: 'bare' })).body.detail).toContain('description');
  });

  it('take a change to a field or to the file, sent with everything else as it was read', async () => {
    const { request } = await shopTenant(server);
    const read = (await request('GET', RETURNS)).body.data;
    const { data, warnings } = (await request('PATCH', RETURNS, { ...read, description: 'Refunds.' })).body;
    expect(warnings).toEqual([]);
    expect(data.files[1].content).toBe(read.files[1].content.replace(read.description, 'Refunds.'));
    expect((await request('PATCH', RETURNS, { ...data, files: read.files })).body.data.description).toBe(
      read.description,
    );
  });

  it('have files that are added, changed and deleted one by one', async () => {
    const { request } = await shopTenant(server);
    const files = `${RETURNS}/files`;
    const { id } = (await request('POST', files, { filePath: 'faq.md', content: 'One' })).body.data;
    await request('PATCH', `${files}/${id}`, { content: 'Two' });
    expect((await request('GET', `${files}/${id}`)).body.data).toMatchObject({
      filePath: 'faq.md',
      content: 'Two',
    });
    expect((await request('POST', files, { filePath: '../faq.md', content: '' })).status).toBe(400);
    expect((await request('DELETE', `${files}/${id}`)).status).toBe(204);

    const [, entry, ...rest] = (await request('GET', RETURNS)).body.data.files;
    expect(rest).toEqual([]);
    expect((await request('DELETE', `${files}/${entry.id}`)).body.detail).toContain('needs a SKILL.md');
  });
});
