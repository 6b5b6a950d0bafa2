import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, PlatformError } from '@tandem/agents-core';
import { decodeText } from '../http/decode-text.ts';

/** Servers that start together on one directory all get the same secret. */
export function readOrCreateSecret(dataDirectory: string, name: string): string {
  const path = join(dataDirectory, name);
  try {
    mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });
    if (!existsSync(path)) publish(path, `${randomBytes(32).toString('hex')}\n`, linkUnlessPresent);
    const secret = decodeText(readFileSync(path))?.trim() ?? '';
    if (!/^[!-~]+$/.test(secret))
      throw new Error(`${name} must hold one word of ASCII. Restore it, or delete it`);
    return secret;
  } catch (error) {
    throw new PlatformError(
      'service_unavailable',
      `Cannot use the data directory ${dataDirectory} (INKEEP_DATA_DIR): ${messageOf(error)}.`,
    );
  }
}

/** Tells the local CLI which server the owner token is for. Returns the function that takes that back. */
export function announce(dataDirectory: string, url: string): () => void {
  const path = join(dataDirectory, 'server.json');
  const text = `${JSON.stringify({ url })}\n`;
  publish(path, text, renameSync);
  return () => {
    if (existsSync(path) && readFileSync(path, 'utf8') === text) rmSync(path, { force: true });
  };
}

/** Writes a private file so that no reader, and no crash, finds half of it. */
function publish(path: string, text: string, putInPlace: (draft: string, path: string) => void): void {
  const draft = `${path}.${randomUUID()}`;
  try {
    writeFileSync(draft, text, { mode: 0o600, flush: true });
    putInPlace(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function linkUnlessPresent(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  }
}
