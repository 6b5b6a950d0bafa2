import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

const KEY_PATTERN = /^sk_([\w-]{12})\.[\w-]+$/;

export function generateKey(): { key: string; publicId: string; keyHash: string } {
  const publicId = randomBytes(9).toString('base64url');
  const key = `${keyPrefix(publicId)}.${randomBytes(32).toString('base64url')}`;
  return { key, publicId, keyHash: hashKey(key).toString('hex') };
}

/** The start of a key, by which a person can recognise it. */
export function keyPrefix(publicId: string): string {
  return `sk_${publicId}`;
}

/** Undefined when the text does not have the form of a key. */
export function publicIdOf(key: string): string | undefined {
  return KEY_PATTERN.exec(key)?.[1];
}

export function matchesHash(key: string, keyHash: string): boolean {
  return timingSafeEqual(hashKey(key), Buffer.from(keyHash, 'hex'));
}

/** A key holds 256 random bits, so a slow password hash would add cost and no safety. */
function hashKey(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}
