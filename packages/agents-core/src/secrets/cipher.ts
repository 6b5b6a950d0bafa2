import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { PlatformError } from '../errors.ts';

export interface Cipher {
  /** Returns ASCII text, different on every call. */
  encrypt(text: string): string;
  /** Throws if the text was sealed under another key, or altered since. */
  decrypt(sealed: string): string;
}

// The stored form is `v1.` and then, in base64url, the nonce, the tag and the ciphertext.
const PREFIX = 'v1.';
const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** `key` is any long random text. It is not stretched, so it must not be a password that a person chose. */
export function createCipher(key: string): Cipher {
  const derivedKey = Buffer.from(hkdfSync('sha256', key, '', 'tandem secrets v1', 32));
  return {
    encrypt(text: string): string {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv(ALGORITHM, derivedKey, nonce);
      const ciphertext = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
      return PREFIX + Buffer.concat([nonce, cipher.getAuthTag(), ciphertext]).toString('base64url');
    },

    decrypt(sealed: string): string {
      if (!sealed.startsWith(PREFIX)) throw unreadable('It is in a format that this release does not know.');
      const bytes = Buffer.from(sealed.slice(PREFIX.length), 'base64url');
      try {
        const nonce = bytes.subarray(0, NONCE_BYTES);
        const decipher = createDecipheriv(ALGORITHM, derivedKey, nonce, { authTagLength: TAG_BYTES });
        decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
        const ciphertext = bytes.subarray(NONCE_BYTES + TAG_BYTES);
        return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString('utf8');
      } catch {
        throw unreadable(
          'Every server on a database needs the INKEEP_ENCRYPTION_KEY that it was stored with.',
        );
      }
    },
  };
}

function unreadable(reason: string): PlatformError {
  return new PlatformError('internal_server_error', `A stored secret cannot be decrypted. ${reason}`);
}
