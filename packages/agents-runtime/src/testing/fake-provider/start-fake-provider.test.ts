import type { LanguageModelV4CallOptions, LanguageModelV4Message } from '@ai-sdk/provider';
import { describe, expect, it } from 'vitest';
import { REMOTE_PROVIDERS, type RemoteProvider } from '../../models/providers.ts';
import { ask, fakeProvider, WIRES } from '../../models/test-kit.ts';

const user = (text: string): LanguageModelV4Message => ({ role: 'user', content: [{ type: 'text', text }] });
const identity = { toolCallId: 'call_1', toolName: 'look' };
const call: LanguageModelV4Message = {
  role: 'assistant',
  content: [{ type: 'tool-call', ...identity, input: {} }],
};
const result: LanguageModelV4Message = {
  role: 'tool',
  content: [{ type: 'tool-result', ...identity, output: { type: 'text', value: 'Seen' } }],
};
const offering = (name: string, inputSchema: object): LanguageModelV4CallOptions => ({
  prompt: [user('Hi')],
  tools: [{ type: 'function', name, inputSchema }],
});

describe.each(WIRES)('the %s wire', (wire) => {
  it.each<[string, LanguageModelV4CallOptions]>([
    ['a call without a result', { prompt: [user('Hi'), call, user('Well?')] }],
    ['a result without a call', { prompt: [user('Hi'), result] }],
    ['a repeated call id', { prompt: [user('Hi'), call, result, call, result] }],
    ['blank text', { prompt: [user(' ')] }],
    ['an illegal tool name', offering('look up', { type: 'object' })],
    ['alternatives at the root of a schema', offering('look', { anyOf: [{ type: 'object' }] })],
  ])('refuses %s', async (_, options) => {
    const { url, settings, requests } = await fakeProvider(['Never sent'], { wire });
    const [provider, modelId] = settings.model.split('/') as [RemoteProvider, string];
    const model = await REMOTE_PROVIDERS[provider].load({ baseURL: url, apiKey: 'key' }, modelId);

    const error = await model.doStream(options).then(undefined, (reason) => reason);
    expect(error).toMatchObject({ statusCode: 400, message: requests[0]?.refusal });
  });
});

it('says so when its script has run out', async () => {
  const provider = await fakeProvider([]);
  expect((await ask(provider).failure()).message).toContain('no reply left');
  expect(provider.requests).toHaveLength(1);
});
