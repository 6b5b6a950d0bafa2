import { ts } from 'ts-morph';
import {
  type Component,
  type ComponentKey,
  detectStyle,
  FileScope,
  type PrintOptions,
  printComponent,
  printKey,
  printValue,
  type SourceValue,
  type Style,
} from '../../generate/index.ts';
import type { Declarations } from '../components/declarations.ts';
import { holderOf } from '../components/locator.ts';
import type { Change } from '../source/changes.ts';
import { addImports } from '../source/imports.ts';
import { expressionOf, identifiersIn } from '../source/references.ts';
import { importedName, isSdkImport, type Sources, specifierOf } from '../source/sources.ts';
import { contains, lineStart, topStatement } from '../source/syntax.ts';

/** Prints new code for a place in an existing file: in its style, and with the names that it has for things. */
export class Printer {
  readonly #sources: Sources;
  readonly #names: Declarations;
  readonly #folderStyle: Style;
  /** Names that no import may take. */
  readonly #reserved: string[];
  readonly #files = new Map<ts.SourceFile, { scope: FileScope; style: Style }>();

  constructor(sources: Sources, names: Declarations, folderStyle: Style, reserved: string[]) {
    this.#reserved = reserved;
    this.#sources = sources;
    this.#names = names;
    this.#folderStyle = folderStyle;
  }

  print(value: SourceValue, place: ts.Node, indentation: string, column = columnOf(place)): string {
    return printValue(value, { ...this.#optionsAt(place), indentation, column });
  }

  component(component: Component, place: ts.Node, indentation: string): string {
    return printComponent(component, { ...this.#optionsAt(place), indentation });
  }

  key(key: string, place: ts.Node): string {
    return printKey(key, this.styleAt(place));
  }

  sdk(name: string, place: ts.Node): string {
    return this.#optionsAt(place).scope.sdk(name);
  }

  styleAt(place: ts.Node): Style {
    return this.#stateOf(place.getSourceFile()).style;
  }

  isDeclaredAfter(key: ComponentKey, place: ts.Node): boolean {
    const node = this.#names.nodeOf(key);
    return (
      node?.getSourceFile() === place.getSourceFile() &&
      holderOf(node) !== undefined &&
      topStatement(node).end >= place.end
    );
  }

  /** The imports that all that was printed needs. */
  changes(): Change[] {
    return [...this.#files].flatMap(([file, { scope, style }]) => addImports(file, scope.imports, style));
  }

  #optionsAt(place: ts.Node): PrintOptions {
    const { scope, style } = this.#stateOf(place.getSourceFile());
    const component = (key: ComponentKey): string => this.#nameAt(key, place) ?? scope.component(key);
    return { style, scope: { component, sdk: (name) => scope.sdk(name), zod: () => scope.zod() } };
  }

  #stateOf(file: ts.SourceFile): { scope: FileScope; style: Style } {
    const known = this.#files.get(file);
    if (known) return known;
    const style = detectStyle([file.text], this.#folderStyle);
    const variables = [...identifiersIn(file)].filter(([name, all]) =>
      all.some((each) => expressionOf(each) === each || this.#sources.bindingOf(name, each)),
    );
    const scope = new FileScope(this.#names.relativePath(file.fileName), this.#names, style, {
      taken: [...variables.map(([name]) => name), ...this.#reserved],
      known: {
        sdk: (name) =>
          this.#imported(
            file,
            (binding, as) => isSdkImport(binding) && (as ? `${as}.${name}` : importedName(binding) === name),
          ),
        zod: () =>
          this.#imported(
            file,
            (binding, as) =>
              /^zod(\/v4)?$/.test(specifierOf(binding) ?? '') &&
              (as ?? ['z', 'default'].includes(importedName(binding))),
          ),
      },
    });
    this.#files.set(file, { scope, style });
    return { scope, style };
  }

  /** What the place can call an existing component without a new import. */
  #nameAt(key: ComponentKey, place: ts.Node): string | undefined {
    const node = this.#names.nodeOf(key);
    const holder = node && holderOf(node);
    if (node?.getSourceFile() === place.getSourceFile()) {
      const block = ts.findAncestor(holder, ts.isBlock);
      return !block || contains(block, place) ? this.#names.localName(key, node) : undefined;
    }
    const name = holder && ts.isVariableDeclaration(holder) ? holder.name.getText() : 'default';
    return (
      holder &&
      this.#imported(place.getSourceFile(), (binding, as) => {
        const declaration = this.#sources.declarationOf((binding as ts.NamedDeclaration).name ?? binding);
        if (!declaration || !ts.isSourceFile(declaration)) return declaration === holder;
        const module = as ?? (binding as ts.NamedDeclaration).name?.getText();
        return this.#sources.exportOf(declaration, name) === holder && `${module}.${name}`;
      })
    );
  }

  /** The first import that `test` accepts, by its name or by what `test` gives. `as` names a namespace. */
  #imported(
    file: ts.SourceFile,
    test: (binding: ts.Node, as?: string) => boolean | string,
  ): string | undefined {
    for (const [name, binding] of this.#sources.bindingsIn(file)) {
      if (specifierOf(binding) === undefined || ts.isTypeOnlyImportDeclaration(binding)) continue;
      const result = test(binding, ts.isNamespaceImport(binding) ? name : undefined);
      if (result) return result === true ? name : result;
    }
    return undefined;
  }
}

function columnOf(node: ts.Node): number {
  return node.getStart() - lineStart(node.getSourceFile().text, node.getStart());
}
