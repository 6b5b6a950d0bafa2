import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { deployAgent, startTestServer, type TestServer } from '../testing/index.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

async function converse() {
  const other = { id: 'other', name: 'Other' };
  const agent = await deployAgent(server, { model: ['Hello'], project: { agents: { other } } });
  await agent.say('Hi', { body: { messageId: 'question' } });
  const { projectId, conversationId } = agent;
  const path = `/manage/tenants/default/projects/${projectId}`;
  const otherKey = await server.createApiKey({ projectId, agentId: 'other' });
  const post = (to: string, body: object, token = agent.key) => server.request('POST', to, body, { token });
  const list = async (what: string) => (await server.request('GET', `${path}/${what}`)).body.data;
  return { agent, conversationId, path, otherKey, post, list };
}

describe('feedback', () => {
  it("is taken from a key for its own agent's conversations and messages only", async () => {
    const { agent, conversationId, path, otherKey, post, list } = await converse();
    const answerId = (await list(`conversations/${conversationId}`)).messages[1].id;
    const praise = { conversationId, type: 'positive' };

    for (const route of ['/run/v1/feedback', `${path}/feedback`]) {
      for (const messageId of ['question', answerId]) {
        const { status, body } = await post(route, { ...praise, messageId });
        expect([status, body.data]).toMatchObject([201, { ...praise, messageId, agentId: 'assistant' }]);
      }
      expect((await post(route, { ...praise, messageId: 'unsaid' })).status).toBe(404);
      expect((await post(route, praise, otherKey)).status).toBe(404);
    }
    expect((await post(`${path}/feedback/bulk`, [praise])).status).toBe(403);
    expect((await post('/manage/tenants/default/projects/another/feedback', praise)).status).toBe(403);
    expect((await server.request('GET', `${path}/feedback`, undefined, { token: agent.key })).status).toBe(
      403,
    );
    expect(await list(`feedback?messageId=${answerId}`)).toHaveLength(2);
  });

  it('is added in bulk all or none, can be changed, and goes with its conversation', async () => {
    const { conversationId, path, list } = await converse();
    const complaint = { conversationId, type: 'negative', details: 'Trop lent' };
    const bulk = (items: object[]) => server.request('POST', `${path}/feedback/bulk`, items);
    expect((await bulk([complaint, { ...complaint, conversationId: 'unknown' }])).status).toBe(404);
    expect(await list('feedback')).toEqual([]);

    const [first, second] = (await bulk([complaint, complaint])).body.data;
    await server.request('PATCH', `${path}/feedback/${first.id}`, { type: 'positive' });
    expect(await list('feedback?type=positive')).toMatchObject([{ id: first.id, details: 'Trop lent' }]);
    await server.request('DELETE', `${path}/feedback/${first.id}`);
    expect(await list('feedback')).toEqual([await list(`feedback/${second.id}`)]);
    await server.request('DELETE', `${path}/conversations/${conversationId}`);
    expect(await list('feedback')).toEqual([]);
  });
});

describe('custom events', () => {
  it('are stored once for each id and agent, and go with their conversation or project', async () => {
    const { conversationId, path, otherKey, post, list } = await converse();
    const send = (body: object, token?: string) => post('/run/v1/events', { type: 'copied', ...body }, token);
    const event = { id: 'once', conversationId, properties: { plan: 'gold' } };
    const replies = await Promise.all([send(event), send(event), send(event)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
    expect((await send({ id: 'once', properties: {} })).body.data).toMatchObject(event);
    expect((await send({ id: 'once' }, otherKey)).body.data).toMatchObject({
      agentId: 'other',
      properties: null,
    });

    expect((await send({ conversationId }, otherKey)).status).toBe(404);
    expect((await send({ agentId: 'other' })).status).toBe(403);
    expect((await send({ messageId: 'question' })).status).toBe(400);
    const huge = await send({ metadata: { text: 'x'.repeat(70_000) } });
    expect([huge.status, huge.body.detail]).toEqual([
      413,
      expect.stringContaining('AGENTS_MAX_CUSTOM_EVENT_BYTES'),
    ]);

    expect(await list('events?type=copied')).toHaveLength(2);
    await server.request('DELETE', `${path}/conversations/${conversationId}`);
    expect(await list('events')).toMatchObject([{ agentId: 'other' }]);
    await server.request('DELETE', path);
    expect(await list('events')).toEqual([]);
  });
});
