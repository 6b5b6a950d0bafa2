import { chmodSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { readTextFile } from '@tandem/agents-sdk/loader-support';

/** Changes a file in one atomic step. `edit` sees its real line ends, and the encoding and BOM are kept. */
export function rewriteTextFile(path: string, edit: (text: string) => string): void {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes, readTextFile(path));
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const edited = Buffer.from(edit(text), encoding === 'utf-8' ? 'utf8' : 'utf16le');

  const target = realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  writeFileSync(draft, encoding === 'utf-16be' ? edited.swap16() : edited, { mode: 0o600 });
  chmodSync(draft, statSync(target).mode);
  renameSync(draft, target);
}

/** The encoding in which `bytes` read as `text`. */
function encodingOf(bytes: Uint8Array, text: string): string {
  const start = text.trim().split('\n', 1)[0] ?? '';
  const encodings = ['utf-8', 'utf-16le', 'utf-16be'];
  return encodings.find((each) => new TextDecoder(each).decode(bytes).trim().startsWith(start)) ?? 'utf-8';
}
