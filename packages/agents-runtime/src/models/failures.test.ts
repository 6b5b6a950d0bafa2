import { describe, expect, it } from 'vitest';
import { ModelError } from './model-error.ts';
import { retryDelay } from './retry.ts';
import { ask, fakeProvider, user, WIRES } from './test-kit.ts';

const down = { error: { status: 503 } };

describe.each(WIRES)('on the %s wire', (wire) => {
  it('retries an error status, and an error inside the stream', async () => {
    const provider = await fakeProvider(
      [{ error: { status: 429 } }, { error: { status: 500, inStream: true } }, 'Back.'],
      { wire },
    );
    const { reply, deltas } = ask(provider);
    await reply;
    expect(deltas).toEqual(['Back.']);
  });

  it('retries a stream that ends before any text, and runs none of its calls', async () => {
    const cutCall = { toolCalls: [{ name: 'pay', input: {} }], cutOff: true };
    const provider = await fakeProvider([{ cutOff: true }, cutCall, 'Back.'], { wire });
    expect((await ask(provider).reply).parts).toMatchObject([{ text: 'Back.' }]);
  });

  it.each([
    ['cut_off', { cutOff: true }],
    ['unavailable', { error: { status: 500, inStream: true } }],
  ])('fails as %s after text, with no retry or fallback', async (kind, ending) => {
    const provider = await fakeProvider([{ text: 'Half an', ...ending }, 'Again'], { wire });
    const { failure, deltas } = ask(provider, {
      settings: { ...provider.settings, fallbackModels: ['mock/spare'] },
    });
    expect(await failure()).toMatchObject({ kind, contentStreamed: true });
    expect(deltas).toEqual(['Half an']);
    expect(provider.requests).toHaveLength(1);
  });

  it('hands an overflow straight back', async () => {
    const provider = await fakeProvider([], { wire, contextWindow: 100_000 });
    const error = await ask(provider, {
      settings: { ...provider.settings, fallbackModels: ['mock/spare'] },
      messages: [user('word '.repeat(90_000))],
    }).failure();
    expect(error).toMatchObject({ kind: 'context_overflow', contentStreamed: false });
    expect(error.overflow?.limit).toBe(wire === 'openai-responses' ? undefined : 100_000);
    expect(provider.requests).toHaveLength(1);
  });

  it('closes the request when cancelled, and rejects with the reason', async () => {
    const provider = await fakeProvider([{ text: Array(500).fill('more '), pauseMs: 20 }], { wire });
    const controller = new AbortController();
    const reason = new Error('Stop was pressed');
    await expect(
      ask(provider, { signal: controller.signal, onText: () => controller.abort(reason) }).reply,
    ).rejects.toBe(reason);
    await provider.requests[0]?.closed;
  });
});

it('recognises an overflow sent inside a 200 stream', async () => {
  const error = {
    type: 'invalid_request_error',
    code: 'context_length_exceeded',
    message: 'Too much.',
    param: 'input',
  };
  for (const [wire, body] of [
    ['openai-responses', { type: 'error', sequence_number: 2, error }],
    ['openai-chat', { error }],
  ] as const) {
    const provider = await fakeProvider([{ error: { status: 200, inStream: true, body } }], { wire });
    expect(await ask(provider).failure()).toMatchObject({
      kind: 'context_overflow',
      overflow: { detector: 'openai_code' },
    });
  }
});

it('names maxOutputTokens when that alone fills the window', async () => {
  const provider = await fakeProvider([], { contextWindow: 4096 });
  const settings = { model: 'custom/fake', providerOptions: { baseURL: provider.url, maxTokens: 4096 } };
  expect(await ask(provider, { settings }).failure()).toMatchObject({
    kind: 'output_limit',
    message: expect.stringContaining('maxOutputTokens (4096) fills the whole context window'),
  });
});

it('notices a cut-off stream from OpenRouter, whose package reports a finish', async () => {
  const provider = await fakeProvider(() => ({ toolCalls: [{ name: 'pay', input: {} }], cutOff: true }));
  const env = { OPENROUTER_API_KEY: 'key', OPENROUTER_BASE_URL: provider.url };
  expect(await ask({ settings: { model: 'openrouter/some/model' }, env }).failure()).toMatchObject({
    kind: 'cut_off',
  });
});

it('reports a connection that drops in mid-answer as cut off', async () => {
  const provider = await fakeProvider([{ text: Array(500).fill('more '), pauseMs: 20 }]);
  expect(await ask(provider, { onText: () => void provider.close() }).failure()).toMatchObject({
    kind: 'cut_off',
  });
});

it('retries a cut-off answer when no one was listening to its text', async () => {
  const provider = await fakeProvider([{ text: 'Half', cutOff: true }, 'Whole']);
  expect((await ask(provider, { onText: undefined }).reply).parts).toEqual([{ type: 'text', text: 'Whole' }]);
});

it.each([
  [{}, 3],
  [{ maxRetries: 0 }, 1],
])('with options %j gives up after %i attempts', async (options, attempts) => {
  const provider = await fakeProvider(() => down);
  const settings = { model: 'custom/fake', providerOptions: { baseURL: provider.url, ...options } };
  expect(await ask(provider, { settings }).failure()).toMatchObject({ kind: 'unavailable', status: 503 });
  expect(provider.requests).toHaveLength(attempts);
});

it('does not wait out a long Retry-After', async () => {
  const provider = await fakeProvider(() => ({ error: { status: 429, headers: { 'retry-after': '3600' } } }));
  expect(await ask(provider).failure()).toMatchObject({ kind: 'rate_limit', retryAfterMs: 3_600_000 });
  expect(provider.requests).toHaveLength(1);
});

it('doubles its delay, and waits at least as long as it is asked to', () => {
  const policy = { attempts: 5, firstDelayMs: 100, longestDelayMs: 60_000 };
  const limited = (retryAfterMs?: number) =>
    new ModelError('rate_limit', '', { model: 'custom/x', retryAfterMs });
  expect(retryDelay(limited(), 3, policy)).toSatisfy((ms: number) => ms >= 400 && ms <= 500);
  expect(retryDelay(limited(2000), 1, policy)).toBe(2000);
});

it('times out after maxDuration', async () => {
  const provider = await fakeProvider([{ text: 'Late', pauseMs: 50_000 }]);
  const settings = { model: 'custom/fake', providerOptions: { baseURL: provider.url, maxDuration: 0.1 } };
  expect(await ask(provider, { settings }).failure()).toMatchObject({
    kind: 'timeout',
    message: expect.stringContaining('within 0.1 s. Raise providerOptions.maxDuration'),
  });
});

describe('fallback models', () => {
  it('get the call settings of the first, and its connection only with the same provider', async () => {
    const first = await fakeProvider(() => ({ error: { status: 404 } }));
    const spare = await fakeProvider(['Here.'], { wire: 'anthropic' });
    const { reply, warnings } = ask(spare, {
      settings: {
        model: 'custom/big',
        providerOptions: { baseURL: first.url, headers: { 'x-team-secret': 'blue' }, temperature: 0.3 },
        fallbackModels: ['custom/small', 'openai/no-key', spare.settings.model],
      },
    });

    expect((await reply).model).toBe(spare.settings.model);
    expect(first.requests.map(({ model }) => model)).toEqual(['big', 'small']);
    expect(spare.requests[0]?.headers).not.toHaveProperty('x-team-secret');
    expect(spare.requests[0]?.body.temperature).toBe(0.3);
    expect(warnings).toHaveLength(3);
    expect(warnings[2]).toMatch(/^Falling back to anthropic.*OPENAI_API_KEY/);
  });

  it('report every failure when none answers', async () => {
    const provider = await fakeProvider(() => down);
    const error = await ask(provider, {
      settings: { ...provider.settings, fallbackModels: ['nim/other'] },
    }).failure();
    expect(error).toMatchObject({ kind: 'unavailable', model: 'custom/fake' });
    expect(error.message).toMatch(/custom\/fake is unavailable.*NIM_API_KEY/);
  });
});
