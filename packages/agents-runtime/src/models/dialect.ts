import type { RemoteProvider } from './providers.ts';

export type ModelFamily = 'claude' | 'gemini' | 'mistral' | 'other';

/** What a model accepts. That follows its maker, whichever provider serves it. */
export interface Dialect {
  family: ModelFamily;
  /** The media types that a tool result may hold. */
  mediaTypes: readonly string[];
}

const IMAGES = ['image/png', 'image/jpeg', 'image/webp'];

export function dialectOf(provider: RemoteProvider, modelId: string): Dialect {
  const family = familyOf(provider, modelId);
  return { family, mediaTypes: mediaTypesOf(provider, modelId) };
}

function familyOf(provider: RemoteProvider, modelId: string): ModelFamily {
  if (provider === 'anthropic' || /claude/i.test(modelId)) return 'claude';
  if (provider === 'google' || /gemini/i.test(modelId)) return 'gemini';
  return /(mis|mix|codes|devs|magis|minis|pix)tral/i.test(modelId) ? 'mistral' : 'other';
}

function mediaTypesOf(provider: RemoteProvider, modelId: string): readonly string[] {
  switch (provider) {
    case 'anthropic':
    case 'openai':
    case 'azure':
      return [...IMAGES, 'image/gif', 'application/pdf'];
    case 'google':
      return IMAGES;
    case 'gateway':
    case 'openrouter':
      return /^(anthropic|openai|google)\//.test(modelId) ? IMAGES : [];
    case 'nim':
    case 'custom':
      // A tool message of the Chat Completions format holds only text.
      return [];
  }
}
