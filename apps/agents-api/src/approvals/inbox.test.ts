import { expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, startTestServer, toolResults } from '../testing/index.ts';

it('lists the calls that wait across conversations, until they are decided or their run ends', async () => {
  const server = await startTestServer();
  onTestFinished(() => server.close());
  const agent = await deployAgent(server, {
    model: (request) => toolResults(request)[0] ?? calls('refund', { order: 'A7' }),
    functions: { refund: 'async () => "Refunded"' },
    subAgents: { main: { canUse: [{ toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } }] } },
    agent: { executionMode: 'durable' },
  });
  const path = `/manage/tenants/default/projects/${agent.projectId}`;
  const inbox = async (query = '') => (await server.request('GET', `${path}/approvals${query}`)).body;
  for (const conversationId of ['yes', 'no', 'gone'])
    await agent.say('Refund A7', { body: { conversationId } });
  await server.request('POST', '/run/v1/conversations/gone/cancel', undefined, { token: agent.key });

  const { data, pagination } = await inbox();
  const call = {
    toolName: 'refund',
    args: { order: 'A7' },
    agentId: 'assistant',
    conversationTitle: 'Refund A7',
    expiresAt: null,
  };
  expect(data).toMatchObject([
    { ...call, conversationId: 'yes' },
    { ...call, conversationId: 'no' },
  ]);
  expect(pagination.total).toBe(2);
  expect((await inbox('?agentId=other')).data).toEqual([]);

  const decide = ({ conversationId, toolCallId }: (typeof data)[0], decision: object, token?: string) =>
    server.request(
      'POST',
      `${path}/approvals/decisions`,
      { conversationId, toolCallId, ...decision },
      { token },
    );
  expect((await decide(data[0], { approved: true }, agent.key)).status).toBe(403);
  expect((await decide(data[0], { approved: true })).body.data).toEqual({
    approved: true,
    alreadyProcessed: false,
  });
  expect((await decide(data[0], { approved: false })).body.data).toEqual({
    approved: true,
    alreadyProcessed: true,
  });
  await decide(data[1], { approved: false, reason: 'Too old' });
  expect((await inbox()).data).toEqual([]);

  const answerIn = async (id: string) =>
    (await server.request('GET', `${path}/conversations/${id}`)).body.data.messages[1].content;
  await expect.poll(() => answerIn('yes'), { timeout: 25_000 }).toContain('Refunded');
  await expect.poll(() => answerIn('no'), { timeout: 25_000 }).toContain('Too old');
});
