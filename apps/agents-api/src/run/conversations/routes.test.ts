import { afterAll, describe, expect, it } from 'vitest';
import { calls, deployAgent, hookFields, startTestServer, TEST_AGENT_ID } from '../../testing/index.ts';

const server = await startTestServer();
afterAll(() => server.close());

const managePath = (projectId, tenantId = 'default') =>
  `/manage/tenants/${tenantId}/projects/${projectId}/conversations`;

describe('conversations', () => {
  it('are listed by recent use, in pages', async () => {
    const agent = await deployAgent(server, { model: () => 'Hello.' });
    const headers = { 'x-inkeep-user-properties': '{"plan":"pro"}' };
    for (const id of ['a', 'b', 'c', 'a'])
      await agent.say(`${id}${'😀'.repeat(200)}`, { body: { conversationId: id }, headers });

    const { body } = await server.request('GET', `${managePath(agent.projectId)}?limit=2`);
    expect(body.data).toMatchObject({
      conversations: [
        { id: 'a', agentId: TEST_AGENT_ID, title: `a${'😀'.repeat(99)}`, userProperties: { plan: 'pro' } },
        { id: 'c' },
      ],
      pagination: { page: 1, limit: 2, total: 3, hasMore: true },
    });
  });

  it('are out of reach for the keys of other agents, projects and tenants', async () => {
    const sibling = {
      id: 'sibling',
      name: 'Sibling',
      defaultSubAgentId: 's',
      subAgents: { s: { id: 's', name: 's' } },
    };
    const agent = await deployAgent(server, { model: () => 'Hello.', project: { agents: { sibling } } });
    const { projectId, conversationId } = agent;
    await agent.say('My secret');
    await server.pushProject(agent.definition, 'other');
    await server.pushProject({ ...agent.definition, id: 'other' });
    const keys = {
      agent: await server.createApiKey({ projectId, agentId: 'sibling' }),
      project: await server.createApiKey({ projectId: 'other', agentId: TEST_AGENT_ID }),
      tenant: await server.createApiKey({ tenantId: 'other', projectId, agentId: TEST_AGENT_ID }),
    };

    const status = async (method, path, token) =>
      (await server.request(method, path, undefined, { token })).status;
    const runPath = `/run/v1/conversations/${conversationId}`;
    expect(await status('GET', `${managePath(projectId)}/${conversationId}`, agent.key)).toBe(200);
    for (const token of Object.values(keys)) {
      expect(await status('GET', `${managePath(projectId)}/${conversationId}`, token)).toBeOneOf([403, 404]);
      expect(await status('GET', runPath, token)).toBe(404);
      expect(await status('POST', `${runPath}/cancel`, token)).toBe(404);
    }

    const sayAs = (token) => agent.say('What was said?', { headers: { authorization: `Bearer ${token}` } });
    expect((await sayAs(keys.agent)).status).toBe(403);
    expect((await sayAs('sk_000000000000.wrong')).status).toBe(401);
    for (const token of [keys.project, keys.tenant]) await sayAs(token);
    expect(agent.provider.requests.map(({ messages }) => messages.length)).toEqual([1, 1, 1]);
  });

  it('show their operations to the owner who asks, as the stream did', async () => {
    const agent = await deployAgent(server, {
      model: [calls('refund')],
      functions: { refund: '() => 1' },
      project: hookFields({ guard: ['before-args', "() => ({ action: 'abort', reason: 'No refunds.' })"] }),
    });
    const operationsIn = (parts) => parts.filter(({ type }) => type === 'data-operation');
    const streamed = operationsIn((await agent.say('Refund me')).frames);
    expect(streamed.map(({ data }) => data)).toContainEqual({
      type: 'aborted',
      details: { hookId: 'guard', reason: 'No refunds.' },
    });

    const path = `${managePath(agent.projectId)}/${agent.conversationId}`;
    const stored = async (query) =>
      operationsIn((await server.request('GET', path + query)).body.data.messages[1].parts);
    expect(await stored('')).toEqual([]);
    expect(await stored('?operations=true')).toEqual(streamed);
    const asKey = await server.request('GET', `${path}?operations=true`, undefined, { token: agent.key });
    expect(asKey.status).toBe(403);
  });

  it('go when their project is deleted', async () => {
    const agent = await deployAgent(server, { model: ['Hello.'] });
    await agent.say('Hi');
    await server.request('DELETE', `/manage/tenants/default/project-full/${agent.projectId}`);
    await server.pushProject(agent.definition);
    expect((await server.request('GET', managePath(agent.projectId))).body.data.conversations).toEqual([]);
  });
});
