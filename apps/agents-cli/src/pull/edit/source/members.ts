// Adds and removes members of anything that is written between brackets with commas, in the author's layout.
import { ts } from 'ts-morph';
import { detectStyle } from '../../generate/index.ts';
import type { Part, Splice } from './splices.ts';
import { indentationOf, lineStart } from './syntax.ts';

export interface Insertion {
  /** The index of the present member that it goes before. */
  index: number;
  /** New text, or a member that moves here with its comments. */
  content: string | ts.Node;
}

/** A member with what belongs to it: white space and comments before it, and a comment that ends its line. */
interface Item {
  lead: string;
  body: Part;
  trail: string;
}

/** Few formatters allow more. */
const LINE_WIDTH = 120;
const LINE_END_COMMENT = /^(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\n)/;

/** A call counts as the object that it could take as one more argument, which has no members yet. */
export function membersOf(container: ts.Node): ts.NodeArray<ts.Node> {
  if (ts.isCallExpression(container)) return ts.factory.createNodeArray();
  return ts.isObjectLiteralExpression(container)
    ? container.properties
    : (container as ts.ArrayLiteralExpression).elements;
}

/** The indentation of the line on which a new member would start. */
export function memberIndentation(container: ts.Node): string {
  return indentationOf(membersOf(container).at(-1) ?? container);
}

export function spliceMembers(container: ts.Node, removed: Set<ts.Node>, insertions: Insertion[]): Splice {
  if (ts.isCallExpression(container)) return addArgument(container, insertions);
  const members = membersOf(container);
  const { opening, items, closing } = readItems(container);
  const isTall =
    items.some(({ lead }) => lead.includes('\n')) || (items.length === 0 && closing.includes('\n'));
  const padding =
    items.length > 0
      ? /^ */.exec(items[0]?.lead ?? '')?.[0]
      : ts.isArrayLiteralExpression(container)
        ? ''
        : ' ';
  const indentation = memberIndentation(container) + (isTall && items.length === 0 ? '  ' : '');

  const moved = new Set(insertions.map(({ content }) => content));
  const inserted = (index: number): Item[] =>
    insertions
      .filter((insertion) => insertion.index === index)
      .flatMap(({ content }) =>
        typeof content === 'string'
          ? { lead: isTall ? `\n${indentation}` : ' ', body: content, trail: '' }
          : (items[members.indexOf(content)] ?? []),
      );

  const result: Item[] = [];
  // A comment on a line of its own may be about more than the member below it, so it stays.
  let comments = '';
  for (const [index, item] of items.entries()) {
    const member = members[index] as ts.Node;
    for (const each of [...inserted(index), ...(removed.has(member) ? [] : [item])]) {
      result.push({ ...each, lead: comments + each.lead });
      comments = '';
    }
    if (removed.has(member) && !moved.has(member) && item.lead.includes('\n'))
      comments += item.lead.trimEnd();
  }
  result.push(...inserted(items.length));

  if (!isTall && outgrowsLine(container, result, insertions)) return onOwnLines(container, result);

  const hasLastComma = members.hasTrailingComma || (isTall && items.length === 0);
  const parts = result.flatMap(({ lead, body, trail }, index): Part[] => [
    lead.trim() || lead.includes('\n') ? lead : index === 0 ? (padding ?? '') : ' ',
    body,
    index < result.length - 1 || hasLastComma ? ',' : '',
    trail,
  ]);
  const end = items.length === 0 && !closing.trim() && !isTall ? (padding ?? '') : closing;
  const all = [opening, ...parts, comments, end];
  const isEmpty = all.every((part) => typeof part === 'string' && !part.trim());
  return { start: container.getStart(), end: container.end, parts: bracketed(container, isEmpty ? [] : all) };
}

function addArgument(call: ts.CallExpression, insertions: Insertion[]): Splice {
  const last = call.arguments.at(-1);
  const end = last?.end ?? call.arguments.pos;
  return {
    start: end,
    end,
    parts: [`${last ? ', ' : ''}{ ${insertions.map(({ content }) => content).join(', ')} }`],
  };
}

/** Whether a list on one line, with no comment in it, gets too long for it by what is added. */
function outgrowsLine(container: ts.Node, items: Item[], insertions: Insertion[]): boolean {
  const { text } = container.getSourceFile();
  const added = insertions.map(({ content }) => (typeof content === 'string' ? `${content}, ` : '')).join('');
  const lineEnd = text.indexOf('\n', container.getStart());
  const width = lineEnd - lineStart(text, container.getStart());
  const isPlain =
    lineEnd >= container.end && !added.includes('\n') && items.every(({ lead }) => !lead.trim());
  return (
    isPlain && !container.getText().includes('*/') && width <= LINE_WIDTH && width + added.length > LINE_WIDTH
  );
}

function onOwnLines(container: ts.Node, items: Item[]): Splice {
  const { indent, trailingCommas } = detectStyle([container.getSourceFile().text]);
  const margin = `\n${indentationOf(container)}`;
  const lines = items.flatMap(({ body }, index) => [
    margin + indent,
    body,
    index < items.length - 1 || trailingCommas ? ',' : '',
  ]);
  return { start: container.getStart(), end: container.end, parts: bracketed(container, [...lines, margin]) };
}

function bracketed(container: ts.Node, parts: Part[]): Part[] {
  return ts.isArrayLiteralExpression(container) ? ['[', ...parts, ']'] : ['{', ...parts, '}'];
}

function readItems(container: ts.Node): { opening: string; items: Item[]; closing: string } {
  const { text } = container.getSourceFile();
  const members = membersOf(container);
  const starts = [...members.map((member) => member.getStart()), container.end - 1];
  const ends = [container.getStart() + 1, ...members.map((member) => member.end)];
  const gaps = starts.map((start, index) => {
    const gap = text
      .slice(ends[index], start)
      .replace(/^((?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[\s\S])*\*\/)*),/, '$1');
    const trail = LINE_END_COMMENT.exec(gap)?.[0] ?? '';
    return { trail, lead: gap.slice(trail.length) };
  });
  const items = members.map((member, index) => ({
    lead: gaps[index]?.lead ?? '',
    body: { start: member.getStart(), end: member.end },
    trail: gaps[index + 1]?.trail ?? '',
  }));
  return { opening: gaps[0]?.trail ?? '', items, closing: gaps.at(-1)?.lead ?? '' };
}
