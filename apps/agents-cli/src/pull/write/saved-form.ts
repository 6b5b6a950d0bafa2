import { detectEncoding } from '@tandem/agents-sdk/loader-support';

const LINE = /[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g;
const LINE_END = /\r*\n$|\r$/;

/**
 * `text`, whose lines end in `\n`, in the form in which `original` was saved: its encoding, its byte-order
 * mark and its line ends. Where those are mixed, a line that stays keeps its own.
 */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  // A skill's file may have to be kept to the byte.
  if (/^\uFEFF|\r/.test(text)) return Buffer.from(text);
  const encoding = detectEncoding(original);
  const saved = new TextDecoder(encoding, { ignoreBOM: true }).decode(original);
  const mark = /^\uFEFF*/.exec(saved)?.[0] ?? '';
  const restored = mark + restoreLineEnds(saved.slice(mark.length), text);
  if (encoding === 'utf-8') return Buffer.from(restored);
  const bytes = Buffer.from(restored, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function restoreLineEnds(saved: string, text: string): string {
  if (!saved.includes('\r')) return text;
  const endsByLine = new Map<string, string[]>();
  const counts = new Map<string, number>();
  for (const line of saved.match(LINE) ?? []) {
    const end = LINE_END.exec(line)?.[0];
    if (!end) continue;
    const content = line.slice(0, -end.length);
    if (!endsByLine.get(content)?.push(end)) endsByLine.set(content, [end]);
    counts.set(end, (counts.get(end) ?? 0) + 1);
  }
  const usual = [...counts].sort(([, left], [, right]) => right - left)[0]?.[0] ?? '\n';
  return text.replace(/([^\n]*)\n/g, (_, content) => content + (endsByLine.get(content)?.shift() ?? usual));
}
