import { describe, expect, it } from 'vitest';
import { catalogueWindowOf } from './catalogue.ts';
import { costOf } from './cost.ts';
import { defaultModels } from './default-models.ts';
import { ask, fakeProvider } from './test-kit.ts';

function usage(total: number | undefined, { cacheRead = 0, cacheWrite = 0, output = 0, raw = {} } = {}) {
  return {
    inputTokens: { total, noCache: undefined, cacheRead, cacheWrite },
    outputTokens: { total: output, text: undefined, reasoning: undefined },
    raw,
  };
}

const SONNET = { model: 'anthropic/claude-sonnet-4-5' };

describe('the window of a model', () => {
  it.each([
    ['anthropic/claude-sonnet-4-5', 200_000],
    ['anthropic/claude-sonnet-4-5-20250929', 200_000],
    ['gateway/anthropic/claude-sonnet-4.5', 200_000],
    ['openai/gpt-4o-2024-08-06', 128_000],
    ['azure/gpt-4o', 128_000],
    ['openai/gpt-5.4-mini', 272_000],
    ['openrouter/openai/gpt-5.4-mini', 272_000],
    ['google/gemini-2.5-pro', 1_048_576],
    ['gateway/google/gemini-2.5-pro', 1_048_576],
    ['azure/our-deployment', undefined],
    ['gateway/nobody/nothing', undefined],
    ['custom/gpt-4o', undefined],
    ['mock/default', undefined],
    ['openai/', undefined],
  ])('%s takes %s tokens', (model, window) => {
    expect(catalogueWindowOf(model)).toBe(window);
  });

  it.each(Object.values(defaultModels({})))('is known, with a price, for the default %s', (model) => {
    expect(catalogueWindowOf(model)).toBeGreaterThan(100_000);
    expect(costOf({ usage: usage(1000) }, { model })).toBeGreaterThan(0);
  });
});

describe('the cost of a step', () => {
  it('charges cached input at its own rates, once', () => {
    const bill = { usage: usage(100_000, { cacheRead: 60_000, cacheWrite: 30_000, output: 1000 }) };
    expect(costOf(bill, SONNET)).toBeCloseTo(0.01 * 3 + 0.06 * 0.3 + 0.03 * 3.75 + 0.001 * 15, 9);
    const pricing = { input: 1, output: 10, cacheRead: 0.5 };
    expect(costOf(bill, { ...SONNET, pricing })).toBeCloseTo(0.04 + 0.06 * 0.5 + 0.001 * 10, 9);
  });

  it('charges more for a cache that lasts an hour', () => {
    const raw = { cache_creation: { ephemeral_1h_input_tokens: 100_000 } };
    expect(costOf({ usage: usage(100_000, { cacheWrite: 100_000, raw }) }, SONNET)).toBeCloseTo(0.6, 9);
  });

  it.each(['azure/gpt-4o', 'gateway/openai/gpt-4o', 'openai/gpt-4o-2024-08-06'])(
    'is known for %s',
    (model) => {
      expect(costOf({ usage: usage(100_000) }, { model })).toBeCloseTo(0.25, 9);
    },
  );

  it('is what the provider reports, even if that is nothing', () => {
    const target = { ...SONNET, pricing: { input: 1, output: 1 } };
    const bill = { usage: usage(1000) };
    expect(costOf({ ...bill, providerMetadata: { gateway: { cost: '0.42' } } }, target)).toBe(0.42);
    expect(costOf({ ...bill, providerMetadata: { openrouter: { usage: { cost: 0 } } } }, target)).toBe(0);
  });

  it('is absent for an unknown model, and for counts that are missing or impossible', () => {
    expect(costOf({ usage: usage(1000) }, { model: 'custom/gpt-4o' })).toBeUndefined();
    expect(costOf({ usage: usage(undefined) }, SONNET)).toBeUndefined();
    expect(costOf({ usage: usage(10, { cacheRead: 20 }) }, SONNET)).toBeUndefined();
  });

  it("follows the project's prices, which are not sent", async () => {
    const provider = await fakeProvider(['Hello']);
    const providerOptions = { ...provider.settings.providerOptions, pricing: { input: 2, output: 8 } };
    const { reply, warnings } = ask({ ...provider, settings: { ...provider.settings, providerOptions } });
    const { inputTokens, outputTokens, cost } = (await reply).usage;
    expect(cost).toBe((inputTokens * 2 + outputTokens * 8) / 1e6);
    expect(JSON.stringify(provider.requests[0]?.body)).not.toContain('pricing');
    expect(warnings).toEqual([]);
  });

  it('names a misspelt price', async () => {
    const settings = { model: 'custom/any', providerOptions: { pricing: { input: 2, ouput: 8 } } };
    expect((await ask({ settings, env: {} }).failure()).message).toContain('providerOptions.pricing.output');
  });
});
