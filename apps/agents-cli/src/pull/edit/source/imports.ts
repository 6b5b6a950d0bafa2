import { ts } from 'ts-morph';
import { type Import, printImports, type Style } from '../../generate/index.ts';
import { type Change, insertText } from './changes.ts';
import { membersOf } from './members.ts';

/** Adds each name to an import of its module, or else in a statement of its own among the others. */
export function addImports(file: ts.SourceFile, imports: Import[], style: Style): Change[] {
  const statements = file.statements.filter(ts.isImportDeclaration);
  const changes: Change[] = [];
  const rest = new Map<string, Import[]>();
  for (const each of imports.toSorted((left, right) =>
    left.specifier + left.name < right.specifier + right.name ? -1 : 1,
  )) {
    const container = statements
      .filter(
        (statement) =>
          specifierText(statement) === each.specifier &&
          !ts.isTypeOnlyImportDeclaration(statement.importClause ?? statement),
      )
      .map(({ importClause }) => importClause?.namedBindings)
      .find((bindings) => bindings && ts.isNamedImports(bindings));
    if (container) {
      const names = membersOf(container).map((member) => member.getText().replace(/^type\s+/, ''));
      const content = each.name === each.local ? each.name : `${each.name} as ${each.local}`;
      changes.push({ kind: 'insert', container, index: sortedIndex(names, content), content });
    } else rest.set(each.specifier, [...(rest.get(each.specifier) ?? []), each]);
  }

  const isOwn = (specifier: string): boolean => specifier.startsWith('.');
  for (const [specifier, group] of [...rest].sort(
    ([left], [right]) => Number(isOwn(left)) - Number(isOwn(right)),
  )) {
    const peers = statements.filter((statement) => isOwn(specifierText(statement)) === isOwn(specifier));
    const next = peers[sortedIndex(peers.map(specifierText), specifier)];
    const previous = next ? statements[statements.indexOf(next) - 1] : (peers.at(-1) ?? statements.at(-1));
    const text = printImports(group, style);
    const lineEnd = previous ? file.text.indexOf('\n', previous.end) : -1;
    if (previous)
      changes.push(insertText(file, lineEnd === -1 ? previous.end : lineEnd, `\n${text.trimEnd()}`));
    else
      changes.push(insertText(file, (next ?? file.statements[0] ?? file).getStart(), text, next ? '' : '\n'));
  }
  return changes;
}

export function specifierText({ moduleSpecifier }: ts.ImportDeclaration): string {
  return moduleSpecifier.getText().slice(1, -1);
}

/** Where the name belongs if the others are in order, and else the end. */
function sortedIndex(names: string[], name: string): number {
  const keys = names.map((each) => each.toLowerCase());
  const isSorted = keys.every((key, index) => index === 0 || (keys[index - 1] ?? '') <= key);
  const index = isSorted ? keys.findIndex((key) => key > name.toLowerCase()) : -1;
  return index === -1 ? names.length : index;
}
