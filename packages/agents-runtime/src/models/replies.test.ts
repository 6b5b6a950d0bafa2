import { describe, expect, it } from 'vitest';
import { answered, ask, fakeProvider, user, WIRES, weatherTool } from './test-kit.ts';

const parallelCalls = [
  { name: 'get_weather', input: { city: 'Oslo' } },
  { name: 'get_weather', input: { city: 'Lima' } },
];

describe.each(WIRES)('on the %s wire', (wire) => {
  it('streams text and reports usage', async () => {
    const provider = await fakeProvider([{ text: ['Good ', 'morning'] }], { wire });
    const { reply, deltas, warnings } = ask(provider);

    expect(await reply).toMatchObject({
      model: provider.settings.model,
      parts: [{ type: 'text', text: 'Good morning' }],
      finishReason: 'stop',
      usage: { inputTokens: 4, outputTokens: 3 },
    });
    expect(deltas).toEqual(['Good ', 'morning']);
    expect(warnings).toEqual([]);
    expect(provider.requests).toMatchObject([
      { system: 'Be brief.', messages: [{ role: 'user', text: 'Hello' }] },
    ]);
  });

  it.each(['length', 'content-filter'] as const)('says when an answer ended by %s', async (finishReason) => {
    const provider = await fakeProvider([{ text: 'Once upon', finishReason }], { wire });
    expect(await ask(provider).reply).toMatchObject({ finishReason });
  });

  it('replays reasoning, signatures and parallel calls as they came', async () => {
    const provider = await fakeProvider(
      [{ reasoning: 'Two cities.', text: 'Checking.', toolCalls: parallelCalls }, 'Mild.'],
      { wire },
    );
    const first = await ask(provider, { tools: [weatherTool] }).reply;
    expect(first.finishReason).toBe('tool-calls');
    expect(first.parts.map(({ type }) => type)).toEqual(['reasoning', 'text', 'tool-call', 'tool-call']);

    const second = ask(provider, {
      tools: [weatherTool],
      messages: [user('Hello'), ...answered(first, { value: { degrees: 12 } })],
    });
    await second.reply;

    const replay = provider.requests[1];
    const result = { role: 'tool', toolName: 'get_weather', text: '{"degrees":12}' };
    expect(replay?.messages).toMatchObject([
      { role: 'user' },
      { text: 'Checking.', toolCalls: parallelCalls },
      result,
      result,
    ]);
    expect(JSON.stringify(replay?.body)).toContain('Two cities.');
    if (wire !== 'openai-chat') expect(JSON.stringify(replay?.body)).toContain('fake-signature');
    if (wire === 'openai-responses') expect(JSON.stringify(replay?.body)).toContain('rs_fake');
    expect(second.warnings).toEqual([]);
  });

  it('gives every call its own id, although the provider repeats them', async () => {
    const provider = await fakeProvider(() => ({ toolCalls: parallelCalls }), { wire });
    const replies = await Promise.all([ask(provider).reply, ask(provider).reply]);
    const ids = replies.flatMap(({ parts }) =>
      parts.map((part) => part.type === 'tool-call' && part.toolCallId),
    );
    expect(new Set(ids).size).toBe(4);
  });

  it.each(WIRES.filter((other) => other !== wire))('continues a conversation begun on %s', async (other) => {
    const author = await fakeProvider([{ reasoning: 'Private thought.', toolCalls: parallelCalls }], {
      wire: other,
    });
    const history = answered(await ask(author).reply, { value: 'Sunny' });
    const provider = await fakeProvider(['Fine.'], { wire });

    const { reply, warnings } = ask(provider, { messages: [user('Hello'), ...history] });
    await reply;

    expect(provider.requests[0]?.messages.map(({ role }) => role)).toEqual([
      'user',
      'assistant',
      'tool',
      'tool',
    ]);
    expect(JSON.stringify(provider.requests[0]?.body)).not.toMatch(/Private thought|fake-signature/);
    expect(warnings).toEqual([]);
  });
});

describe.each(WIRES.filter((wire) => wire !== 'google'))('arguments on the %s wire', (wire) => {
  it.each(['{"city": "Os', '["Oslo"]', '"Oslo"'])('are marked unreadable when they are %s', async (input) => {
    const provider = await fakeProvider([{ toolCalls: [{ name: 'get_weather', input }] }, 'Sorry.'], {
      wire,
    });
    const first = await ask(provider).reply;
    expect(first.parts).toMatchObject([{ input: {}, inputError: expect.stringContaining('JSON') }]);

    await ask(provider, { messages: [user('Hello'), ...answered(first, { value: 'Bad', isError: true })] })
      .reply;
    expect(provider.requests[1]?.messages[1]?.toolCalls?.[0]?.input).toEqual({});
  });

  it('may be left out for a tool that takes none', async () => {
    const provider = await fakeProvider([{ toolCalls: [{ name: 'now', input: '' }] }], { wire });
    const [call] = (await ask(provider).reply).parts;
    expect(call).toMatchObject({ toolName: 'now', input: {} });
    expect(call).not.toHaveProperty('inputError');
  });
});

it('keeps parallel calls apart when the provider gives them one id', async () => {
  const provider = await fakeProvider([
    { toolCalls: parallelCalls.map((call) => ({ ...call, id: 'same' })) },
  ]);
  expect((await ask(provider).reply).parts).toMatchObject(parallelCalls.map(({ input }) => ({ input })));
});
