import { ts } from 'ts-morph';
import type { ObjectValue, ReferenceValue, SourceValue } from '../../generate/index.ts';
import { list, literal, object } from '../../generate/values.ts';
import { insertText, splice } from '../source/changes.ts';
import { at, outermost, propertiesOf, type Site } from '../source/site.ts';
import { indentationOf, isMethodCall, isShorthand, unwrap } from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { patchObject } from './object.ts';

/** Points the expression at another component, or changes the options that `.with()` gives it. */
export function patchReference(
  editor: Editor,
  site: Site,
  before: ReferenceValue | undefined,
  after: ReferenceValue,
): void {
  const own = outermost(editor.sources, site);
  if (before?.target.kind !== after.target.kind || before.target.id !== after.target.id) {
    const found = editor.follow(site);
    if (ts.isConditionalExpression(found.node) || isMethodCall(found.node)) editor.block(found, after.path);
    else editor.replace(own, after);
    return;
  }

  const use = editor.follow(site);
  const argument = optionsOf(editor, use);
  const none = object([], after.path);
  if (!argument) {
    const { node } = own;
    const options = editor.printer.print(after.options ?? none, node, indentationOf(node));
    if (isMethodCall(use.node, 'with') || isShorthand(node)) editor.replace(own, after);
    else editor.change(own, after.path, insertText(node, node.end, `.with(${options})`));
  } else if (!ts.isObjectLiteralExpression(argument.node)) editor.block(argument, after.path);
  else if (
    !after.options &&
    isMethodCall(use.node, 'with') &&
    unwrap(use.node.arguments[0] ?? use.node) === argument.node
  ) {
    editor.change(use, after.path, splice(use.node, use.node.expression.expression.end, use.node.end));
  } else {
    const inForm = authorsForm(editor, argument);
    patchObject(editor, [argument], inForm(before.options ?? none), inForm(after.options ?? none));
  }
}

/** The options of `x.with({…})`, of `agentMcp({…})`, or of the plain object that those give. */
function optionsOf(editor: Editor, use: Site): Site | undefined {
  const { node } = use;
  if (ts.isObjectLiteralExpression(node)) return use;
  const argument =
    (isMethodCall(node, 'with') || editor.sources.isCallOf(node, 'agentMcp')) && node.arguments[0];
  return argument ? editor.follow(at(use, argument)) : undefined;
}

/** Approval can be asked for in several ways. This says options in the way that the author has chosen. */
function authorsForm(editor: Editor, options: Site): (value: ObjectValue) => ObjectValue {
  const property = (key: string): Site | undefined =>
    propertiesOf(editor.sources, options, key).at(-1)?.value;
  if (property('toolPolicies')) return withPolicies;
  return property('selectedTools') ? withApprovalsInSelection : (value) => value;
}

function withPolicies(options: ObjectValue): ObjectValue {
  const entries = [...options.entries].map(([key, value]): [string, SourceValue] =>
    key === 'needsApproval'
      ? ['toolPolicies', object([['*', object([[key, value]], value.path)]], value.path)]
      : [key, value],
  );
  return object(entries, options.path);
}

function withApprovalsInSelection(options: ObjectValue): ObjectValue {
  const [selected, policies] = [options.entries.get('selectedTools'), options.entries.get('toolPolicies')];
  if (selected?.type !== 'list' || policies?.type !== 'object') return options;
  const rest = new Map(policies.entries);
  const selection = list(selected.items, selected.path, (item) => {
    const name = item.type === 'literal' ? String(item.value) : '';
    const policy = rest.get(name);
    if (policy?.type !== 'object' || policy.entries.size === 0) return item;
    rest.delete(name);
    return object([['name', literal(name, item.path)], ...policy.entries], policy.path);
  });
  const entries = new Map(options.entries).set('selectedTools', selection);
  if (rest.size > 0) entries.set('toolPolicies', object(rest, policies.path));
  else entries.delete('toolPolicies');
  return object(entries, options.path);
}
