import type { AssistantPart, Message } from '@tandem/agents-core/runtime';
import { describe, expect, it } from 'vitest';
import { answered, ask, fakeProvider, user, WIRES } from './test-kit.ts';

const model = 'custom/earlier';
const call = (toolCallId: string, toolName = 'look_up'): AssistantPart => ({
  type: 'tool-call',
  toolCallId,
  toolName,
  input: {},
});
const says = (text: string): Message => ({ role: 'assistant', model, parts: [{ type: 'text', text }] });
const png = { mediaType: 'image/png', base64: 'iVBORw0KGgoAAAANSUhEUg==' };
const sound = { mediaType: 'audio/ogg', base64: 'T2dnUwACAAAAAAAA' };

describe.each(WIRES)('history on the %s wire', (wire) => {
  async function send(messages: Message[]) {
    const provider = await fakeProvider(['Fine.'], { wire });
    await ask(provider, { messages }).reply;
    return provider.requests[0] ?? expect.unreachable();
  }

  it('loses its blank text and alternates from user to user', async () => {
    const { messages } = await send([
      says('Welcome.'),
      user('One'),
      says(' \n'),
      user(''),
      user('Two'),
      says('A'),
      says('B'),
    ]);
    expect(messages.slice(0, 3)).toEqual([
      { role: 'user', text: '(The conversation begins.)' },
      { role: 'assistant', text: 'Welcome.' },
      { role: 'user', text: 'One\n\nTwo' },
    ]);
    expect(messages.at(-1)).toEqual({ role: 'user', text: '(Continue.)' });
  });

  it('may hold repeated ids, illegal ids and names, and tools that are no longer offered', async () => {
    const { messages } = await send([
      user('Go'),
      ...answered(
        { model, parts: [call('call_1'), call('functions.look:0', 'made.up name')] },
        { value: 'first' },
      ),
      ...answered({ model, parts: [call('call_1'), call('x'.repeat(90))] }, { value: '' }),
      user('And now?'),
    ]);
    const ids = messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ id }) => id));
    expect(ids).toEqual(Array(4).fill(expect.stringMatching(/^[\w-]{1,40}$/)));
    expect(messages.flatMap(({ toolCallId }) => toolCallId ?? [])).toEqual(ids);
  });

  it('shows media as media or as a note, and never as text', async () => {
    const { messages, body } = await send([
      user('Look'),
      ...answered({ model, parts: [call('call_1')] }, { value: { title: 'Home' }, media: [png, sound] }),
    ]);
    const text = messages.map((message) => message.text).join('\n');
    expect(text).toContain('{"title":"Home"}');
    expect(text).toContain('audio/ogg, 1 kB');
    expect(text).not.toContain(png.base64);
    expect(JSON.stringify(body)).not.toContain(sound.base64);
    if (wire === 'openai-chat') expect(text).toContain('image/png, 1 kB');
    else expect(JSON.stringify(body)).toContain(png.base64);
  });

  it('goes without its media when the provider refuses that', async () => {
    const provider = await fakeProvider([{ error: { status: 400 } }, 'Fine.'], { wire });
    const history = answered({ model, parts: [call('call_1')] }, { value: 'A page', media: [png] });
    const { reply, failure, warnings } = ask(provider, { messages: [user('Look'), ...history] });
    if (wire === 'openai-chat') return expect(await failure()).toMatchObject({ kind: 'invalid_request' });

    await reply;
    expect(provider.requests[1]?.messages.at(-1)?.text).toContain('image/png, 1 kB');
    expect(warnings).toEqual([expect.stringContaining('without the media')]);
  });
});

it('gives a Mistral model the nine-character ids and role order that it demands', async () => {
  const provider = await fakeProvider(['Fine.']);
  await ask(provider, {
    settings: { ...provider.settings, model: 'custom/mistral-large' },
    messages: [user('Go'), ...answered({ model, parts: [call('call_abcdef')] }, { value: 1 }), user('Well?')],
  }).reply;

  const messages = provider.requests[0]?.messages;
  expect(messages?.map(({ role }) => role)).toEqual(['user', 'assistant', 'tool', 'assistant', 'user']);
  expect(messages?.[2]?.toolCallId).toMatch(/^[a-z\d]{9}$/);
});

it('shows an image to a model behind OpenRouter', async () => {
  const provider = await fakeProvider(['Fine.']);
  await ask(
    {
      settings: { model: 'openrouter/anthropic/claude-sonnet-4.5' },
      env: { OPENROUTER_API_KEY: 'key', OPENROUTER_BASE_URL: provider.url },
    },
    {
      messages: [
        user('Look'),
        ...answered({ model, parts: [call('call_1')] }, { value: 'A page', media: [png] }),
      ],
    },
  ).reply;
  expect(provider.requests[0]?.messages.at(-1)?.text).toBe('A page');
  expect(JSON.stringify(provider.requests[0]?.body)).toContain(`data:image/png;base64,${png.base64}`);
});
