import { isObject, type Json } from '@tandem/agents-core';

export const REDACTED = '[redacted]';

const SECRET_NAME = /secret|token|passw(or)?d|credential|authorization|cookie|(api|private|access)[-_]?key/i;

/** Shorter values turn up in ordinary text. One that is only suspected of being a secret must be longer. */
export const SHORTEST_SECRET = 4;
const SHORTEST_SUSPECT = 8;

/** The secrets that one run knows of. They are taken out of everything that it stores, streams or shows a model. */
export class Secrets {
  readonly #forms = new Set<string>();
  readonly #stored = new Map<string, string>();
  #pattern: RegExp | undefined;

  /** Holds the stored value of a credential for as long as the run does. */
  keep(credentialId: string, secret: string): void {
    this.#stored.set(credentialId, secret);
    this.add(secret);
  }

  storedFor(credentialId: string): string | undefined {
    return this.#stored.get(credentialId);
  }

  add(secret: string): void {
    if (secret.length < SHORTEST_SECRET || this.#forms.has(secret)) return;
    const bytes = Buffer.from(secret);
    const inJson = JSON.stringify(secret).slice(1, -1);
    const inBase64 = bytes.toString('base64').replace(/=+$/, '');
    for (const form of [secret, inJson, encodeURIComponent(bytes.toString()), inBase64])
      this.#forms.add(form);
    this.#pattern = undefined;
  }

  /** Adds the values whose names say that they are secret, at any depth, except those that `known` has too. */
  addSuspects(fields: object, known: unknown = {}): void {
    for (const [name, value] of Object.entries(fields)) {
      const knownValue = Object(known)[name];
      if (typeof value === 'object' && value !== null) this.addSuspects(value, knownValue);
      else if (typeof value === 'string' && value !== knownValue && SECRET_NAME.test(name)) {
        const secret = value.replace(/^(Bearer|Basic|Token) /i, '');
        if (secret.length >= SHORTEST_SUSPECT) this.add(secret);
      }
    }
  }

  redactText(text: string): string {
    if (this.#forms.size === 0) return text;
    // Longest first, so that a secret which starts with another goes whole.
    this.#pattern ??= new RegExp(
      [...this.#forms]
        .sort((a, b) => b.length - a.length)
        .map(escapeRegExp)
        .join('|'),
      'g',
    );
    return text.replace(this.#pattern, REDACTED);
  }

  /** A copy of a JSON value with every string and key redacted. */
  redact<T>(value: T): T {
    return this.#forms.size === 0 ? value : (this.#redactJson(value as Json) as T);
  }

  #redactJson(value: Json | undefined): unknown {
    if (typeof value === 'string') return this.redactText(value);
    if (Array.isArray(value)) return value.map((item) => this.#redactJson(item));
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.redactText(key), this.#redactJson(item)]),
    );
  }
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
