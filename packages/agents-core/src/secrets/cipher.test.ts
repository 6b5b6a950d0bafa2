import { expect, it } from 'vitest';
import { createCipher } from './cipher.ts';

const cipher = createCipher('the key of these tests');

it.each(['', 'Bearer abc', '\ufeffé\0😀\r\n'])('gives %j back', (text) => {
  expect(createCipher('the key of these tests').decrypt(cipher.encrypt(text))).toBe(text);
});

it('seals the same text differently each time', () => {
  expect(cipher.encrypt('secret')).not.toBe(cipher.encrypt('secret'));
});

it('still reads what the first release stored', () => {
  expect(cipher.decrypt('v1.djzZw9mdgugbn5LX_aiC62RajGcPzwWHXwYd_1C3ZD5nbg')).toBe('secret');
});

it('refuses another key, altered text and an unknown format', () => {
  const sealed = cipher.encrypt('secret');
  expect(() => createCipher('another key').decrypt(sealed)).toThrow('INKEEP_ENCRYPTION_KEY');
  expect(() => cipher.decrypt(sealed.slice(0, -2))).toThrow('cannot be decrypted');
  expect(() => cipher.decrypt('v1.')).toThrow('cannot be decrypted');
  expect(() => cipher.decrypt(sealed.replace('v1', 'v2'))).toThrow('format');
});
