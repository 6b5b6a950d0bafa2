import type { LanguageModelV4 } from '@ai-sdk/provider';
import type { Provider } from '@tandem/agents-core';

export type RemoteProvider = Exclude<Provider, 'mock'>;

/** The URL and key are always passed, because a package that lacks one looks in `process.env`. */
export interface Connection {
  baseURL: string;
  /** Empty only for `custom`, whose package reads no variable. */
  apiKey: string;
  headers?: Record<string, string>;
  apiVersion?: string;
}

interface ProviderEntry {
  keyVariable: string;
  urlVariable: string;
  defaultUrl?: string;
  /** The keys of `providerOptions` that its package reads. The gateway passes every one on. */
  vendorKeys: readonly string[] | 'all';
  /** Imports the package on first use: together they would add much to start-up time and idle memory. */
  load(connection: Connection, modelId: string): Promise<LanguageModelV4>;
}

function openAiCompatible(name: string): Pick<ProviderEntry, 'vendorKeys' | 'load'> {
  return {
    vendorKeys: [name, 'openaiCompatible'],
    async load(connection, modelId) {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      return createOpenAICompatible({ ...connection, name, includeUsage: true }).chatModel(modelId);
    },
  };
}

export const REMOTE_PROVIDERS: Record<RemoteProvider, ProviderEntry> = {
  anthropic: {
    keyVariable: 'ANTHROPIC_API_KEY',
    urlVariable: 'ANTHROPIC_BASE_URL',
    defaultUrl: 'https://api.anthropic.com/v1',
    vendorKeys: ['anthropic'],
    load: async (connection, id) => (await import('@ai-sdk/anthropic')).createAnthropic(connection)(id),
  },
  openai: {
    keyVariable: 'OPENAI_API_KEY',
    urlVariable: 'OPENAI_BASE_URL',
    defaultUrl: 'https://api.openai.com/v1',
    vendorKeys: ['openai'],
    load: async (connection, id) => (await import('@ai-sdk/openai')).createOpenAI(connection)(id),
  },
  google: {
    keyVariable: 'GOOGLE_GENERATIVE_AI_API_KEY',
    urlVariable: 'GOOGLE_GENERATIVE_AI_BASE_URL',
    defaultUrl: 'https://generativelanguage.googleapis.com/v1beta',
    vendorKeys: ['google'],
    load: async (connection, id) => (await import('@ai-sdk/google')).createGoogle(connection)(id),
  },
  azure: {
    keyVariable: 'AZURE_OPENAI_API_KEY',
    urlVariable: 'AZURE_OPENAI_BASE_URL',
    vendorKeys: ['azure', 'openai'],
    load: async (connection, id) => (await import('@ai-sdk/azure')).createAzure(connection)(id),
  },
  openrouter: {
    keyVariable: 'OPENROUTER_API_KEY',
    urlVariable: 'OPENROUTER_BASE_URL',
    defaultUrl: 'https://openrouter.ai/api/v1',
    vendorKeys: ['openrouter'],
    async load(connection, id) {
      const { createOpenRouter } = await import('@openrouter/ai-sdk-provider');
      return createOpenRouter({ ...connection, compatibility: 'strict' }).chat(id);
    },
  },
  gateway: {
    keyVariable: 'AI_GATEWAY_API_KEY',
    urlVariable: 'AI_GATEWAY_BASE_URL',
    defaultUrl: 'https://ai-gateway.vercel.sh/v4/ai',
    vendorKeys: 'all',
    load: async (connection, id) => (await import('@ai-sdk/gateway')).createGateway(connection)(id),
  },
  nim: {
    keyVariable: 'NIM_API_KEY',
    urlVariable: 'NIM_BASE_URL',
    defaultUrl: 'https://integrate.api.nvidia.com/v1',
    ...openAiCompatible('nim'),
  },
  custom: {
    keyVariable: 'CUSTOM_LLM_API_KEY',
    urlVariable: 'CUSTOM_LLM_BASE_URL',
    ...openAiCompatible('custom'),
  },
};
