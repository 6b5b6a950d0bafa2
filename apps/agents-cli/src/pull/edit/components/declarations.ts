import { join, relative, sep } from 'node:path';
import { ts } from 'ts-morph';
import { type ComponentKey, type Declaration, keyOf, Names, referencesIn } from '../../generate/index.ts';
import { freeName, variableName } from '../../generate/names.ts';
import type { Refusal } from '../patch/editor.ts';
import { type Change, insertBefore, insertText, replaceNode } from '../source/changes.ts';
import { expressionOf, findReferences, identifiersIn } from '../source/references.ts';
import type { Sources } from '../source/sources.ts';
import {
  excerptOf,
  indentationOf,
  isExported,
  isFunction,
  topStatement,
  withWrappers,
} from '../source/syntax.ts';
import { holderOf, type Locator } from './locator.ts';
import type { Components, Pair } from './pairs.ts';

/** What a config needs at once, since it cannot name them in a lazy list. */
export const EAGER_KINDS = new Set(['credential', 'contextConfig', 'functionDefinition', 'statusComponent']);

/**
 * The names of existing components as well as new ones. An existing one is looked for only when it is named,
 * and is then exported if need be, or moved out into a constant if it was written inline.
 */
export class Declarations extends Names {
  /** The new components that have been given a name. */
  readonly created = new Map<string, ComponentKey>();
  /** Components that had to be named, and cannot be. */
  readonly unnameable = new Map<string, Refusal>();
  /** The names of the constants that are added to existing files. */
  readonly variables = new Set<string>();
  readonly #sources: Sources;
  readonly #locator: Locator;
  readonly #pairs: Map<string, Pair>;
  readonly #hubs: Set<string>;
  readonly #exports = new Map<ts.Node, Declaration>();
  readonly #hoisted = new Map<ts.Node, string>();
  readonly #homes = new Map<string, string | undefined>();
  readonly #guests = new Set<string>();

  constructor(components: Components, pairs: Map<string, Pair>, sources: Sources, locator: Locator) {
    super(components);
    this.#sources = sources;
    this.#locator = locator;
    this.#pairs = pairs;
    this.#hubs = hubsOf(pairs);
    for (const path of sources.workspace.sourcePaths()) this.reserveFile(this.relativePath(path));
  }

  relativePath(path: string): string {
    return relative(this.#sources.workspace.root, path).replaceAll(sep, '/');
  }

  override declarationOf(key: ComponentKey): Declaration {
    const node = this.nodeOf(key);
    if (node) return this.#export(key, node);
    if (this.#pairs.has(keyOf(key))) return super.declarationOf(key);

    const declaration = super.declarationOf(key);
    const isAlias = [...this.#exports.values()].includes(declaration);
    if (isAlias || this.created.has(keyOf(key))) return declaration;
    this.created.set(keyOf(key), key);
    const home = this.#guests.has(JSON.stringify(declaration)) ? undefined : this.#homeOf(key);
    const file = home && this.#sources.file(home);
    if (!file) return declaration;
    const guest = { file: this.relativePath(file.fileName), name: this.#freeName(file, declaration.name) };
    this.seed(key, guest);
    return guest;
  }

  /** The expression that gives an existing component. */
  nodeOf(key: ComponentKey): ts.Node | undefined {
    const origin = this.#pairs.get(keyOf(key))?.origin;
    return origin && this.#locator.expressionOf(origin)?.node;
  }

  /** The variable that holds an existing component in its own file. */
  localName(key: ComponentKey, node: ts.Node): string {
    const holder = holderOf(node);
    if (holder && ts.isVariableDeclaration(holder)) return holder.name.getText();
    if (!this.#isMovable(key, node)) return key.id;
    const name = this.#hoisted.get(node) ?? this.#freeName(node.getSourceFile(), variableName(key.id, key));
    this.#hoisted.set(node, name);
    return name;
  }

  /** The new constants and exports that the names given so far rely on. */
  changes(end: string): Change[] {
    const exports = [...this.#exports.keys()].filter(
      (node) => !this.#hoisted.has(node) && !this.#exportedName(node),
    );
    // An inner component ends before the one around it, and has to be declared before it.
    const hoisted = [...this.#hoisted].sort(([left], [right]) => left.end - right.end);
    return [
      ...exports.map((node) => insertText(node, topStatement(node).getStart(), 'export ')),
      ...hoisted.flatMap(([node, name]) => {
        const text = node.getText();
        // A line of a template or of a function that is sent as text means something else when it moves.
        const outdent = /`|\bexecute\b/.test(text) ? '' : indentationOf(node);
        const inside = { start: node.getStart() + 1, end: node.end, outdent };
        const head = `${this.#exports.has(node) ? 'export ' : ''}const ${name} = ${text.charAt(0)}`;
        return [insertBefore(topStatement(node), head, inside, end), replaceNode(node, name)];
      }),
    ];
  }

  #export(key: ComponentKey, node: ts.Node): Declaration {
    const isReachable = this.#isMovable(key, node);
    const declaration = this.#exports.get(node) ?? {
      file: this.relativePath(node.getSourceFile().fileName),
      name: (isReachable && this.#exportedName(node)) || this.localName(key, node),
    };
    if (isReachable) this.#exports.set(node, declaration);
    return declaration;
  }

  #exportedName(node: ts.Node): string | undefined {
    const holder = holderOf(node);
    if (!holder || ts.isExportAssignment(holder)) return holder && 'default';
    if (isExported(topStatement(holder))) return holder.name.getText();
    const link = findReferences(this.#sources, holder).links.find(
      (each) => each.getSourceFile() === node.getSourceFile(),
    );
    return link && (ts.isExportSpecifier(link) ? link.name.text : 'default');
  }

  /** Whether the expression means the same at the top of its file: only lazy lists may be around it. */
  #isMovable(key: ComponentKey, node: ts.Node): boolean {
    const scope = ts.findAncestor(
      withWrappers(node).parent,
      (each) => ts.isBlock(each) || (isFunction(each) && each.parameters.length > 0),
    );
    if (!scope && this.#sources.workspace.contains(node.getSourceFile().fileName)) return true;
    if (!scope && this.#exportedName(node)) return true;
    const reason = `"${key.id}" is now needed elsewhere, but \`${excerptOf(node)}\` has no name there. Declare it as a constant at the top of a file.`;
    this.unnameable.set(keyOf(key), { node, reason });
    return false;
  }

  /** A new component is declared in an existing file where importing from that file would come full circle. */
  #homeOf(key: ComponentKey): string | undefined {
    if (this.#homes.has(keyOf(key))) return this.#homes.get(keyOf(key));
    this.#homes.set(keyOf(key), undefined);
    const index = join(this.#sources.workspace.root, 'index.ts');
    const { config } = this.components.get(keyOf(key)) ?? {};

    const homes = (config ? referencesIn(config) : []).flatMap((target) => {
      const file = this.nodeOf(target)?.getSourceFile().fileName;
      if (!file) return this.#homeOf(target) ?? [];
      return file === index || (EAGER_KINDS.has(target.kind) && this.#hubs.has(file)) ? file : [];
    });
    const home = homes.includes(index) ? index : homes[0];
    this.#homes.set(keyOf(key), home);
    return home;
  }

  #freeName(file: ts.SourceFile, wanted: string): string {
    const place = (name: string): string => JSON.stringify({ file: this.relativePath(file.fileName), name });
    const isBound = (name: string): boolean =>
      identifiersIn(file)
        .get(name)
        ?.some((each) => expressionOf(each) === each || this.#sources.bindingOf(name, each)) ?? false;
    const name = freeName(wanted, (each) => isBound(each) || this.#guests.has(place(each)));
    this.#guests.add(place(name));
    this.variables.add(name);
    return name;
  }
}

/** The files that make a project, agent or sub-agent, and so import what those use. */
export function hubsOf(pairs: Map<string, Pair>): Set<string> {
  const hubs = [...pairs.values()].filter(({ after }) =>
    ['project', 'agent', 'subAgent'].includes(after.kind),
  );
  return new Set(hubs.flatMap(({ origin }) => origin.frames.map(({ path }) => path)));
}
