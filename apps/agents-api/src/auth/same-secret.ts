import { createHash, timingSafeEqual } from 'node:crypto';

/** Compares digests, so that the time taken tells neither the secret's content nor its length. */
export function isSameSecret(given: string, secret: string | undefined): boolean {
  return !!secret && timingSafeEqual(digest(given), digest(secret));
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
