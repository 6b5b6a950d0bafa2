import { createRequire } from 'node:module';
import type * as GenAiPrices from '@pydantic/genai-prices';
import { LRUCache } from 'lru-cache';

/** Token counts under the catalogue's names. Input includes what was read from or written to a cache. */
export type BilledTokens = Record<
  `${'input' | 'output' | 'cache_read' | 'cache_write' | 'cache_write_1h'}_tokens`,
  number
>;

interface Entry {
  window?: number;
  /** The model's seller, cut down to this one model so that pricing a step searches nothing. */
  listing?: { modelId: string; provider: GenAiPrices.Provider };
}

/** What is behind a `custom` or `nim` name is up to whoever runs that server. */
const LISTED_PROVIDERS = ['anthropic', 'openai', 'google', 'azure', 'openrouter', 'gateway'];

/** From GPT-5 on, this much of a large window can hold only output. */
const GPT_OUTPUT_SHARE = 128_000;

const entries = new LRUCache<string, Entry>({ max: 500 });
let loaded: typeof GenAiPrices | undefined;

/** How many tokens of input `provider/name` takes, if the catalogue knows. */
export function catalogueWindowOf(model: string): number | undefined {
  return entryOf(model).window;
}

/** Today's list price of one request in US dollars, if the catalogue knows it. */
export function catalogueCostOf(model: string, tokens: BilledTokens): number | undefined {
  const { listing } = entryOf(model);
  if (!listing) return undefined;
  try {
    return catalogue().calcPrice(tokens, listing.modelId, { provider: listing.provider })?.total_price;
  } catch {
    // The provider's counts contradict one another, which is no reason to lose its answer.
    return undefined;
  }
}

/** Read on first use, so that it is no part of start-up. Its data is in the package: it fetches nothing. */
function catalogue(): typeof GenAiPrices {
  loaded ??= createRequire(import.meta.url)('@pydantic/genai-prices') as typeof GenAiPrices;
  return loaded;
}

function entryOf(model: string): Entry {
  let entry = entries.get(model);
  if (!entry) {
    entry = lookUpModel(model);
    entries.set(model, entry);
  }
  return entry;
}

function lookUpModel(model: string): Entry {
  const [provider, name] = splitName(model);
  if (!LISTED_PROVIDERS.includes(provider)) return {};
  const find = (providerId: string, modelId: string): GenAiPrices.PriceCalculationResult =>
    catalogue().calcPrice({}, modelId, { providerId });

  const [maker, makersName] = name.includes('/') ? splitName(name) : [provider, name];
  const [seller, modelId] = provider === 'gateway' ? [maker, makersName] : [provider, name];
  const sold = find(seller, modelId);
  // Another seller's entry says nothing of the price, but can supply a missing window.
  const window =
    sold?.model.context_window ??
    find(maker, makersName)?.model.context_window ??
    find('openrouter', `${maker}/${sold?.model.id ?? makersName}`)?.model.context_window;
  return {
    window: window && /^gpt-[5-9]/.test(makersName) && window >= 400_000 ? window - GPT_OUTPUT_SHARE : window,
    listing:
      sold?.model_price.input_mtok === undefined
        ? undefined
        : { modelId, provider: { ...sold.provider, models: [sold.model] } },
  };
}

function splitName(model: string): [string, string] {
  const [first = '', ...rest] = model.split('/');
  return [first, rest.join('/')];
}
