import type { Path } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import { literal } from '../../generate/values.ts';
import type { Site } from '../source/site.ts';
import type { Editor } from './editor.ts';
import { commonEnds, hunksBetween } from './hunks.ts';
import { type Piece, piecesOf } from './text-pieces.ts';

/** A template variable, a word, or any one character. */
const TOKEN = /\{\{[^{}]*\}\}|[\p{L}\p{N}_]+|[\s\S]/gu;

/** A piece, where it lies in the old text, and the changes that fall to it. */
interface Span extends Piece {
  start: number;
  end: number;
  changes: TextChange[];
}

interface TextChange {
  start: number;
  end: number;
  text: string;
}

/** Makes each changed word's change in the literal, constant or file that the word comes from. */
export function patchText(editor: Editor, site: Site, before: string, after: string, path: Path): void {
  if (ts.isStringLiteral(site.node) && !before.includes('\n') && after.trim().includes('\n')) {
    editor.replace(site, literal(after, path));
    return;
  }
  const pieces = piecesOf(editor, site, path);
  const [only] = pieces;
  // A file's byte-order mark and line ends are in the value that was read from it, and are not the text's.
  const clean = (text: string): string => text.replaceAll('\uFEFF', '').replaceAll('\r\n', '\n');
  const [old, next] = pieces.some(({ isFile }) => isFile) ? [clean(before), clean(after)] : [before, after];
  if (pieces.length === 1 && only?.write) {
    only.write(next);
    return;
  }

  const spans = locate(pieces, old);
  if (!spans) {
    editor.block(site, path);
    return;
  }
  for (const change of changesBetween(old, next)) assign(spans, change, old);
  for (const span of spans.filter(({ changes }) => changes.length > 0)) {
    // Where all is rewritten, what happens to fall on a constant is not a new value for it.
    const isLost =
      span.isNamed && isMostlyGone([span]) && isMostlyGone(spans.filter((each) => each !== span));
    const text = applied(old, span);
    if (!span.write) editor.block(span.site, path);
    else if (isLost || (span.isNamed && !text))
      editor.block(site, path, 'The new text no longer has a value that this one puts in by name.');
    else span.write(text);
  }
}

function isMostlyGone(spans: Span[]): boolean {
  const lengthOf = (parts: { start: number; end: number }[]): number =>
    parts.reduce((sum, { start, end }) => sum + end - start, 0);
  return lengthOf(spans.flatMap(({ changes }) => changes)) * 2 > lengthOf(spans);
}

/** Finds each piece in the text. Code stands for whatever lies between the known pieces around it. */
function locate(pieces: Piece[], text: string): Span[] | undefined {
  const spans: Span[] = [];
  let start = 0;
  for (const [index, piece] of pieces.entries()) {
    const end = piece.text === undefined ? endOfCode(pieces, index, text, start) : start + piece.text.length;
    if (end < start || !text.startsWith(piece.text ?? '', start)) return undefined;
    spans.push({ ...piece, start, end, changes: [] });
    start = end;
  }
  return start === text.length ? spans : undefined;
}

function endOfCode(pieces: Piece[], index: number, text: string, start: number): number {
  const isVariable = pieces[index]?.write !== undefined;
  if (isVariable) return text.indexOf('}}', start) + 2;
  const rest = pieces.slice(index + 1);
  const stop = rest.findIndex((piece) => piece.text === undefined);
  const known = (stop === -1 ? rest : rest.slice(0, stop)).map((piece) => piece.text).join('');
  return stop === -1 ? text.length - known.length : text.indexOf(known, start);
}

function changesBetween(before: string, after: string): TextChange[] {
  const [old = [], next = []] = [before, after].map((text): string[] => text.match(TOKEN) ?? []);
  const offsets = [0];
  for (const token of old) offsets.push((offsets.at(-1) ?? 0) + token.length);
  return hunksBetween(old, next).map(({ from, to, start, end }) => ({
    start: offsets[from] ?? 0,
    end: offsets[to] ?? 0,
    text: next.slice(start, end).join(''),
  }));
}

/** New words go to the text's own literal wherever they touch one. */
function assign(spans: Span[], whole: TextChange, text: string): void {
  const isInside = spans.some((span) => span.start <= whole.start && whole.end <= span.end);
  const { head, tail } = isInside
    ? { head: 0, tail: 0 }
    : commonEnds(text.slice(whole.start, whole.end), whole.text);
  const [start, end] = [whole.start + head, whole.end - tail];
  const touched = spans.filter((span) =>
    start === end ? span.start <= start && start <= span.end : span.start < end && start < span.end,
  );
  const taker = touched.find((span) => span.text !== undefined && !span.isNamed) ?? touched[0];
  for (const span of touched) {
    const added = span === taker ? whole.text.slice(head, whole.text.length - tail) : '';
    const change = { start: Math.max(start, span.start), end: Math.min(end, span.end), text: added };
    if (added || change.start < change.end) span.changes.push(change);
  }
}

function applied(text: string, span: Span): string {
  let result = '';
  let position = span.start;
  for (const change of span.changes) {
    result += text.slice(position, change.start) + change.text;
    position = change.end;
  }
  return result + text.slice(position, span.end);
}
