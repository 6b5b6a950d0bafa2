const utf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Reads UTF-8, or UTF-16 after a byte order mark, and drops the mark. Undefined for anything else, since
 * guessing an encoding would corrupt the text.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}
