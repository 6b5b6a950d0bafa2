import { startMcpServer } from '@tandem/agents-runtime/testing';
import OpenAI from 'openai';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, startTestServer } from '../../testing/index.ts';

const server = await startTestServer();
afterAll(() => server.close());

const functions = { lookup: '({ key }) => ({ value: "value-of-" + key })' };
const withTool = [
  { text: 'Looking.', ...calls('lookup', { key: 'k1' }) },
  { text: ['It is ', 'value-of-k1.'] },
];
const request = { model: 'any', messages: [{ role: 'user' as const, content: 'What is k1?' }] };

async function connect(model, extra = {}) {
  const agent = await deployAgent(server, { model, functions, ...extra });
  return { agent, client: new OpenAI({ baseURL: `${server.url}/run/v1`, apiKey: agent.key }) };
}

describe('the OpenAI client', () => {
  it('gets one completion by default, with real usage and a conversation to continue', async () => {
    const { agent, client } = await connect([...withTool, 'Again.']);
    const { data, response } = await client.chat.completions.create(request).withResponse();
    expect(data).toMatchObject({
      object: 'chat.completion',
      model: 'Assistant',
      choices: [
        { message: { role: 'assistant', content: 'Looking.\n\nIt is value-of-k1.' }, finish_reason: 'stop' },
      ],
    });
    expect(data.usage.completion_tokens).toBeGreaterThan(0);
    expect(data.usage.total_tokens).toBe(data.usage.prompt_tokens + data.usage.completion_tokens);

    await client.chat.completions.create({
      ...request,
      conversationId: response.headers.get('x-inkeep-conversation-id'),
    });
    expect(agent.provider.requests[2].messages).toHaveLength(5);
  });

  it('streams text alone: no control JSON, and no calls for it to run', async () => {
    const { client } = await connect(withTool);
    const stream = client.chat.completions.stream({ ...request, stream_options: { include_usage: true } });
    const { choices, usage } = await stream.finalChatCompletion();
    expect(choices).toMatchObject([
      { message: { content: 'Looking.\n\nIt is value-of-k1.' }, finish_reason: 'stop' },
    ]);
    expect(choices[0].message.tool_calls).toBeUndefined();
    expect(usage.prompt_tokens).toBeGreaterThan(0);
  });

  it('gets calls and inline events when it asks for them', async () => {
    const { client } = await connect(withTool);
    const stream = client.chat.completions.stream(request, { headers: { 'x-inkeep-inline-events': 'true' } });
    const { message } = (await stream.finalChatCompletion()).choices[0];
    expect(message.tool_calls).toMatchObject([{ function: { name: 'lookup', arguments: '{"key":"k1"}' } }]);
    expect(message.content).toMatch(/^\{"type":"data-operation".*"type":"tool-output-available"/s);
  });

  it('starts a conversation from the messages that it sends', async () => {
    const { agent, client } = await connect(['Four.']);
    await client.chat.completions.create({
      model: 'any',
      messages: [
        { role: 'system', content: 'Use words.' },
        { role: 'user', content: 'One?' },
        { role: 'assistant', content: 'Two.' },
        { role: 'user', content: [{ type: 'text', text: 'Three?' }] },
      ],
    });
    const [{ system, messages }] = agent.provider.requests;
    expect(system).toBe('main');
    expect(messages.map(({ text }) => text).join(' ')).toMatch(/Use words\..*One\?.*Two\..*Three\?/s);
  });

  it.each([false, true])("throws a failed run's reason without retrying it (stream: %s)", async (stream) => {
    const message = `The model is retired. ${'Really. '.repeat(20)}Pick another.`;
    const { agent, client } = await connect(() => ({ error: { status: 400, body: { error: { message } } } }));
    const answer = stream
      ? client.chat.completions.stream(request).finalContent()
      : client.chat.completions.create(request);
    await expect(answer).rejects.toMatchObject({
      code: 'model_error',
      message: expect.stringContaining('Pick another.'),
    });
    expect(agent.provider.requests).toHaveLength(1);
  });

  it('is told of a cut-off answer and of warnings', async () => {
    const mcp = await startMcpServer({
      tools: {},
      intercept: (_, response) => !!response.writeHead(403).end(),
    });
    onTestFinished(() => mcp.close());
    const { client } = await connect([{ text: 'Once upon', finishReason: 'length' }], {
      mcp: { wiki: mcp.url },
    });
    expect(await client.chat.completions.create(request)).toMatchObject({
      choices: [{ finish_reason: 'length' }],
      warnings: [expect.stringContaining('wiki')],
    });
  });
});
