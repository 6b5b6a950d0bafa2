import { toStoredForm } from '@tandem/agents-core/manage';
import { completeProject } from '@tandem/agents-core/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../../testing/index.ts';
import { emptyTenant } from '../test-tenant.ts';
import { openShop, ROUTER } from './test-shop.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const PROMPT = ['agents', 'support', 'subAgents', 'router', 'prompt'];

describe('history', () => {
  it('lists versions newest first, in pages, with who changed what', async () => {
    const { request, editRouter, head } = await openShop(server);
    const first = await head();
    await editRouter({ prompt: 'One', name: 'Desk' });
    await editRouter({ prompt: 'Two' }, 'main', {
      'x-inkeep-source': 'builder',
      'x-inkeep-message': 'Shorter',
    });

    const { body } = await request('GET', '/versions?limit=2');
    expect(body.pagination).toEqual({ page: 1, limit: 2, total: 3, pages: 2 });
    expect(body.data).toMatchObject([
      {
        parentHash: body.data[1].hash,
        author: 'owner',
        source: 'builder',
        message: 'Shorter',
        summary: 'Changed the prompt of sub-agent "router" in agent "support"',
      },
      { parentHash: first.hash, summary: expect.stringContaining('and 1 more') },
    ]);
    expect((await request('GET', '/versions?limit=2&page=2')).body.data).toMatchObject([
      { hash: first.hash, parentHash: null, summary: 'Created the project' },
    ]);
  });

  it('reads any route at an old version, by a prefix of its hash, but writes none', async () => {
    const { request, editRouter, head } = await openShop(server);
    const { hash, definition } = await head();
    expect(definition).toEqual(toStoredForm(completeProject()));
    await editRouter({ prompt: 'New' });

    const old = await request('GET', ROUTER, undefined, { headers: { 'x-inkeep-ref': hash.slice(0, 8) } });
    expect(old.body.data.prompt).toMatch(/^Greet/);
    expect((await request('GET', `/refs/resolve?ref=${hash.slice(0, 8)}`)).body.data).toEqual({
      type: 'commit',
      name: hash,
      hash,
    });
    expect((await editRouter({ prompt: 'Late' }, hash)).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining('never changes'),
    });
    expect((await (await openShop(server)).request('GET', `/versions/${(await head()).hash}`)).status).toBe(
      404,
    );
  });

  it('compares a version with its parent, or with another', async () => {
    const { request, editRouter, head } = await openShop(server);
    const first = await head();
    await editRouter({ prompt: 'One' });
    await editRouter({ prompt: 'Two' });
    const changesOf = async (path: string) => (await request('GET', `/versions/${path}`)).body.data.changes;

    expect(await changesOf('main/diff')).toMatchObject([{ path: PROMPT, before: 'One', after: 'Two' }]);
    expect(await changesOf(`${first.hash}/diff?against=main`)).toMatchObject([
      { path: PROMPT, before: 'Two' },
    ]);
    expect(await changesOf(`${first.hash}/diff`)).toContainEqual(
      expect.objectContaining({ description: 'agent "support"' }),
    );
  });

  it('restores by adding a version', async () => {
    const { request, head } = await openShop(server);
    const first = await head();
    await request('DELETE', '/skills/returns');
    const second = await head();

    expect((await request('POST', `/versions/${first.hash}/restore?expectedHash=${first.hash}`)).status).toBe(
      409,
    );
    expect((await request('POST', `/versions/${first.hash}/restore`)).body.data.changed).toBe(true);
    const restored = await head();
    expect(restored).toMatchObject({
      parentHash: second.hash,
      kind: 'restore',
      message: `Restore ${first.hash.slice(0, 8)}`,
    });
    expect(restored.definition).toEqual(first.definition);
  });

  it('finds the last push, past builder edits and rollbacks', async () => {
    const { request, editRouter, head } = await openShop(server);
    const first = await head();
    const headers = { 'x-inkeep-source': 'cli' };
    expect((await request('GET', '/versions/main?lastSource=cli')).status).toBe(404);
    await editRouter({ prompt: 'Earlier push' }, 'main', headers);
    await editRouter({ prompt: 'Pushed' }, 'main', headers);
    const pushed = await head();
    await editRouter({ prompt: 'Built' }, 'main', { 'x-inkeep-source': 'builder' });
    await request('POST', `/versions/${first.hash}/restore`, undefined, { headers });

    expect(await head('main?lastSource=cli')).toEqual(pushed);
  });
});

describe('putting a definition', () => {
  it('creates a project only where none is expected, and replaces skills too', async () => {
    const { request } = emptyTenant(server);
    const put = (body: object) => request('PUT', '/projects/shop/definition', body);
    const created = await put({ definition: completeProject(), expectedHash: null });
    const { hash } = created.body.data;
    expect(created.status).toBe(201);
    expect((await put({ definition: completeProject(), expectedHash: null })).body).toMatchObject({
      status: 409,
      hash,
    });
    expect((await put({ definition: completeProject() })).body.data).toMatchObject({ hash, changed: false });

    const emptied = await put({ definition: { name: 'Shop' }, expectedHash: hash });
    expect(emptied.body.data.definition).toEqual({ id: 'shop', name: 'Shop' });
    expect((await put({ definition: { name: 'Other' }, expectHash: hash })).status).toBe(400);
  });

  it('lets one of several writers from the same head through', async () => {
    const { request, head } = await openShop(server);
    const { hash, definition } = await head();
    const replies = await Promise.all(
      ['A', 'B', 'C'].map((name) =>
        request('PUT', '/definition', { definition: { ...definition, name }, expectedHash: hash }),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  });

  it('merges saves of different fields, and asks about the same field', async () => {
    const { request, head } = await openShop(server);
    const { hash: baseHash } = await head();
    const save = (fields: object, rest?: object) =>
      request('PUT', '/definition', { definition: { ...completeProject(), ...fields }, baseHash, ...rest });
    await Promise.all([save({ name: 'First' }), save({ description: 'Second' })]);
    const both = await head();
    expect(both.definition).toMatchObject({ name: 'First', description: 'Second' });

    expect((await save({ name: 'Third' })).body).toMatchObject({
      status: 409,
      hash: both.hash,
      conflicts: [
        {
          path: ['name'],
          description: 'the name of the project',
          base: 'Shop',
          ours: 'Third',
          theirs: 'First',
        },
      ],
    });
    await save({ name: 'Third' }, { resolutions: [{ path: ['name'], pick: 'ours' }], message: 'Mine' });
    expect(await head()).toMatchObject({
      message: 'Mine',
      definition: { name: 'Third', description: 'Second' },
    });
  });

  it('is described in OpenAPI with its conflicts', async () => {
    const { paths } = (await server.request('GET', '/openapi.json')).body;
    const { responses } = paths['/manage/tenants/{tenantId}/projects/{projectId}/definition'].put;
    expect(JSON.stringify(responses[409])).toContain('#/components/schemas/Conflict');
  });
});
