import { type Environment, invalid, type Models, PlatformError } from '@tandem/agents-core';
import { defaultModels } from './default-models.ts';
import { REMOTE_PROVIDERS, type RemoteProvider } from './providers.ts';
import { CARRIED_BY_GATEWAY } from './targets.ts';
import { isSetByOperator, type ProviderKey, type TenantKeys } from './tenant-keys.ts';

/** It never holds a key. */
export interface ProviderStatus {
  id: RemoteProvider;
  name: string;
  configured: boolean;
  source: 'environment' | 'stored' | 'gateway' | null;
  /** The URL that the tenant stored. */
  baseURL: string | null;
  requires: (keyof ProviderKey)[];
  keyVariable: string;
  suggestedModels: string[];
}

const CHOICES: Record<
  RemoteProvider,
  { name: string; models: string[]; requires?: ProviderStatus['requires'] }
> = {
  anthropic: { name: 'Anthropic', models: ['claude-sonnet-5-5', 'claude-opus-5-5', 'claude-haiku-5-5'] },
  openai: { name: 'OpenAI', models: ['gpt-5.4-mini', 'gpt-5.4', 'gpt-5.4-nano'] },
  google: {
    name: 'Google',
    models: ['gemini-flash-latest', 'gemini-pro-latest', 'gemini-flash-lite-latest'],
  },
  azure: { name: 'Azure OpenAI', models: [], requires: ['apiKey', 'baseURL'] },
  openrouter: { name: 'OpenRouter', models: ['anthropic/claude-sonnet-5.5', 'openai/gpt-5.4-mini'] },
  gateway: { name: 'Vercel AI Gateway', models: ['anthropic/claude-sonnet-5.5', 'openai/gpt-5.4-mini'] },
  nim: { name: 'NVIDIA NIM', models: ['meta/llama-3.3-70b-instruct'] },
  custom: { name: 'Local or OpenAI-compatible', models: ['llama3.2'], requires: ['baseURL'] },
};

/** Which providers a tenant can use, and the keys that it enters for them. */
export class ProviderSettings {
  readonly #env: Environment;
  readonly #keys: TenantKeys;

  constructor(env: Environment, keys: TenantKeys) {
    this.#env = env;
    this.#keys = keys;
  }

  async list(
    tenantId: string,
  ): Promise<{ providers: ProviderStatus[]; defaultModels: Record<keyof Models, string> }> {
    const stored = await this.#keys.read(tenantId);
    const sourceOf = (id: RemoteProvider): ProviderStatus['source'] => {
      if (isSetByOperator(id, this.#env)) return 'environment';
      if (stored[id]) return 'stored';
      return CARRIED_BY_GATEWAY.includes(id) && sourceOf('gateway') ? 'gateway' : null;
    };
    const providers = (Object.keys(CHOICES) as RemoteProvider[]).map((id): ProviderStatus => {
      const { name, models, requires = ['apiKey'] } = CHOICES[id];
      const source = sourceOf(id);
      return {
        id,
        name,
        configured: source !== null,
        source,
        baseURL: (source === 'stored' && stored[id]?.baseURL) || null,
        requires,
        keyVariable: REMOTE_PROVIDERS[id].keyVariable,
        suggestedModels: models.map((model) => `${id}/${model}`),
      };
    });
    return { providers, defaultModels: defaultModels(this.#env) };
  }

  /** Replaces the key and the URL together, so that a stored key cannot be pointed at another host. */
  async save(tenantId: string, id: RemoteProvider, key: ProviderKey): Promise<void> {
    const { name, requires = ['apiKey'] } = CHOICES[id];
    if (isSetByOperator(id, this.#env)) {
      throw new PlatformError(
        'conflict',
        `${name} is set up in the server's environment, which comes first. Change it there.`,
      );
    }
    const missing = requires.filter((field) => !key[field]);
    if (missing.length > 0) {
      throw invalid(
        'provider',
        missing.map((field) => ({ path: [field], message: `${name} needs this.` })),
      );
    }
    await this.#keys.set(tenantId, id, key);
  }

  remove(tenantId: string, id: RemoteProvider): Promise<void> {
    return this.#keys.set(tenantId, id);
  }
}
