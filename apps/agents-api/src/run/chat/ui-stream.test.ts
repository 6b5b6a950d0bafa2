import {
  AbstractChat,
  DefaultChatTransport,
  lastAssistantMessageIsCompleteWithApprovalResponses,
  readUIMessageStream,
  validateUIMessages,
} from 'ai';
import { afterAll, describe, expect, it } from 'vitest';
import { bySubAgent, calls, deployAgent, startTestServer } from '../../testing/index.ts';

const server = await startTestServer();
afterAll(() => server.close());

const functions = { lookup: '({ key }) => ({ value: "value-of-" + key })' };
const user = (id, text) => ({ id, role: 'user', parts: [{ type: 'text', text }] });
const sentTexts = (agent) => agent.provider.requests.at(-1).messages.map(({ text }) => text);

/** Sends what `useChat` sends, and reads the answer as it does. */
async function chat(agent, messages, options = {}) {
  const transport = new DefaultChatTransport({
    api: `${server.url}/run/api/chat`,
    headers: { authorization: `Bearer ${agent.key}` },
  });
  const stream = await transport.sendMessages({
    chatId: agent.conversationId,
    trigger: 'submit-message',
    messages,
    ...options,
  });
  return (await Array.fromAsync(readUIMessageStream({ stream, terminateOnError: true }))).at(-1);
}

describe("the AI SDK's UI client", () => {
  it('reads text and tool calls, continues by its own id, and can load the conversation again', async () => {
    const agent = await deployAgent(server, {
      model: [
        { text: 'Looking.', ...calls('lookup', { key: 'k1' }) },
        { text: ['It is ', 'there.'] },
        'Welcome.',
      ],
      functions,
    });
    const answer = await chat(agent, [user('m1', 'k1?')]);
    const parts = [
      { type: 'text', text: 'Looking.' },
      {
        type: 'tool-lookup',
        state: 'output-available',
        input: { key: 'k1' },
        output: { value: 'value-of-k1' },
      },
      { type: 'text', text: 'It is there.' },
    ];
    expect(answer.parts.filter(({ type }) => !/^(step|data)-/.test(type))).toMatchObject(parts);

    await chat(agent, [user('m1', 'k1?'), answer, user('m2', 'Thanks')]);
    expect(sentTexts(agent)).toEqual([
      'k1?',
      'Looking.',
      '{"value":"value-of-k1"}',
      'It is there.',
      'Thanks',
    ]);

    const { body } = await server.request('GET', `/run/v1/conversations/${agent.conversationId}`, undefined, {
      token: agent.key,
    });
    expect(await validateUIMessages({ messages: body.data.messages })).toMatchObject([
      { id: 'm1' },
      { id: answer.id, parts },
      { id: 'm2' },
      { role: 'assistant' },
    ]);
  });

  it('regenerates and edits, which takes the replaced turns and their transfers out of the history', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({ main: ['A1', calls('transfer_to_other'), 'B2', 'B3', 'A2'], other: ['B1'] }),
      subAgents: { main: { canTransferTo: ['other'] }, other: {} },
    });
    await chat(agent, [user('m1', 'First')]);
    await chat(agent, [user('m2', 'Second')]);
    for (const _ of [1, 2]) {
      await chat(agent, [user('m2', 'Second')], { trigger: 'regenerate-message' });
      expect(sentTexts(agent)).toEqual(['First', 'A1', 'Second']);
    }
    await chat(agent, [user('m1', 'Edited')], { messageId: 'm1' });
    expect(sentTexts(agent)).toEqual(['Edited']);
  });

  it('approves a call with its own methods, and gets the rest in the same message', async () => {
    const agent = await deployAgent(server, {
      model: [calls('lookup', { key: 'k1' }), 'It is there.', 'Welcome.'],
      functions,
      subAgents: { main: { canUse: [{ toolId: 'lookup', toolPolicies: { '*': { needsApproval: true } } }] } },
      agent: { executionMode: 'durable' },
    });
    const state = {
      status: 'ready',
      messages: [],
      pushMessage: (message) => state.messages.push(message),
      popMessage: () => state.messages.pop(),
      replaceMessage: (index, message) => state.messages.splice(index, 1, message),
      snapshot: (value) => structuredClone(value),
    };
    const client = new (class extends AbstractChat {})({
      state,
      transport: new DefaultChatTransport({
        api: `${server.url}/run/api/chat`,
        headers: { authorization: `Bearer ${agent.key}` },
      }),
      sendAutomaticallyWhen: lastAssistantMessageIsCompleteWithApprovalResponses,
    });
    const parts = () => client.lastMessage.parts.filter(({ type }) => !/^(step|data)-/.test(type));

    await client.sendMessage({ text: 'k1?' });
    await client.addToolApprovalResponse({ id: parts()[0].approval.id, approved: true });
    await expect
      .poll(() => client.status === 'ready' && parts(), { timeout: 30_000 })
      .toMatchObject([
        { state: 'output-available', output: { value: 'value-of-k1' } },
        { text: 'It is there.' },
      ]);
    await client.sendMessage({ text: 'Thanks' });
    expect(client.messages).toHaveLength(4);
    expect(parts()).toMatchObject([{ text: 'Welcome.' }]);
  });

  it('throws the reason of a failed run', async () => {
    const agent = await deployAgent(server, {
      model: [{ error: { status: 400, body: { error: { message: 'No.' } } } }],
    });
    await expect(chat(agent, [user('m1', 'Hi')])).rejects.toThrow('No.');
  });
});

describe('the route', () => {
  it('answers whole when asked not to stream', async () => {
    const agent = await deployAgent(server, { model: ['Hello.'] });
    const response = await agent.send('Hi', { body: { stream: false } });
    expect(response.headers.get('x-inkeep-conversation-id')).toBe(agent.conversationId);
    expect((await response.json()).choices).toMatchObject([
      { message: { content: 'Hello.' }, finish_reason: 'stop' },
    ]);
  });

  it('refuses a message id that it has seen, and runs nothing for it', async () => {
    const agent = await deployAgent(server, { model: ['Hello.', 'Next.'] });
    await agent.say('Hi', { body: { messageId: 'once' } });
    expect((await agent.say('Hi', { body: { messageId: 'once' } })).status).toBe(409);
    expect((await agent.say('More')).text).toBe('Next.');
  });

  it.each([
    [{ messages: [] }, 'messages'],
    [{ messages: [{ role: 'assistant', content: 'Hi' }] }, 'no message with the role "user"'],
    [{ messages: [{ role: 'user', content: ' \n' }] }, 'no text'],
    [
      { messages: [{ role: 'user', content: 'See', parts: [{ type: 'file', url: 'data:,' }] }] },
      'Attachments',
    ],
    [{ conversationId: 'a\r\nb' }, 'A conversation id is'],
    [{ conversationId: undefined, id: 'a/b' }, 'A conversation id is'],
  ])('refuses %j', async (body, reason) => {
    const agent = await deployAgent(server, { model: [] });
    expect(await agent.say('Hi', { body })).toMatchObject({
      status: 400,
      error: { detail: expect.stringContaining(reason) },
    });
  });
});
