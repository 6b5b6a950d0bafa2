// Every text from a definition reaches a file through these functions, or is a function that has been parsed.
import type { Style } from './style.ts';

/**
 * Characters that would not survive being saved and read, that end a line unseen, or that make code look
 * other than it is: controls but tab and line feed, halves of pairs, the byte-order mark and direction marks.
 */
export const FRAGILE = /[^\P{Cc}\t\n]|[\p{Surrogate}\u2028-\u202E\u2066-\u2069\uFEFF]/u;

const ESCAPED = new RegExp(`\\\\|${FRAGILE.source}`, 'gu');
const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '\r': '\\r' };

/** A template literal if the text has several lines, else a string in the quotes that need fewer escapes. */
export function printText(text: string, style: Style): string {
  return text.trim().includes('\n') ? `\`${escapeForTemplate(text)}\`` : printString(text, style);
}

export function printString(text: string, style: Style): string {
  const other = style.quote === '"' ? "'" : '"';
  const quote = text.split(style.quote).length > text.split(other).length ? other : style.quote;
  const body = escapeCommon(text)
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t');
  return quote + body + quote;
}

export function escapeForTemplate(text: string): string {
  return escapeCommon(text).replace(/`|\$\{/g, '\\$&');
}

/** A property's name, quoted or computed if need be. */
export function printKey(key: string, style: Style): string {
  // Written plainly, even in quotes, this would set the object's prototype.
  if (key === '__proto__') return `[${printString(key, style)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : printString(key, style);
}

function escapeCommon(text: string): string {
  return text.replace(
    ESCAPED,
    (found) =>
      SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}
