// Walks a value's old tree, its new tree and its source side by side, down to the smallest thing that differs.
import * as sdk from '@tandem/agents-sdk';
import { ts } from 'ts-morph';
import {
  type CallValue,
  type FunctionValue,
  fingerprint,
  isPlainFunction,
  type LiteralValue,
  type SourceValue,
} from '../../generate/index.ts';
import { replaceNode, splice } from '../source/changes.ts';
import { at, outermost, type Site } from '../source/site.ts';
import { importedName, isSdkImport } from '../source/sources.ts';
import { indentationOf, isFunction, isPlainData } from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { evaluated, patchList } from './list.ts';
import { addProperty, patchObject } from './object.ts';
import { patchReference } from './reference.ts';
import { patchSchema } from './schema.ts';
import { patchText } from './text.ts';
import { patchZod } from './zod.ts';

/** `before` is `undefined` where the source spells out what the definition leaves unsaid. */
export function patchValue(
  editor: Editor,
  site: Site,
  before: SourceValue | undefined,
  after: SourceValue,
): void {
  if (before && fingerprint(before) === fingerprint(after)) return;
  editor.attempt(
    () => patchInPlace(editor, site, before, after),
    () => editor.replace(outermost(editor.sources, site), after),
  );
}

function patchInPlace(editor: Editor, site: Site, before: SourceValue | undefined, after: SourceValue): void {
  const found = editor.follow(site);
  const old = before?.type === after.type ? before : undefined;
  if (found.unset) addProperty(editor, found.unset.object, found.unset.key, after);
  else if (after.type === 'reference') patchReference(editor, site, old as typeof after | undefined, after);
  else if (after.type === 'list') patchList(editor, site, old as typeof after | undefined, after);
  else if (after.type === 'schema' && old) patchSchema(editor, site, old as typeof after, after);
  else if (after.type === 'call' && old) patchCall(editor, site, old as typeof after, after);
  else if (after.type === 'function' && isFunction(found.node)) patchFunction(editor, found, after);
  else if (after.type === 'object' && ts.isObjectLiteralExpression(found.node)) {
    patchObject(editor, [found], old as typeof after | undefined, after);
  } else patchScalar(editor, found, before, after);
}

function patchScalar(editor: Editor, site: Site, before: SourceValue | undefined, after: SourceValue): void {
  const [oldText, newText] = [before, after].map((each) => each && 'value' in each && each.value);
  const table = sdkTable(editor, site.node);
  if (table && after.type === 'literal') patchSdkConstant(editor, site, table, after);
  else if (typeof oldText === 'string' && typeof newText === 'string' && after.type !== 'pattern') {
    patchText(editor, site, oldText, newText, after.path);
  } else if (table || isPlainData(site.node)) editor.replace(site, after);
  else editor.block(site, after.path);
}

/** The SDK's table of constants that `Table.NAME` reads. */
function sdkTable(editor: Editor, node: ts.Node): object | undefined {
  const binding = ts.isPropertyAccessExpression(node) && editor.sources.declarationOf(node.expression);
  return binding && isSdkImport(binding) ? Reflect.get(sdk, importedName(binding)) : undefined;
}

/** A constant of the SDK gives way to another of its table, if one has the value. */
function patchSdkConstant(editor: Editor, site: Site, table: object, after: LiteralValue): void {
  const { name } = site.node as ts.PropertyAccessExpression;
  const keys = Object.entries(table).flatMap(([key, value]) => (value === after.value ? key : []));
  const key = keys.find((each) => each.split('_')[0] === name.text.split('_')[0]) ?? keys[0];
  if (key) editor.change(site, after.path, replaceNode(name, key));
  else editor.replace(site, after);
}

function patchFunction(editor: Editor, site: Site, after: FunctionValue): void {
  const { node } = site;
  const code = isPlainFunction(after.value) ? after.value : undefined;
  const [head = '', async, star, name] = /^(async\s+)?function\s*(\*?)\s*([\w$]*)\s*/.exec(code ?? '') ?? [];
  if (ts.isMethodDeclaration(node)) {
    const key = node.name.getText();
    const method = `${async ? 'async ' : ''}${star}${key}${code?.slice(head.length)}`;
    const isSame = head === `${async ? 'async ' : ''}function${star} ` && !name;
    const text = isSame ? method : `${key}: ${editor.printer.print(after, node, '')}`;
    editor.change(site, after.path, replaceNode(node, text));
  } else if (!ts.isFunctionDeclaration(node)) editor.replace(site, after);
  else if (code && name === node.name?.text) {
    const start = node.getStart() + (/^export\s+(default\s+)?/.exec(node.getText())?.[0].length ?? 0);
    editor.change(site, after.path, splice(node, start, node.end, code));
  } else
    editor.block(
      site,
      after.path,
      `The new code is not a function named "${node.name?.text}", as this one is.`,
    );
}

/** A builder that stands inside another's config takes the config, which may also be given without it. */
function patchCall(editor: Editor, site: Site, before: CallValue, after: CallValue): void {
  if (after.on !== 'sdk' || after.name === 'preview') {
    patchZod(editor, site, before, after);
    return;
  }
  if (after.name === 'loadSkills') {
    patchSkillRules(editor, site, before, after);
    return;
  }
  const found = editor.follow(site);
  const [old, next] = [before.args[0], after.args[0]];
  const argument = editor.sources.isCallOf(found.node, after.name) && found.node.arguments[0];
  if (!next) return;
  if (argument) patchValue(editor, at(found, argument), old, next);
  else if (after.name !== 'headers') patchValue(editor, site, old, next);
  else if (old?.type === 'object' && next.type === 'object') {
    patchValue(editor, site, old.entries.get('schema'), next.entries.get('schema') ?? next);
  }
}

/** The skills themselves are files. The call only has rules for those that their folders cannot hold as they are. */
function patchSkillRules(editor: Editor, site: Site, before: CallValue, after: CallValue): void {
  const found = evaluated(editor, site);
  const { node } = found;
  if (!editor.sources.isCallOf(node, 'loadSkills')) return;
  const [folder, rules] = node.arguments;
  const next = after.args[1];
  if (rules && next) patchValue(editor, at(found, rules), before.args[1], next);
  else if (folder) {
    const text = next ? `, ${editor.printer.print(next, node, indentationOf(node))}` : '';
    editor.change(found, after.path, splice(node, folder.end, (rules ?? folder).end, text));
  }
}
