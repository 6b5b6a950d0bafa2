import { type HookArtifact, type Limits, limitVariable } from '@tandem/agents-core';
import type { Artifact } from '@tandem/agents-core/runtime';
import type { Secrets } from '../secrets/secrets.ts';

type Shelved = Pick<Artifact, 'id' | 'mimeType' | 'size'>;

/** Where the artifacts of one conversation's hooks are kept. */
export interface ArtifactShelf {
  list(): Promise<Shelved[]>;
  read(id: string): Promise<string | undefined>;
  /** Appending keeps the type that the artifact has. */
  save(artifact: Pick<Artifact, 'id' | 'mimeType' | 'content'>, append: boolean): Promise<Shelved>;
}

/** Keeps the keys of hooks apart from the ids of tools' artifacts. */
export const HOOK_ARTIFACT_PREFIX = 'hook:';

/** Calls take effect in the order in which they were made, awaited or not. */
export class HookArtifacts {
  readonly #shelf: ArtifactShelf;
  readonly #secrets: Secrets;
  readonly #limit: number;
  #last: Promise<unknown> = Promise.resolve();

  constructor(shelf: ArtifactShelf, secrets: Secrets, limits: Limits) {
    this.#shelf = shelf;
    this.#secrets = secrets;
    this.#limit = limits.hookArtifactCharacters;
  }

  write(key: string, content: string, mimeType: string): Promise<HookArtifact> {
    return this.#inTurn(() => this.#save(key, content, mimeType, false));
  }

  append(key: string, content: string): Promise<HookArtifact> {
    return this.#inTurn(() => this.#save(key, content, 'text/plain', true));
  }

  read(key: string): Promise<string | null> {
    return this.#inTurn(async () => (await this.#shelf.read(this.#idOf(key))) ?? null);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#last.then(work);
    this.#last = Promise.allSettled([done]).then(() => undefined);
    return done;
  }

  /** A key is often a URL, which may hold a secret. */
  #idOf(key: string): string {
    return HOOK_ARTIFACT_PREFIX + this.#secrets.redactText(key);
  }

  async #save(key: string, text: string, mimeType: string, append: boolean): Promise<HookArtifact> {
    const id = this.#idOf(key);
    const content = this.#secrets.redactText(text);
    const kept = (await this.#shelf.list()).filter((artifact) => append || artifact.id !== id);
    const total = kept.reduce((sum, { size }) => sum + size, content.length);
    if (total > this.#limit) {
      throw new Error(
        `The artifacts of this conversation's hooks would hold ${total} characters, over the limit of ${this.#limit} (${limitVariable('hookArtifactCharacters')}).`,
      );
    }
    const saved = await this.#shelf.save({ id, mimeType, content }, append);
    return { artifactId: id, key, mimeType: saved.mimeType, size: saved.size };
  }
}
