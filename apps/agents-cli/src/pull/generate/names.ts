import { posix } from 'node:path';
import { slug } from '@tandem/agents-core/definition';
import { findShared } from './components.ts';
import { KINDS } from './kinds/index.ts';
import { isPortableFileName, isReservedWord } from './reserved-names.ts';
import { type Component, type ComponentKey, keyOf } from './tree.ts';

export interface Declaration {
  file: string;
  /** The name under which `file` exports it, or `default`. */
  name: string;
}

const MAX_STEM_LENGTH = 60;
/** What generated files import. A variable with such a name would force an alias on the SDK's. */
const IMPORTED = new Set([
  ...Object.keys(KINDS),
  'exactSchema',
  'fetchDefinition',
  'loadSkills',
  'preview',
  'z',
]);

/** The one resolver of files and variable names. Seed it with what is on disk before asking it anything. */
export class Names {
  readonly components: Map<string, Component>;
  readonly #shared: Map<string, Component>;
  readonly #declarations = new Map<string, Declaration>();
  readonly #seeded = new Set<string>();
  /** In lower case and without extensions, since some systems and every import ignore those. */
  readonly #takenFiles = new Set<string>();

  constructor(components: Map<string, Component>) {
    this.components = components;
    this.#shared = findShared(components);
  }

  /** A file that exists, so that no new component gets its path. */
  reserveFile(file: string): void {
    this.#takenFiles.add(withoutExtension(file).toLowerCase());
  }

  /** A component that is declared already. */
  seed(key: ComponentKey, declaration: Declaration): void {
    this.#declarations.set(keyOf(key), declaration);
    this.#seeded.add(keyOf(key));
    this.reserveFile(declaration.file);
  }

  /** Where the component is declared. One that was not seeded gets a free file and name, and keeps them. */
  declarationOf(key: ComponentKey): Declaration {
    const original = this.#shared.get(keyOf(key));
    const declaration =
      this.#declarations.get(keyOf(key)) ?? (original ? this.declarationOf(original) : this.#choose(key));
    this.#declarations.set(keyOf(key), declaration);
    return declaration;
  }

  /** The components of the new file that has this one, in order: a context config's has its headers too. */
  declaredWith(component: Component): Component[] {
    if (component.kind !== 'headers' && component.kind !== 'contextConfig') return [component];
    const { file } = this.declarationOf(component);
    const owner = this.#shared.get(keyOf(component)) ?? component;
    return (['headers', 'contextConfig'] as const)
      .flatMap((kind) => this.components.get(keyOf({ ...owner, kind })) ?? [])
      .filter((each) => this.declarationOf(each).file === file);
  }

  #choose(key: ComponentKey): Declaration {
    const { stem, tail } = labelOf(this.components.get(keyOf(key)) ?? key);
    const name = variableName(stem, key);
    if (key.kind === 'project') return { file: 'index.ts', name };
    if (key.kind === 'headers') return this.#besideContext(key, stem);
    return { file: this.#freeFile(KINDS[key.kind].folder, stem + tail), name };
  }

  #besideContext(key: ComponentKey, stem: string): Declaration {
    const contextKey = { ...key, kind: 'contextConfig' } as const;
    const context = this.declarationOf(contextKey);
    const file = this.#seeded.has(keyOf(contextKey))
      ? this.#freeFile(KINDS.headers.folder, `${stem}-headers`)
      : context.file;
    return { file, name: freeName(variableName(stem, key), (name) => name === context.name) };
  }

  #freeFile(folder: string, stem: string): string {
    for (let clashes = 0; ; clashes++) {
      const name = `${stem}${clashes ? `-${clashes}` : ''}`;
      const path = posix.join(folder, name);
      if (this.#takenFiles.has(path.toLowerCase()) || !isPortableFileName(name)) continue;
      this.#takenFiles.add(path.toLowerCase());
      return `${path}.ts`;
    }
  }
}

export function withoutExtension(file: string): string {
  return file.replace(/\.[jt]s$/, '');
}

/** `name`, or else the first of `name2`, `name3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = `${name}${count}`;
  return candidate;
}

/** A variable's name for the component. `isQualified` adds its kind, to tell it from another of that name. */
export function variableName(stem: string, { kind }: ComponentKey, isQualified = false): string {
  const words = stem.split(/[^A-Za-z0-9]+/).filter(Boolean);
  const [first = kind, ...rest] = /^\d/.test(words[0] ?? '') ? [kind, ...words] : words;
  const base = first.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()) + rest.map(capitalise).join('');
  const { suffix = '' } = KINDS[kind];
  const name = base.endsWith(suffix) ? base : base + suffix;
  const needsKind = isQualified || isReservedWord(name) || IMPORTED.has(name);
  return needsKind && !name.endsWith(capitalise(kind)) ? name + capitalise(kind) : ownName(name);
}

/** For a name such as `subAgent` or `mcpTool` that says nothing but its kind. */
function ownName(name: string): string {
  return IMPORTED.has(name) ? `my${capitalise(name)}` : name;
}

/** What the variable and the file are called after. Only the file has the tail, which is the end of a random id. */
function labelOf({ kind, id, name = '' }: ComponentKey & { name?: string }): { stem: string; tail: string } {
  const kebabName = slug(name.normalize('NFD').replace(/\p{M}/gu, ''));
  if (kebabName && KINDS[kind].namedAfter === 'name') return { stem: tidy(kebabName), tail: '' };
  if (kebabName && looksRandom(id)) return { stem: tidy(kebabName), tail: `-${tidy(id.slice(-8))}` };
  return { stem: tidy(id), tail: '' };
}

/** Leaves no dots, which would make `a.d` or `a.test` special files. */
function tidy(text: string): string {
  const safe = text.slice(0, MAX_STEM_LENGTH).replace(/[^\w-]+/g, '-');
  return safe.replace(/^[-_]+|-+$/g, '') || 'unnamed';
}

/** A long id in which letters and digits alternate, as in a Nano ID or a UUID. */
function looksRandom(id: string): boolean {
  return id.length >= 16 && (id.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) >= 2;
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
