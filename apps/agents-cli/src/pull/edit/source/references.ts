import { ts } from 'ts-morph';
import type { Sources } from './sources.ts';
import { descendants, keyText } from './syntax.ts';

export interface References {
  /** Each `name` or `module.name` that stands for the declaration, in values and in types. */
  uses: ts.Node[];
  /** The imports and exports that pass it on. */
  links: ts.Node[];
}

const DEFAULT_IMPORT = /\bimport\s+[\p{ID_Continue}$]+\s*(,|from\b)|\bdefault\s+as\b/u;

const identifiersByFile = new WeakMap<ts.SourceFile, Map<string, ts.Identifier[]>>();

/** The file's identifiers by their text. */
export function identifiersIn(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  let identifiers = identifiersByFile.get(file);
  if (!identifiers) {
    identifiers = new Map();
    for (const node of descendants(file).filter(ts.isIdentifier)) {
      if (!identifiers.get(node.text)?.push(node)) identifiers.set(node.text, [node]);
    }
    identifiersByFile.set(file, identifiers);
  }
  return identifiers;
}

/** Everything in the project that names a declaration, under any alias. */
export function findReferences(sources: Sources, declaration: ts.Node): References {
  const home = declaration.getSourceFile();
  const isTopLevel = !ts.findAncestor(
    declaration.parent,
    (node) => ts.isBlock(node) || ts.isFunctionLike(node),
  );
  const names = new Set([keyText((declaration as ts.NamedDeclaration).name) ?? 'default']);
  if (ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Default)
    names.add('default');
  const uses = new Set<ts.Node>();
  const links = new Set<ts.Node>();

  // A set that grows while it is iterated: each alias that turns up is searched for in turn.
  for (const name of names) {
    const mentions = (text: string): boolean =>
      name === 'default' ? DEFAULT_IMPORT.test(text) : text.includes(name);
    for (const file of new Set([home, ...(isTopLevel ? sources.filesWith(mentions) : [])])) {
      for (const identifier of name === 'default'
        ? defaultImports(file)
        : (identifiersIn(file).get(name) ?? [])) {
        const { parent } = identifier;
        const alias = aliasMadeBy(parent);
        const node = alias ? parent : expressionOf(identifier);
        if (!node || resolve(sources, node) !== declaration) continue;
        (alias ? links : uses).add(node);
        if (alias) names.add(alias);
      }
    }
  }
  return { uses: [...uses], links: [...links] };
}

/** The expression that reads a variable by this identifier, if it is not a key or the name of a declaration. */
export function expressionOf(identifier: ts.Identifier): ts.Node | undefined {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return identifier;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === identifier ? parent : identifier;
  const { name, propertyName } = parent as ts.BindingElement;
  return name === identifier || propertyName === identifier ? undefined : identifier;
}

function aliasMadeBy(node: ts.Node): string | undefined {
  if (ts.isExportAssignment(node)) return 'default';
  const isLink = ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isImportClause(node);
  return isLink ? node.name?.text : undefined;
}

function resolve(sources: Sources, node: ts.Node): ts.Node | undefined {
  if (ts.isExportSpecifier(node)) return sources.exportedAs(node);
  if (ts.isExportAssignment(node)) return sources.declarationOf(node.expression);
  const isImport = ts.isImportSpecifier(node) || ts.isImportClause(node);
  return sources.declarationOf((isImport && node.name) || node);
}

function defaultImports(file: ts.SourceFile): ts.Identifier[] {
  const clauses = file.statements
    .filter(ts.isImportDeclaration)
    .flatMap((each) => each.importClause?.name ?? []);
  return [...clauses, ...(identifiersIn(file).get('default') ?? [])];
}
