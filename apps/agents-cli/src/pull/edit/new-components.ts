import { join } from 'node:path';
import { ts } from 'ts-morph';
import {
  type Component,
  generateComponent,
  generateEnvironments,
  keyOf,
  referencesIn,
  type Style,
} from '../generate/index.ts';
import { KINDS } from '../generate/kinds/index.ts';
import { reference } from '../generate/values.ts';
import { type Declarations, EAGER_KINDS } from './components/declarations.ts';
import type { Printer } from './patch/printer.ts';
import { applyChanges, type Change, insertBefore } from './source/changes.ts';
import { memberIndentation, membersOf } from './source/members.ts';
import { expressionOf, identifiersIn } from './source/references.ts';
import type { Sources } from './source/sources.ts';
import { descendants, keyText, topStatement } from './source/syntax.ts';

/** A new component that is declared in an existing file. */
interface Guest {
  component: Component;
  path: string;
  name: string;
  text: string;
  /** The variables that have to be declared before it. */
  needs: string[];
}

export interface NewSource {
  files: Map<string, string>;
  guests: Guest[];
  changes: Change[];
}

/** Prints each new component that has been named, and each that those name in turn. It changes nothing yet. */
export function printNewComponents(
  sources: Sources,
  names: Declarations,
  printer: Printer,
  style: Style,
): NewSource {
  const { root } = sources.workspace;
  const result: NewSource = { files: new Map(), guests: [], changes: [] };
  for (const key of names.created.keys()) {
    const component = names.components.get(key);
    if (!component) continue;
    const { file, name } = names.declarationOf(component);
    const path = join(root, file);
    const host = sources.file(path);
    if (host && !result.guests.some((guest) => guest.path === path && guest.name === name)) {
      const call = printer.component(component, host, '');
      const text = `export const ${name} = ${call}${printer.styleAt(host).semicolons ? ';' : ''}`;
      const eager = referencesIn(component.config).filter(
        ({ kind }) => EAGER_KINDS.has(kind) || component.kind === 'agent',
      );
      const needs = eager.map((each) => printer.print(reference(each, []), host, ''));
      result.guests.push({ component, path, name, text, needs });
    } else if (!host && !result.files.has(path))
      result.files.set(path, generateComponent(component, names, style));
  }
  addToEnvironments(sources, names, printer, style, result);
  return result;
}

/** New credentials join the development environment, which the first of them brings. */
function addToEnvironments(
  sources: Sources,
  names: Declarations,
  printer: Printer,
  style: Style,
  result: NewSource,
): void {
  const { workspace } = sources;
  const all = [...names.components.values()].filter(({ kind }) => kind === 'credential');
  const created = all.filter((each) => names.created.has(keyOf(each)));
  const folder = join(workspace.root, 'environments');
  const isOwnFile = (each: Component): boolean =>
    result.files.has(join(workspace.root, names.declarationOf(each).file));
  if (created.length === 0 || !created.every(isOwnFile)) return;
  if (!workspace.sourcePaths().some((path) => path.startsWith(folder))) {
    if (created.length < all.length) return;
    for (const [file, text] of generateEnvironments(names, style))
      result.files.set(join(workspace.root, file), text);
    return;
  }
  const file = sources.file(join(folder, 'development.env.ts'));
  const container = (file ? descendants(file) : [])
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => keyText(name) === 'credentials')?.initializer;
  if (!container || !ts.isObjectLiteralExpression(container)) return;
  for (const each of created) {
    const value = printer.print(reference(each, []), container, memberIndentation(container));
    const content = `${printer.key(each.id, container)}: ${value}`;
    result.changes.push({ kind: 'insert', container, index: membersOf(container).length, content });
  }
}

/** Adds the files, and declares each guest before its first use. The edits that use them have been made. */
export function addNewComponents(sources: Sources, { files, guests }: NewSource): void {
  for (const [path, text] of files) sources.workspace.set(path, text);
  const kinds = Object.keys(KINDS);
  const usersFirst = guests.toSorted(
    (left, right) => kinds.indexOf(right.component.kind) - kinds.indexOf(left.component.kind),
  );
  for (const { path, name, text, needs } of usersFirst) {
    const file = sources.file(path);
    if (!file) continue;
    const indexOf = (node: ts.Node): number => file.statements.indexOf(topStatement(node) as ts.Statement);
    const uses = (identifiersIn(file).get(name) ?? []).filter((each) => expressionOf(each) === each);
    const needed = needs.flatMap((each) => sources.bindingsIn(file).get(each) ?? []);
    const index = Math.max(
      Math.min(file.statements.length - 1, ...uses.map(indexOf)),
      ...needed.map((node) => indexOf(node) + 1),
    );
    const next = file.statements[index] ?? file.endOfFileToken;
    applyChanges(sources.workspace, [insertBefore(next, text)]);
  }
}
