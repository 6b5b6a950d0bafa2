import type { Json, ProjectDefinition } from '@tandem/agents-core';
import { type Change, type Conflict, describePath, type Side } from '@tandem/agents-core/sync';
import { structuredPatch } from 'diff';
import { paint } from '../terminal/output.ts';

const CONTEXT_LINES = 2;
const MAX_ROWS = 24;
/** Finding the fewest changed lines is quadratic, so two texts that share little are shown whole. */
const MAX_EDIT_LENGTH = 2000;

export const SIDES: Record<Side, string> = { ours: 'the source', theirs: 'the server' };

/** One line for each change. */
export function listChanges(changes: readonly Change[], definition: ProjectDefinition): string {
  return changes.map((change) => `  ${headline(change, definition)}`).join('\n');
}

/** Each change, with the lines that go and come. */
export function showChanges(changes: readonly Change[], definition: ProjectDefinition): string {
  return changes
    .map((change) =>
      showTextChange(headline(change, definition), textOf(change.before), textOf(change.after)),
    )
    .join('\n');
}

export function showTextChange(title: string, before: string, after: string): string {
  const options = { context: CONTEXT_LINES, maxEditLength: MAX_EDIT_LENGTH };
  const hunks = structuredPatch('', '', ended(before), ended(after), '', '', options)?.hunks.map(
    ({ lines }) => lines,
  ) ?? [[...before.split('\n').map((line) => `-${line}`), ...after.split('\n').map((line) => `+${line}`)]];
  const body = hunks.map((lines) => lines.map(showLine).join('\n')).join('\n  …\n');
  return `${paint('bold', title)}${body && `\n${body}`}`;
}

/** The two values in columns, from just before the first row in which they differ. */
export function showConflict(
  { path, ours, theirs }: Pick<Conflict, 'path'> & Partial<Conflict>,
  definition: ProjectDefinition | undefined,
  sides = SIDES,
): string {
  const width = Math.max(16, Math.floor(((process.stderr.columns || 100) - 5) / 2));
  const [left, right] = [rowsOf(ours, width), rowsOf(theirs, width)];
  const length = Math.max(left.length, right.length);
  const firstDifference = Array.from({ length }).findIndex((_, index) => left[index] !== right[index]);
  const start = Math.max(0, firstDifference - CONTEXT_LINES);
  const end = Math.min(length, start + MAX_ROWS);
  const row = (one = '', other = ''): string => `  ${one.padEnd(width)} | ${other}`.trimEnd();
  return [
    `Conflict in ${printable(describePath(path, definition))}:`,
    paint('dim', row(`ours (${sides.ours})`, `theirs (${sides.theirs})`), process.stderr),
    ...(start > 0 ? [row('…', '…')] : []),
    ...Array.from({ length: end - start }, (_, index) => row(left[start + index], right[start + index])),
    ...(end < length ? [row('…', '…')] : []),
  ].join('\n');
}

function headline({ path, before, after }: Change, definition: ProjectDefinition): string {
  const verb = before === undefined ? 'Add' : after === undefined ? 'Remove' : 'Change';
  return printable(`${verb} ${describePath(path, definition)}`);
}

function showLine(line: string): string {
  const text = `  ${line[0]} ${printable(line.slice(1))}`.trimEnd();
  return line[0] === ' ' ? text : paint(line[0] === '+' ? 'green' : 'red', text);
}

function rowsOf(value: Json | undefined, width: number): string[] {
  const lines = value === undefined ? ['(none)'] : textOf(value).split('\n');
  return lines.flatMap(
    (line) => printable(line.replaceAll('\t', '  ')).match(new RegExp(`.{1,${width}}`, 'gsu')) ?? [''],
  );
}

function textOf(value: Json | undefined): string {
  return typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? '');
}

function ended(text: string): string {
  return text === '' ? text : `${text}\n`;
}

/** The server's text must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(
    /[^\P{Cc}\t]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
