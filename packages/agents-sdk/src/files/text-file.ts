import { readFileSync } from 'node:fs';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * Reads a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends.
 * The text has no mark and its lines end in `\n`. Other encodings are refused, as they can only be guessed.
 */
export function readTextFile(path: string): string {
  const bytes = readFileSync(path);
  const text = decodeText(bytes);
  if (text !== undefined) return text;

  const lines = bytes.toString().split('\n');
  const line = lines.findIndex((each) => /[\0\uFFFD]/.test(each)) + 1;
  throw new Error(`${path} is not UTF-8 or UTF-16 text (see line ${line}). Save it as UTF-8.`);
}

/** Gives `undefined` for bytes that are not text in a supported encoding. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/^\uFEFF+/, '').replace(/\r*\n|\r/g, '\n');
  } catch {
    return undefined;
  }
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (!bytes.includes(0)) return 'utf-8';

  // UTF-8 text has no zero bytes. In UTF-16, each ASCII character has one, always on the same side.
  let even = 0;
  let odd = 0;
  for (let index = 0; index < bytes.length; index += 2) {
    if (bytes[index] === 0) even++;
    if (bytes[index + 1] === 0) odd++;
  }
  const isUtf16 = Math.max(even, odd) > 4 * Math.min(even, odd) && even + odd >= bytes.length / 40;
  if (!isUtf16) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}
