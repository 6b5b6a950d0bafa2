import type { LanguageModelV4Usage, SharedV4ProviderMetadata } from '@ai-sdk/provider';
import { type BilledTokens, catalogueCostOf } from './catalogue.ts';
import type { Pricing } from './model-options.ts';
import type { Target } from './targets.ts';

interface Bill {
  usage: LanguageModelV4Usage;
  providerMetadata?: SharedV4ProviderMetadata;
}

/** In US dollars: what the provider says it charged, else the project's prices, else the catalogue's. */
export function costOf(
  bill: Bill,
  { model, pricing }: Pick<Target, 'model' | 'pricing'>,
): number | undefined {
  const reported = reportedCost(bill);
  if (reported !== undefined) return reported;
  const tokens = billedTokens(bill.usage);
  if (!tokens) return undefined;
  return pricing ? priceWith(pricing, tokens) : catalogueCostOf(model, tokens);
}

/** OpenRouter gives a number, and Vercel AI Gateway a decimal string. */
function reportedCost({ providerMetadata }: Bill): number | undefined {
  const reported = Object(providerMetadata?.openrouter?.usage).cost ?? providerMetadata?.gateway?.cost;
  const cost = Number.parseFloat(String(reported));
  return Number.isFinite(cost) && cost >= 0 ? cost : undefined;
}

/** No prompt is empty, so a count of none means that the provider did not count. */
function billedTokens({ inputTokens, outputTokens, raw }: LanguageModelV4Usage): BilledTokens | undefined {
  if (!inputTokens.total) return undefined;
  return {
    input_tokens: inputTokens.total,
    output_tokens: outputTokens.total ?? 0,
    cache_read_tokens: inputTokens.cacheRead ?? 0,
    cache_write_tokens: inputTokens.cacheWrite ?? 0,
    cache_write_1h_tokens: Object(raw?.cache_creation).ephemeral_1h_input_tokens ?? 0,
  };
}

function priceWith(
  { input, output, cacheRead = input, cacheWrite = input }: Pricing,
  tokens: BilledTokens,
): number {
  const uncached = Math.max(0, tokens.input_tokens - tokens.cache_read_tokens - tokens.cache_write_tokens);
  const millionths =
    uncached * input +
    tokens.cache_read_tokens * cacheRead +
    tokens.cache_write_tokens * cacheWrite +
    tokens.output_tokens * output;
  return millionths / 1_000_000;
}
