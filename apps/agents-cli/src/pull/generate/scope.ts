import { posix } from 'node:path';
import { freeName, type Names, variableName, withoutExtension } from './names.ts';
import { isReservedWord } from './reserved-names.ts';
import { printString } from './strings.ts';
import { LINE_WIDTH, type Style } from './style.ts';
import type { ComponentKey } from './tree.ts';

/** Gives the identifiers that printed code uses. */
export interface Scope {
  component(key: ComponentKey): string;
  /** An export of the SDK. */
  sdk(name: string): string;
  /** Zod's `z`. */
  zod(): string;
}

export interface Import {
  specifier: string;
  name: string;
  /** Differs from `name` where that is taken in the file. */
  local: string;
}

export interface ExistingNames {
  /** The identifiers that the file has. */
  taken?: Iterable<string>;
  /** Gives the file's identifier for what it imports already. */
  known?: { [Key in keyof Scope]?: (...args: Parameters<Scope[Key]>) => string | undefined };
}

/** The scope of one file. It records each import that the printed code needs and the file lacks. */
export class FileScope implements Scope {
  readonly #file: string;
  readonly #names: Names;
  readonly #style: Style;
  readonly #known: ExistingNames['known'];
  readonly #taken: Set<string>;
  readonly #imports = new Map<string, Import>();

  constructor(file: string, names: Names, style: Style, { taken, known }: ExistingNames = {}) {
    this.#file = file;
    this.#names = names;
    this.#style = style;
    this.#known = known;
    this.#taken = new Set(taken);
  }

  get imports(): Import[] {
    return [...this.#imports.values()];
  }

  component(key: ComponentKey): string {
    const known = this.#known?.component?.(key);
    if (known) return known;
    const { file, name } = this.#names.declarationOf(key);
    if (file === this.#file) return name;
    const alias = name === 'default' ? variableName(key.id, key) : variableName(name, key, true);
    return this.#import(this.#specifierOf(file), name, alias);
  }

  sdk(name: string): string {
    return this.#known?.sdk?.(name) ?? this.#import(this.#style.sdkSpecifier, name, `${name}Builder`);
  }

  zod(): string {
    return this.#known?.zod?.() ?? this.#import('zod', 'z', 'zod');
  }

  #import(specifier: string, name: string, alias: string): string {
    const key = `${name} ${specifier}`;
    const isTaken = (each: string): boolean => this.#taken.has(each) || isReservedWord(each);
    const local = this.#imports.get(key)?.local ?? (isTaken(name) ? freeName(alias, isTaken) : name);
    this.#imports.set(key, { specifier, name, local });
    this.#taken.add(local);
    return local;
  }

  #specifierOf(file: string): string {
    const path = posix.relative(posix.dirname(this.#file), file);
    const target = path.endsWith('.ts') ? withoutExtension(path) + this.#style.importExtension : path;
    return path.startsWith('../') ? target : `./${target}`;
  }
}

/** One statement per specifier, packages first, each with its line end. */
export function printImports(imports: Import[], style: Style): string {
  const bindings = new Map<string, string[]>();
  for (const { specifier, name, local } of imports.toSorted(byPlace)) {
    bindings.set(specifier, [
      ...(bindings.get(specifier) ?? []),
      name === local ? name : `${name} as ${local}`,
    ]);
  }
  const statements = [...bindings].map(([specifier, names]) => {
    const from = `from ${printString(specifier, style)}${style.semicolons ? ';' : ''}\n`;
    const line = `import { ${names.join(', ')} } ${from}`;
    if (line.length <= LINE_WIDTH + 1 || names.length === 1) return line;
    const lines = names.map((name) => style.indent + name).join(',\n');
    return `import {\n${lines}${style.trailingCommas ? ',' : ''}\n} ${from}`;
  });
  return statements.join('').replaceAll('\n', style.lineEnd);
}

function byPlace(left: Import, right: Import): number {
  const rank = ({ specifier, name }: Import): string =>
    `${specifier.startsWith('.') ? 1 : 0}${specifier} ${name}`;
  return rank(left) < rank(right) ? -1 : 1;
}
