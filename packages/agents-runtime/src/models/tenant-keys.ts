import type { Environment } from '@tandem/agents-core';
import { listenForProviderKeys, listProviderKeys, setProviderKey } from '@tandem/agents-core/runtime';
import { LRUCache } from 'lru-cache';
import type { RuntimeOptions } from '../services.ts';
import { ALLOWED_HOSTS } from './connection.ts';
import { REMOTE_PROVIDERS, type RemoteProvider } from './providers.ts';
import { CARRIED_BY_GATEWAY, providerOf } from './targets.ts';

export interface ProviderKey {
  apiKey?: string;
  baseURL?: string;
}

type Keys = Partial<Record<RemoteProvider, ProviderKey>>;

/** A change is announced at once. This bounds the harm of an announcement that is lost. */
const CACHE_MS = 60_000;

/** The provider keys that tenants have stored. */
export class TenantKeys {
  readonly #options: RuntimeOptions;
  readonly #cache = new LRUCache<string, Promise<Keys>>({ max: 1000, ttl: CACHE_MS });
  #listening: Promise<void> | undefined;

  constructor(options: RuntimeOptions) {
    this.#options = options;
  }

  /** The variables to lay over the server's, so that `model` uses the tenant's key. None if it has no need. */
  async variablesFor(tenantId: string, model: string): Promise<Environment> {
    const { env } = this.#options;
    const provider = providerOf(model) as RemoteProvider;
    if (!Object.hasOwn(REMOTE_PROVIDERS, provider) || isSetByOperator(provider, env)) return {};
    const keys = await this.#cached(tenantId);
    if (keys[provider]) return toVariables(provider, keys[provider]);
    const isCarried = CARRIED_BY_GATEWAY.includes(provider) && !isSetByOperator('gateway', env);
    return isCarried && keys.gateway ? toVariables('gateway', keys.gateway) : {};
  }

  async read(tenantId: string): Promise<Keys> {
    const { stores, cipher, logger } = this.#options;
    const keys: Keys = {};
    for (const { provider, sealed } of await listProviderKeys(stores.runtime)({ scopes: { tenantId } })) {
      try {
        keys[provider as RemoteProvider] = JSON.parse(cipher.decrypt(sealed));
      } catch (err) {
        // It then counts as missing, and can be entered again.
        logger.error({ tenantId, provider, err }, 'A stored provider key cannot be read.');
      }
    }
    return keys;
  }

  /** Without `key`, deletes it. */
  async set(tenantId: string, provider: RemoteProvider, key?: ProviderKey): Promise<void> {
    const { stores, cipher } = this.#options;
    const sealed = key && cipher.encrypt(JSON.stringify(key));
    await setProviderKey(stores.runtime)({ scopes: { tenantId }, provider, sealed });
    this.#cache.delete(tenantId);
  }

  async #cached(tenantId: string): Promise<Keys> {
    const { stores, logger } = this.#options;
    this.#listening ??= listenForProviderKeys(stores.runtime, () => this.#cache.clear()).catch((err) =>
      logger.warn({ err }, 'Changes to provider keys on other servers may take a minute to arrive.'),
    );
    await this.#listening;
    let keys = this.#cache.get(tenantId);
    if (!keys) {
      keys = this.read(tenantId);
      this.#cache.set(tenantId, keys);
      keys.catch(() => this.#cache.delete(tenantId));
    }
    return keys;
  }
}

/** A tenant's settings then do not apply at all, so the operator's key never goes to a tenant's URL. */
export function isSetByOperator(provider: RemoteProvider, env: Environment): boolean {
  const { keyVariable, urlVariable } = REMOTE_PROVIDERS[provider];
  return Boolean(env[keyVariable]?.trim() || (provider === 'custom' && env[urlVariable]?.trim()));
}

/** The hosts that the operator trusts with its own keys are not trusted with a tenant's. */
function toVariables(provider: RemoteProvider, { apiKey = '', baseURL }: ProviderKey): Environment {
  const { keyVariable, urlVariable } = REMOTE_PROVIDERS[provider];
  return {
    [ALLOWED_HOSTS]: '',
    [REMOTE_PROVIDERS.gateway.keyVariable]: '',
    [keyVariable]: apiKey,
    ...(baseURL && { [urlVariable]: baseURL }),
  };
}
