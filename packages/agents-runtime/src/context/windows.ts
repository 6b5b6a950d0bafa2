import type { ResolvedModel } from '@tandem/agents-core';
import { LRUCache } from 'lru-cache';
import { catalogueWindowOf } from '../models/catalogue.ts';
import type { ModelError } from '../models/model-error.ts';

/** What this process knows of models' context windows, in tokens. */
export class ContextWindows {
  readonly #stated = new LRUCache<string, number>({ max: 1000 });
  readonly #defaultWindow: number;

  constructor(defaultWindow: number) {
    this.#defaultWindow = defaultWindow;
  }

  /** `model` may be one of the fallbacks. An author may choose less than the provider allows, but not more. */
  of(settings: ResolvedModel, model = settings.model): number {
    const stated = this.#stated.get(keyOf(settings, model));
    const chosen = settings.providerOptions?.contextWindowSize;
    if (typeof chosen === 'number') return Math.min(chosen, stated ?? chosen);
    return stated ?? catalogueWindowOf(model) ?? this.#defaultWindow;
  }

  learn(settings: ResolvedModel, { model, overflow }: ModelError): void {
    if (overflow?.limit) this.#stated.set(keyOf(settings, model), overflow.limit);
  }
}

function keyOf({ providerOptions = {} }: ResolvedModel, model: string): string {
  const { baseURL, baseUrl, resourceName } = providerOptions;
  return JSON.stringify([model, baseURL ?? baseUrl ?? resourceName]);
}
