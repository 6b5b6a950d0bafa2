import { ts } from 'ts-morph';
import { realPathOf } from '../../../files.ts';
import { candidateFiles, SDK_NAMES } from '../../../loader/resolve-import.ts';
import { isSourcePath, type Workspace } from '../../write/workspace.ts';
import { accessedKey, calleeName, hasModifier, isExported, isFunction, unwrap } from './syntax.ts';

export function parse(path: string, text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(path, text, options, true);
}

/**
 * The syntax of a workspace's files, each parsed when it is first needed, and what their names stand for.
 * A declaration is the node that binds a name. That of a whole module is its file, and that of a package's
 * export is the import itself.
 */
export class Sources {
  readonly workspace: Workspace;
  readonly #files = new Map<string, ts.SourceFile>();
  readonly #bindings = new WeakMap<ts.Node, Map<string, ts.Node>>();
  readonly #modules = new WeakMap<ts.Node, string | undefined>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** The file as the workspace has it now. */
  file(path: string): ts.SourceFile | undefined {
    const text = isSourcePath(path) ? this.workspace.read(path) : undefined;
    if (text === undefined) return undefined;
    if (this.#files.get(path)?.text !== text) this.#files.set(path, parse(path, text));
    return this.#files.get(path);
  }

  /** The project's files whose text passes the test. The others are not parsed. */
  filesWith(test: (text: string) => boolean): ts.SourceFile[] {
    const paths = this.workspace.sourcePaths().filter((path) => test(this.workspace.read(path) ?? ''));
    return paths.flatMap((path) => this.file(path) ?? []);
  }

  /** The path of the project's file that an import or re-export names. */
  modulePath({
    moduleSpecifier: specifier,
  }: ts.ImportDeclaration | ts.ExportDeclaration): string | undefined {
    if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
    if (!this.#modules.has(specifier)) {
      const candidates = candidateFiles(specifier.text, specifier.getSourceFile().fileName);
      const path = candidates.find((candidate) => this.workspace.has(candidate));
      this.#modules.set(specifier, path && realPathOf(path));
    }
    return this.#modules.get(specifier);
  }

  /** What `name` or `module.name` stands for, through imports, barrels and aliases. */
  declarationOf(node: ts.Node): ts.Node | undefined {
    if (ts.isIdentifier(node)) return this.#throughImport(this.bindingOf(node.text, node), []);
    const key = accessedKey(node);
    const owner = key && this.declarationOf((node as ts.AccessExpression).expression);
    return owner && ts.isSourceFile(owner) ? this.exportOf(owner, key) : undefined;
  }

  /** Whether the node calls this export of the SDK, under any alias. */
  isCallOf(node: ts.Node, name: string): node is ts.CallExpression {
    if (!ts.isCallExpression(node)) return false;
    const binding = this.declarationOf(node.expression);
    return (binding && isSdkImport(binding) ? importedName(binding) : calleeName(node)) === name;
  }

  /** The node of the same file that binds `name`, as seen from `place`. */
  bindingOf(name: string, place: ts.Node): ts.Node | undefined {
    return this.bindingsIn(place).get(name) ?? (place.parent && this.bindingOf(name, place.parent));
  }

  bindingsIn(scope: ts.Node): Map<string, ts.Node> {
    const bindings = this.#bindings.get(scope) ?? new Map(declaredIn(scope).flatMap(namesBoundBy));
    this.#bindings.set(scope, bindings);
    return bindings;
  }

  exportOf(file: ts.SourceFile, name: string, trail: string[] = []): ts.Node | undefined {
    const step = `${file.fileName}#${name}`;
    if (trail.includes(step)) return undefined;
    const own = this.bindingsIn(file).get(name);
    if (own && isExported(ts.findAncestor(own, ts.isStatement) ?? own)) return own;
    for (const statement of file.statements) {
      const found = this.#exportedBy(statement, name, [...trail, step]);
      if (found) return found;
    }
    return undefined;
  }

  /** What one name of an `export { … }` stands for. */
  exportedAs(specifier: ts.ExportSpecifier, trail: string[] = []): ts.Node | undefined {
    const { text } = specifier.propertyName ?? specifier.name;
    const statement = specifier.parent.parent;
    if (!statement.moduleSpecifier) return this.#throughImport(this.bindingOf(text, statement), trail);
    const module = this.#module(statement);
    return module && this.exportOf(module, text, trail);
  }

  #exportedBy(statement: ts.Statement, name: string, trail: string[]): ts.Node | undefined {
    if (name === 'default' && hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return statement;
    if (ts.isExportAssignment(statement) && name === 'default') {
      const value = unwrap(statement.expression);
      return ts.isIdentifier(value)
        ? this.#throughImport(this.bindingOf(value.text, value), trail)
        : statement;
    }
    if (!ts.isExportDeclaration(statement)) return undefined;
    const clause = statement.exportClause;
    if (!clause) {
      const module = name === 'default' ? undefined : this.#module(statement);
      return module && this.exportOf(module, name, trail);
    }
    if (ts.isNamespaceExport(clause)) return clause.name.text === name ? this.#module(statement) : undefined;
    const specifier = clause.elements.find((each) => each.name.text === name);
    return specifier && this.exportedAs(specifier, trail);
  }

  #throughImport(binding: ts.Node | undefined, trail: string[]): ts.Node | undefined {
    const statement = ts.findAncestor(binding, ts.isImportDeclaration);
    const module = statement && this.#module(statement);
    if (!binding || !module) return binding;
    return ts.isNamespaceImport(binding) ? module : this.exportOf(module, importedName(binding), trail);
  }

  #module(statement: ts.ImportDeclaration | ts.ExportDeclaration): ts.SourceFile | undefined {
    const path = this.modulePath(statement);
    return path ? this.file(path) : undefined;
  }
}

/** The name under which its module exports what an import binds. */
export function importedName(binding: ts.Node): string {
  return ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : 'default';
}

/** The module that a binding is imported from, as it is written. */
export function specifierOf(binding: ts.Node | undefined): string | undefined {
  return ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier.getText().slice(1, -1);
}

export function isSdkImport(binding: ts.Node): boolean {
  return SDK_NAMES.has(specifierOf(binding) ?? '');
}

function declaredIn(scope: ts.Node): readonly ts.Node[] {
  if (isFunction(scope)) return scope.parameters;
  if (ts.isSourceFile(scope) || ts.isBlock(scope)) return scope.statements;
  return ts.isForOfStatement(scope) && ts.isVariableDeclarationList(scope.initializer)
    ? [scope.initializer]
    : [];
}

function namesBoundBy(node: ts.Node | undefined): [string, ts.Node][] {
  if (!node) return [];
  if (ts.isVariableStatement(node)) return namesBoundBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(namesBoundBy);
  if (ts.isImportDeclaration(node))
    return [node.importClause, node.importClause?.namedBindings].flatMap(namesBoundBy);
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return [...node.elements].flatMap(namesBoundBy);
  }
  const { name } = node as ts.NamedDeclaration;
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) return [];
  return name && ts.isIdentifier(name) ? [[name.text, node]] : namesBoundBy(name);
}
