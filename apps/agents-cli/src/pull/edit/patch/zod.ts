import { ts } from 'ts-morph';
import { type CallValue, fingerprint, type SourceValue } from '../../generate/index.ts';
import { insertText, replaceNode, splice } from '../source/changes.ts';
import { at, type Site } from '../source/site.ts';
import { specifierOf } from '../source/sources.ts';
import {
  descendants,
  indentationOf,
  isFunction,
  isMethodCall,
  isShorthand,
  unwrap,
} from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { patchObject } from './object.ts';
import { patchValue } from './value.ts';

/** These give a schema of another class, which no longer has methods such as `min`. */
const WRAPPERS = new Set([
  'optional',
  'nullable',
  'nullish',
  'default',
  'transform',
  'catch',
  'readonly',
  'pipe',
]);
const NOTES = new Set(['describe', 'meta', 'preview']);

/** One call of the author's chain. */
interface Link {
  name: string;
  site: Site & { node: ts.CallExpression };
}

export function patchZod(editor: Editor, site: Site, before: CallValue, after: CallValue): void {
  const [[oldBase, ...old], [newBase, ...next]] = [callsOf(before), callsOf(after)];
  const links = linksOf(editor, site);
  const linkFor = ({ name }: CallValue): Link | undefined => links.findLast((link) => link.name === name);
  const changed = old.filter((call) => !next.some((other) => isSameCall(call, other)));
  if (
    !oldBase ||
    oldBase.name !== newBase?.name ||
    !changed.every(linkFor) ||
    !fitsBase(links, oldBase, newBase)
  ) {
    const found = editor.follow(site);
    if (isOnlyZod(editor, found.node)) editor.replace(found, after);
    else editor.block(found, after.path);
    return;
  }

  patchBase(editor, links, oldBase, newBase);
  for (const call of changed) {
    const link = linkFor(call);
    const successor = next.find(({ name }) => name === call.name);
    if (link && successor) patchArguments(editor, link, call, successor);
    else if (link) removeLink(editor, link, after);
  }
  for (const call of next.filter(({ name }) => !old.some((each) => each.name === name))) {
    if (call.name !== 'optional' || !linkFor(call)) addLink(editor, site, call);
  }
}

/** The calls of a chain, from the innermost. `preview` counts as a method of what it wraps. */
function callsOf(value: SourceValue | undefined): CallValue[] {
  if (value?.type !== 'call') return [];
  if (value.on === 'sdk') return [...callsOf(value.args[0]), { ...value, args: [] }];
  return [...(value.on === 'zod' ? [] : callsOf(value.on)), value];
}

function isSameCall(left: CallValue, right: CallValue): boolean {
  return left.name === right.name && left.args.map(fingerprint).join() === right.args.map(fingerprint).join();
}

function linksOf(editor: Editor, start: Site): Link[] {
  const site = editor.follow(start);
  const { node } = site;
  const inner = innerOf(editor, node);
  if (!inner || !ts.isCallExpression(node)) return [];
  const name = isMethodCall(node) ? node.expression.name.text : 'preview';
  return [...linksOf(editor, at(site, inner)), { name, site: { ...site, node } }];
}

function innerOf(editor: Editor, node: ts.Node): ts.Node | undefined {
  if (editor.sources.isCallOf(node, 'preview')) return node.arguments[0];
  return isMethodCall(node) ? node.expression.expression : undefined;
}

/** Whether the author's chain starts with a call whose arguments can take the change. */
function fitsBase([base, ...methods]: Link[], before: CallValue, after: CallValue): boolean {
  if (isSameCall(before, after)) return true;
  if (methods.some(({ name }) => ['partial', 'required', 'merge', 'and', 'or', 'array'].includes(name)))
    return false;
  return base?.name === after.name || (/object$/i.test(base?.name ?? '') && /object$/i.test(after.name));
}

function patchBase(editor: Editor, links: Link[], before: CallValue, after: CallValue): void {
  const [base] = links;
  const [old, next] = [before.args[0], after.args[0]];
  if (!base || isSameCall(before, after)) return;
  const shapes = [base, ...links.filter(({ name }) => name === 'extend')].map(({ site }) =>
    editor.follow(at(site, site.node.arguments[0] ?? site.node)),
  );
  if (
    old?.type === 'object' &&
    next?.type === 'object' &&
    shapes.every(({ node }) => ts.isObjectLiteralExpression(node))
  ) {
    patchObject(editor, shapes, old, next);
  } else patchArguments(editor, base, before, after);
}

function patchArguments(editor: Editor, { site }: Link, before: CallValue, after: CallValue): void {
  for (const [index, value] of after.args.entries()) {
    const argument = site.node.arguments[index];
    if (argument) patchValue(editor, at(site, argument), before.args[index], value);
    else editor.block(site, after.path);
  }
}

function removeLink(editor: Editor, { site }: Link, { path }: CallValue): void {
  const { node } = site;
  const inner = innerOf(editor, node) ?? node;
  const kept = { start: inner.getStart(), end: inner.end };
  editor.change(site, path, isMethodCall(node) ? splice(node, inner.end, node.end) : replaceNode(node, kept));
}

/** At the place of use, so that a schema which others share stays as it is. */
function addLink(editor: Editor, site: Site, call: CallValue): void {
  let node = unwrap(site.node);
  if (isShorthand(node))
    editor.change(site, call.path, insertText(node, node.getStart(), `${node.getText()}: `));
  if (call.name === 'preview') {
    const name = editor.printer.sdk('preview', node);
    editor.change(
      site,
      call.path,
      replaceNode(node, `${name}(`, { start: node.getStart(), end: node.end }, ')'),
    );
    return;
  }
  const isConstraint = !WRAPPERS.has(call.name) && !NOTES.has(call.name);
  for (let inner = innerOf(editor, node); inner; inner = innerOf(editor, node)) {
    const name = isMethodCall(node) ? node.expression.name.text : 'preview';
    if (call.name === 'describe' || !(NOTES.has(name) || (isConstraint && WRAPPERS.has(name)))) break;
    node = inner;
  }
  const values = call.args.map((value) => editor.printer.print(value, node, indentationOf(node)));
  editor.change(site, call.path, insertText(node, node.end, `.${call.name}(${values.join(', ')})`));
}

/** Whether the expression has Zod's calls and plain values, and no refinement, comment or name of the author's. */
function isOnlyZod(editor: Editor, root: ts.Node): boolean {
  const { text } = root.getSourceFile();
  return descendants(root).every((node) => {
    if (isFunction(node) || (node.pos > root.getStart() && text.slice(node.pos, node.getStart()).trim()))
      return false;
    if (!ts.isIdentifier(node) || ((node.parent as ts.NamedDeclaration).name === node && !isShorthand(node)))
      return true;
    return (
      /^zod\b/.test(specifierOf(editor.sources.declarationOf(node)) ?? '') ||
      editor.sources.isCallOf(node.parent, 'preview')
    );
  });
}
