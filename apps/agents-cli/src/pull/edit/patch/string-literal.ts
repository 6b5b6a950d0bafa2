import { ts } from 'ts-morph';
import { escapeForTemplate } from '../../generate/strings.ts';
import { type Change, splice } from '../source/changes.ts';
import { commonEnds } from './hunks.ts';

/** One character as it is written: an escape, or itself. */
const WRITTEN = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[\s\S])|[\s\S]/giu;

/** Changes the text of a string, or of one literal part of a template. What stays keeps its own escapes. */
export function rewriteLiteral(node: ts.LiteralLikeNode, text: string): Change {
  const start = node.getStart() + 1;
  const end = node.end - (ts.isTemplateHead(node) || ts.isTemplateMiddle(node) ? 2 : 1);
  const written = node.getSourceFile().text.slice(start, end).match(WRITTEN) ?? [];
  const characters = [...text];
  const { head, tail } = commonEnds([...node.text], characters);

  // An escaped line end stands for no character. A pair of escapes that stands for one is written anew.
  const places = [...written.keys()].filter((index) => written[index] !== '\\\n');
  if (places.length !== [...node.text].length) return splice(node, start, end, escapeIn(node, text));
  const pieces = [
    written.slice(0, places[head] ?? written.length).join(''),
    escapeIn(node, characters.slice(head, characters.length - tail).join('')),
    written.slice(places[places.length - tail] ?? written.length).join(''),
  ];
  return splice(node, start, end, pieces.reduce(joinSafely));
}

export function escapeIn(node: ts.Node, text: string): string {
  if (!ts.isStringLiteral(node)) return escapeForTemplate(text);
  const quote = node.getText().charAt(0);
  return text
    .split(/([`$])/)
    .map((part, index) => (index % 2 ? part : escapeForTemplate(part)))
    .join('')
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t');
}

/** Two harmless halves must not meet as `${`, nor `\0` meet a digit. */
function joinSafely(left: string, right: string): string {
  if (left.endsWith('$') && right.startsWith('{')) return `${left}\\${right}`;
  return /^\d/.test(right) ? left.replace(/((?:^|[^\\])(?:\\\\)*)\\0$/, '$1\\x00') + right : left + right;
}
