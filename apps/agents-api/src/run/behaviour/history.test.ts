import { startFakeProvider } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  bySubAgent,
  calls,
  callsAll,
  deployAgent,
  startTestServer,
  toolResults,
} from '../../testing/index.ts';

const functions = { lookup: '({ key }) => ({ value: "value-of-" + key })' };

describe.each(['openai-chat', 'openai-responses', 'anthropic', 'google'] as const)(
  'history on %s',
  (wire) => {
    async function deploy(script, extra = {}) {
      const provider = await startFakeProvider(script, { wire });
      const server = await startTestServer(provider.env);
      onTestFinished(() => Promise.all([server.close(), provider.close()]));
      return deployAgent(server, { model: provider, functions, ...extra });
    }

    it('replays tool use as calls and results, with ids that stay apart although the provider reuses them', async () => {
      const parallel = {
        reasoning: 'Hmm.',
        text: '\n',
        ...callsAll(['lookup', { key: 'a' }], ['lookup', { key: 'b' }]),
      };
      const agent = await deploy([parallel, 'One.', calls('lookup', { key: 'c' }), 'Two.', 'Three.']);
      for (const text of ['1', '2', '3']) expect((await agent.say(text)).error).toBeUndefined();

      const last = agent.provider.requests.at(-1);
      const sent = last.messages.flatMap(({ toolCalls = [] }) => toolCalls);
      expect(sent.map(({ input }) => input.key)).toEqual(['a', 'b', 'c']);
      expect(new Set(sent.map(({ id }) => id)).size).toBe(3);
      expect(toolResults(last)).toEqual(
        ['a', 'b', 'c'].map((key) => expect.stringContaining(`value-of-${key}`)),
      );
      // What went out from memory in the first turn goes out the same from the database in the third.
      const { messages } = agent.provider.requests[1];
      expect(last.messages.slice(0, messages.length)).toEqual(messages);
      expect(agent.provider.requests.map(({ refusal }) => refusal).filter(Boolean)).toEqual([]);
    });

    it('keeps both large results of parallel delegations with their calls, across a transfer', async () => {
      const big = 'x'.repeat(40_000);
      const agent = await deploy(
        bySubAgent({
          lead: [
            callsAll(['delegate_to_worker', { message: 'a' }], ['delegate_to_worker', { message: 'b' }]),
            calls('transfer_to_closer'),
          ],
          worker: () => big,
          closer: ['Closed.', 'Still closed.'],
        }),
        {
          subAgents: {
            lead: { canDelegateTo: ['worker'], canTransferTo: ['closer'] },
            worker: {},
            closer: { canUse: [] },
          },
        },
      );
      await agent.say('Go');
      expect((await agent.say('More')).text).toBe('Still closed.');
      expect(JSON.stringify(agent.provider.requests.at(-1).messages).split(big)).toHaveLength(3);
    });
  },
);

describe('history', async () => {
  const server = await startTestServer({ AGENTS_LLM_RETRY_DELAY_MS: '1' });
  afterAll(() => server.close());
  const transcript = async (agent, query = '') =>
    (
      await server.request('GET', `/run/v1/conversations/${agent.conversationId}${query}`, undefined, {
        token: agent.key,
      })
    ).body;

  it('does not run a call whose arguments were cut off, and lets the model try again', async () => {
    const agent = await deployAgent(server, {
      model: [calls('lookup', '{"key": "k'), calls('lookup', { key: 'k' }), 'Done.', 'Next.'],
      functions,
    });
    const reply = await agent.say('Go');
    expect(reply.operations('tool_result')).toMatchObject([
      { error: expect.stringContaining('was not run') },
      { output: { value: 'value-of-k' } },
    ]);
    expect((await agent.say('On')).text).toBe('Next.');
    expect(agent.provider.requests.at(-1).messages[1].toolCalls[0].input).toEqual({});
  });

  it('fails on a stream that ends without a finish, and never appends a second attempt', async () => {
    const agent = await deployAgent(server, { model: [{ text: 'Half an', cutOff: true }, 'Whole.'] });
    expect(await agent.say('One')).toMatchObject({ text: 'Half an', error: { code: 'model_error' } });
    expect((await agent.say('Two')).text).toBe('Whole.');
    expect(agent.provider.requests[1].messages.some(({ role }) => role === 'assistant')).toBe(false);
    expect((await transcript(agent)).data.messages[1]).toMatchObject({
      content: 'Half an',
      error: { code: 'model_error' },
    });
  });

  it("shows a provider's error, and answers the next message", async () => {
    const refusal = { error: { status: 401, body: { error: { message: 'Incorrect API key provided' } } } };
    const agent = await deployAgent(server, { model: [refusal, 'Hello.'] });
    expect((await agent.say('Hi')).error.errorText).toContain('Incorrect API key provided');
    expect((await agent.say('Hi')).text).toBe('Hello.');
  });

  it.each([
    ['a message', 'Say forbidden', []],
    ['a tool result', 'Look it up', [calls('lookup', { key: 'a' })]],
  ])('does not replay %s that the provider refused', async (_, message, steps) => {
    const refusal = {
      error: { status: 400, body: { error: { code: 'content_filter', message: 'Filtered.' } } },
    };
    const agent = await deployAgent(server, {
      model: ({ messages }) =>
        JSON.stringify(messages).includes('forbidden') ? refusal : (steps.pop() ?? 'Hello.'),
      functions: { lookup: '() => "forbidden"' },
    });
    expect((await agent.say(message)).error.code).toBe('model_error');
    expect((await agent.say('Hi')).text).toBe('Hello.');
  });

  it('stores text with U+0000 and half an emoji, and leaves whole emoji alone', async () => {
    const awkward = 'a\0b \ud83d 😀 \\u0000';
    const stored = 'a\uFFFDb \uFFFD 😀 \\u0000';
    const agent = await deployAgent(server, {
      model: [calls('echo', { text: awkward }), awkward, 'Fine.'],
      functions: { echo: '({ text }) => ({ [text]: text })' },
    });
    expect((await agent.say(awkward, { body: { properties: { note: awkward } } })).error).toBeUndefined();
    expect((await agent.say('Next')).text).toBe('Fine.');
    const { data } = await transcript(agent);
    expect(data).toMatchObject({ title: stored, properties: { note: stored } });
    expect(data.messages.slice(0, 2).map(({ content }) => content)).toEqual([stored, stored]);
  });

  it('keeps the types of results', async () => {
    const values = ['0.1', 0.1, 'null', null, '{"a":1}', { a: 1 }, [], false];
    const agent = await deployAgent(server, {
      model: [callsAll(...values.map((value) => ['echo', { value }])), 'Done.'],
      functions: { echo: '({ value }) => value' },
    });
    await agent.say('Go');
    const { parts } = (await transcript(agent)).data.messages[1];
    expect(parts.filter(({ type }) => type === 'tool-echo').map(({ output }) => output)).toEqual(values);
  });

  it('orders and pages messages that share a timestamp by their sequence', async () => {
    const texts = Array.from({ length: 25 }, (_, index) => `Message ${index}`);
    const messages = texts.map((content, index) => ({ role: index % 2 ? 'assistant' : 'user', content }));
    const agent = await deployAgent(server, { model: ['Answer.'] });
    await agent.say('', { body: { conversationId: undefined, id: agent.conversationId, messages } });

    const pages = await Promise.all([1, 2, 3].map((page) => transcript(agent, `?limit=10&page=${page}`)));
    expect(pages.flatMap(({ data }) => data.messages.map(({ content }) => content))).toEqual([
      ...texts,
      'Answer.',
    ]);
    expect(pages[0].pagination).toEqual({ page: 1, limit: 10, total: 26, pages: 3 });
    expect(agent.provider.requests[0].messages.map(({ text }) => text)).toEqual(texts);
  });
});
