import type { Path } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import { json, literal } from '../../generate/values.ts';
import { splice } from '../source/changes.ts';
import { at, type Site } from '../source/site.ts';
import { isMethodCall } from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { fileReadBy } from './file-read.ts';
import { escapeIn, rewriteLiteral } from './string-literal.ts';
import { patchValue } from './value.ts';

/** A stretch of a text that comes from one place in the source. */
export interface Piece {
  site: Site;
  /** Unknown for code that would have to be run. */
  text?: string;
  /** Absent for such code. */
  write?(text: string): void;
  /** Set for a value that is put into the text by name, unlike the text's own words. */
  isNamed?: boolean;
  isFile?: boolean;
}

/** The literals, files and code that the expression joins into a text, in order. */
export function piecesOf(editor: Editor, site: Site, path: Path): Piece[] {
  const { node } = site;
  const inner = (part: ts.Node): Piece[] => {
    const found = editor.follow(at(site, part));
    const isNamed = found.node.parent !== part.parent;
    return piecesOf(editor, found, path).map((piece) => (isNamed ? { ...piece, isNamed } : piece));
  };
  const own = (part: ts.LiteralLikeNode): Piece => ({
    site,
    text: part.text,
    write: (text) => editor.change(site, path, rewriteLiteral(part, text)),
  });

  if (ts.isStringLiteralLike(node)) return [own(node)];
  if (ts.isNumericLiteral(node)) return [numberPiece(editor, site, node, path)];
  if (ts.isTemplateExpression(node)) {
    const interpolated = ({ expression, literal: next }: ts.TemplateSpan): Piece[] => {
      if (!isMethodCall(expression, 'toTemplate'))
        return inner(expression).map((piece) => ({ ...piece, isNamed: true }));
      const write = (text: string): void =>
        editor.change(
          site,
          path,
          splice(
            node,
            expression.pos - 2,
            next.getStart() + 1,
            escapeIn(next, text).replace(/^\{|\$$/g, '\\$&'),
          ),
        );
      return [{ site, write }];
    };
    return [
      own(node.head),
      ...node.templateSpans.flatMap((span) => [...interpolated(span), own(span.literal)]),
    ];
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return [...inner(node.left), ...inner(node.right)];
  }
  if (isMethodCall(node, 'toTemplate'))
    return [{ site, write: (text) => editor.replace(site, literal(text, path)) }];
  if (isMethodCall(node, 'trim', 'trimStart', 'trimEnd', 'toString')) {
    const pieces = piecesOf(editor, editor.follow(at(site, node.expression.expression)), path);
    return trimmed(pieces, node.expression.name.text);
  }
  return [linesPiece(editor, site, path) ?? filePiece(editor, site, path) ?? { site }];
}

function numberPiece(editor: Editor, site: Site, node: ts.NumericLiteral, path: Path): Piece {
  const write = (text: string): void =>
    String(Number(text)) === text
      ? editor.replace(site, literal(Number(text), path))
      : editor.block(site, path);
  return { site, text: node.text, write };
}

/** The white space that the method takes off is no part of the text, and stays in the source. */
function trimmed(pieces: Piece[], method: string): Piece[] {
  return pieces.map((piece, index) => {
    const { text, write } = piece;
    if (text === undefined || method === 'toString') return piece;
    const lead =
      index === 0 && method !== 'trimEnd' ? text.slice(0, text.length - text.trimStart().length) : '';
    const rest = text.slice(lead.length);
    const kept = index === pieces.length - 1 && method !== 'trimStart' ? rest.trimEnd() : rest;
    return { ...piece, text: kept, write: write && ((next) => write(lead + next + rest.slice(kept.length))) };
  });
}

/** `['one', 'two'].join('\n')` is edited as the list that it is. */
function linesPiece(editor: Editor, site: Site, path: Path): Piece | undefined {
  if (!isMethodCall(site.node, 'join')) return undefined;
  const [separator] = site.node.arguments;
  const array = editor.follow(at(site, site.node.expression.expression));
  if (!separator || !ts.isStringLiteralLike(separator) || !ts.isArrayLiteralExpression(array.node))
    return undefined;
  const elements = array.node.elements.map((element) => editor.follow(at(array, element)).node);
  if (separator.text.trim() === '' && !separator.text.includes('\n')) return undefined;
  if (!elements.every(ts.isStringLiteralLike)) return undefined;
  const lines = elements.map((element) => element.text);
  return {
    site,
    text: lines.join(separator.text),
    write: (text) => patchValue(editor, array, json(lines, path), json(text.split(separator.text), path)),
  };
}

function filePiece(editor: Editor, site: Site, path: Path): Piece | undefined {
  const file = fileReadBy(editor.sources, site);
  const text = file && editor.sources.workspace.read(file);
  // An edit to the file was tried before the user chose to overwrite, and it changed something else too.
  if (!file || text === undefined || editor.isOverwritten(path)) return undefined;
  // A helper that reads files serves many, and its argument tells them apart.
  const reader = {
    ...site,
    hops: site.hops.filter(({ isCall }) => !isCall),
    depth: Number.POSITIVE_INFINITY,
  };
  return {
    site,
    text,
    isFile: true,
    write: (next) => editor.change(reader, path, { kind: 'write', path: file, text: next }),
  };
}
