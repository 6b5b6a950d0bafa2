import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '../testing/helpers.ts';
import { readTextFile } from './text-file.ts';

const TEXT = 'name: café 一二 🙂\n\tend\n';
const read = (bytes: string | Uint8Array) => readTextFile(join(folderWith({ file: bytes }), 'file'));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', TEXT],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['unmarked UTF-16 LE', utf16(TEXT)],
  ['unmarked UTF-16 BE', utf16(TEXT).swap16()],
])('reads a file saved with %s', (_, bytes) => {
  expect(read(bytes)).toBe(TEXT);
});

it('reads an empty file', () => {
  expect(read('')).toBe('');
});

it.each([
  ['a legacy code page', Buffer.from('one\ncafé\n', 'latin1'), 2],
  ['a stray zero byte', `${'text '.repeat(20)}\n\n\0`, 3],
  ['an image', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 1],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 1],
])('refuses %s, naming the line', (_, bytes, line) => {
  expect(() => read(bytes)).toThrow(`is not UTF-8 or UTF-16 text (see line ${line}). Save it as UTF-8.`);
});
