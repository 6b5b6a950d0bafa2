import type { JsonObject } from '@tandem/agents-core';
import type { Cipher } from '@tandem/agents-core/runtime';

export interface BagChanges {
  set: JsonObject;
  deleted: string[];
}

/** A conversation's variables while a run holds it. Nothing is decrypted unless a hook runs. */
export class VariableBag {
  readonly #cipher: Cipher;
  readonly #stored: string | undefined;
  #values: JsonObject | undefined;
  #isChanged = false;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(cipher: Cipher, sealed: string | undefined) {
    this.#cipher = cipher;
    this.#stored = sealed;
  }

  get values(): JsonObject {
    this.#values ??= this.#stored ? (JSON.parse(this.#cipher.decrypt(this.#stored)) as JsonObject) : {};
    return this.#values;
  }

  apply({ set, deleted }: BagChanges): void {
    if (deleted.length === 0 && Object.keys(set).length === 0) return;
    const kept = Object.entries(this.values).filter(([key]) => !deleted.includes(key));
    this.#values = Object.fromEntries([...kept, ...Object.entries(set)]);
    this.#isChanged = true;
  }

  /** Runs `work` after all that was queued before it, so that a read and the write based on it are not split. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  /** What to store, if anything has changed since this was last asked. */
  sealChanges(): string | undefined {
    if (!this.#isChanged) return undefined;
    this.#isChanged = false;
    return this.#cipher.encrypt(JSON.stringify(this.values));
  }
}
