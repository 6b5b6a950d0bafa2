import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { deployAgent, startTestServer, TEST_AGENT_ID, type TestServer } from '../../testing/index.ts';
import { openShop, ROUTER, type TestShop } from './test-shop.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const PAIR = { sourceBranch: 'draft', targetBranch: 'main' };

async function preview({ request }: TestShop, pair = PAIR) {
  return (await request('POST', '/branches/merge/preview', pair)).body.data;
}

async function merge(shop: TestShop, rest?: object, pair = PAIR) {
  const { sourceHash, targetHash } = await preview(shop, pair);
  return shop.request('POST', '/branches/merge', { ...pair, sourceHash, targetHash, ...rest });
}

async function shopWithDraft() {
  const shop = await openShop(server);
  await shop.branch('draft');
  return shop;
}

describe('a branch', () => {
  it('is edited apart from main, and may have slashes in its name', async () => {
    const { request, branch, editRouter, head } = await openShop(server);
    const main = await head();
    expect((await branch('try/short')).body.data).toMatchObject({ baseName: 'try/short', hash: main.hash });
    await editRouter({ prompt: 'Short' }, 'try/short');

    expect(await head()).toEqual(main);
    expect((await request('GET', `${ROUTER}?ref=try/short`)).body.data.prompt).toBe('Short');
    for (const name of ['try/short', 'try%2Fshort']) {
      expect((await request('GET', `/branches/${name}`)).body.data.hash).toBe((await head(name)).hash);
      expect((await request('GET', `/versions/${name}/diff`)).body.data.changes).toHaveLength(1);
    }
    expect((await request('GET', '/branches')).body.data).toMatchObject([
      { baseName: 'main' },
      { baseName: 'try/short' },
    ]);
  });

  it('needs a free, well-formed name, and is never made by a write', async () => {
    const { branch, editRouter } = await shopWithDraft();
    for (const name of ['main', 'draft']) expect((await branch(name)).status).toBe(409);
    for (const name of ['', 'a b', 'a/../b', 'a/', 'f'.repeat(64)])
      expect((await branch(name)).status).toBe(400);
    expect((await editRouter({ prompt: 'Lost' }, 'drafr')).body.detail).toContain('Did you mean "draft"?');
  });

  it('keeps its own record of an edit that main also got', async () => {
    const { editRouter, head } = await shopWithDraft();
    await editRouter({ prompt: 'Same' }, 'draft', { 'x-inkeep-source': 'builder' });
    await editRouter({ prompt: 'Same' }, 'main', { 'x-inkeep-source': 'cli' });
    expect([await head('draft'), await head()]).toMatchObject([{ source: 'builder' }, { source: 'cli' }]);
  });

  it('is deleted only when merged or forced, and never with its project', async () => {
    const shop = await shopWithDraft();
    const remove = async (path: string) => (await shop.request('DELETE', path)).status;
    await shop.branch('other');
    await shop.editRouter({ prompt: 'Draft' }, 'draft');
    await shop.editRouter({ prompt: 'Other' }, 'other');

    expect(await remove('?ref=draft')).toBe(400);
    expect(await remove('/branches/main?force')).toBe(400);
    expect(await remove('/branches/draft?force=false')).toBe(409);
    await merge(shop);
    expect(await remove('/branches/draft')).toBe(204);
    expect(await remove('/branches/other?force')).toBe(204);
    expect(await remove('/branches/other')).toBe(404);
  });

  it('costs an agent its API keys only once its removal reaches main', async () => {
    const shop = await shopWithDraft();
    await server.createApiKey({ tenantId: shop.tenantId, projectId: 'shop', agentId: 'research' });
    await shop.request('DELETE', '/agents/research?ref=draft');
    expect((await shop.request('GET', '/api-keys')).body.data).toHaveLength(1);
    await merge(shop);
    expect((await shop.request('GET', '/api-keys')).body.data).toEqual([]);
  });

  it('answers chat for the owner, but not for an API key', async () => {
    const agent = await deployAgent(server, { model: [{ text: 'One' }, { text: 'Two' }] });
    const project = `/manage/tenants/default/projects/${agent.projectId}`;
    await server.request('POST', `${project}/branches`, { name: 'draft' });
    await server.request('PATCH', `${project}/agents/${TEST_AGENT_ID}/sub-agents/main?ref=draft`, {
      prompt: 'Drafted',
    });
    const headers = {
      'x-inkeep-tenant-id': 'default',
      'x-inkeep-project-id': agent.projectId,
      'x-inkeep-agent-id': TEST_AGENT_ID,
    };
    await server.request(
      'POST',
      '/run/api/chat?ref=draft',
      { messages: [{ role: 'user', content: 'Hi' }] },
      { headers },
    );

    expect((await agent.send('Hi', { headers: { 'x-inkeep-ref': 'draft' } })).status).toBe(403);
    await agent.say('Hi', { headers: { 'x-inkeep-ref': 'main' } });
    expect(agent.provider.requests.map(({ system }) => system)).toEqual(['Drafted', 'main']);
  });
});

describe('a merge', () => {
  it('is previewed by row, and recorded once', async () => {
    const shop = await shopWithDraft();
    await shop.editRouter({ prompt: 'Draft' }, 'draft');
    const planned = await preview(shop);
    expect(planned).toMatchObject({
      hasConflicts: false,
      canFastForward: true,
      diffSummary: [
        { table: 'sub_agents', primaryKey: { agentId: 'support', id: 'router' }, diffType: 'modified' },
      ],
    });

    const { data } = (await merge(shop)).body;
    expect(await shop.head()).toMatchObject({
      hash: data.mergeCommitHash,
      mergedHash: planned.sourceHash,
      message: 'Merge draft into main',
    });
    expect((await shop.request('GET', ROUTER)).body.data.prompt).toBe('Draft');
    expect((await merge(shop)).body.data).toEqual(data);
  });

  it('is refused if either branch has moved since the preview', async () => {
    const shop = await shopWithDraft();
    for (const ref of ['draft', 'main']) {
      const { sourceHash, targetHash } = await preview(shop);
      await shop.editRouter({ prompt: 'Moved' }, ref);
      expect((await merge(shop, { sourceHash, targetHash })).status).toBe(409);
    }
  });

  it('settles conflicts by row and column, and does not raise them again', async () => {
    const shop = await shopWithDraft();
    await shop.editRouter({ name: 'Draft', prompt: 'Draft', description: 'Draft' }, 'draft');
    await shop.editRouter({ name: 'Main', prompt: 'Main' });
    const row = { table: 'sub_agents', primaryKey: { agentId: 'support', id: 'router' } };
    const resolve = (column: string) =>
      merge(shop, {
        resolutions: [{ ...row, rowDefaultPick: 'ours', columns: [{ column, pick: 'theirs' }] }],
      });

    expect((await merge(shop)).body).toMatchObject({
      status: 409,
      conflicts: [
        {
          ...row,
          base: { name: 'Router' },
          ours: { name: 'Main' },
          theirs: { name: 'Draft' },
          fields: [{ column: 'name' }, { column: 'prompt' }],
        },
      ],
    });
    expect((await resolve('promt')).body.detail).toContain('Did you mean "prompt"?');
    await resolve('prompt');
    const settled = { name: 'Main', prompt: 'Draft', description: 'Draft' };
    expect((await shop.request('GET', ROUTER)).body.data).toMatchObject(settled);

    await shop.editRouter({ prompt: 'Later' }, 'draft');
    expect((await merge(shop)).status).toBe(200);
    expect((await merge(shop, {}, { sourceBranch: 'main', targetBranch: 'draft' })).status).toBe(200);
    expect((await shop.request('GET', `${ROUTER}?ref=draft`)).body.data).toMatchObject({
      ...settled,
      prompt: 'Later',
    });
  });

  it('remembers a conflict that was settled without changing the target', async () => {
    const shop = await shopWithDraft();
    await shop.request('PATCH', '/tools/wiki?ref=draft', { name: 'Handbook' });
    await shop.request('DELETE', '/tools/wiki');
    const [conflict] = (await preview(shop)).conflicts;
    expect(conflict).toMatchObject({ table: 'tools', primaryKey: { id: 'wiki' }, ours: null });

    await merge(shop, { resolutions: [{ ...conflict, rowDefaultPick: 'ours' }] });
    expect(await preview(shop)).toMatchObject({ hasConflicts: false, changes: [] });
  });
});
