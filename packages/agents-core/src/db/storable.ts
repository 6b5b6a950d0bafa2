// Postgres text cannot hold U+0000, and UTF-8 cannot hold half a surrogate pair. Both become U+FFFD.

const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** `JSON.stringify` writes exactly those characters as escapes. An escaped backslash is matched to skip it. */
const UNSTORABLE_ESCAPE = /\\(?:\\|u0000|ud[89a-f][0-9a-f]{2})/g;

export function toStorableText(text: string): string {
  return text.replace(UNSTORABLE, '\uFFFD');
}

export function toStorableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSTORABLE_ESCAPE, (found) => (found === '\\\\' ? found : '\uFFFD'));
}
