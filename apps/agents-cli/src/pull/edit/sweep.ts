// Clears away what the edits have left without a use: deleted components' declarations, and imports.
import { ts } from 'ts-morph';
import { displayPath } from '../../terminal/output.ts';
import { applyChanges, type Change, splice } from './source/changes.ts';
import { expressionOf, findReferences, identifiersIn, type References } from './source/references.ts';
import { parse, type Sources, specifierOf } from './source/sources.ts';
import { descendants, lineStart, placeOf, topStatement } from './source/syntax.ts';

/** A constant at the top of a file, by names that outlast edits. */
export interface Constant {
  path: string;
  /** `default` for an `export default`. */
  name: string;
}

/** A rule across a section, and a directive, are not about the declaration below them alone. */
const HEADING = /[-=*#─━]{3}(?!\/)|@ts-nocheck|#(end)?region|copyright|@license/i;

/** Removes the `deleted` and the `parts` that nothing else names. Gives a note for each deleted one that stays. */
export function removeDeclarations(sources: Sources, deleted: Constant[], parts: Constant[]): string[] {
  const doomed = new Map<ts.Node, References & { name: string }>();
  for (const { path, name } of [...deleted, ...parts]) {
    const file = sources.file(path);
    const declaration =
      file && (name === 'default' ? sources.exportOf(file, name) : sources.bindingsIn(file).get(name));
    if (!declaration || (ts.isVariableDeclaration(declaration) && membersOfList(declaration) > 1)) continue;
    doomed.set(topStatement(declaration), { ...findReferences(sources, declaration), name });
  }

  const notes: string[] = [];
  for (let count = -1; count !== doomed.size; ) {
    count = doomed.size;
    for (const [statement, { uses, name }] of doomed) {
      const use = uses.find((each) => !doomed.has(topStatement(each)) && !settingOf(sources, each));
      if (!use) continue;
      const { file, line } = placeOf(use);
      if (deleted.some((each) => each.name === name))
        notes.push(
          `\`${name}\` is no longer part of the project, but stays because ${displayPath(file)}:${line} uses it.`,
        );
      doomed.delete(statement);
    }
  }

  const references = [...doomed.values()];
  const settings = references.flatMap(({ uses }) => uses.flatMap((use) => settingOf(sources, use) ?? []));
  applyChanges(sources.workspace, [
    ...settings.map((member): Change => ({ kind: 'remove', member })),
    ...removals([...doomed.keys(), ...references.flatMap(({ links }) => links)]),
  ]);
  return notes;
}

/** A note for each of the helpers that nothing names any more. They stay, as no version on the server has them. */
export function describeUnused(sources: Sources, helpers: Constant[]): string[] {
  return helpers.flatMap(({ path, name }) => {
    const home = sources.file(path);
    const declaration = home && sources.bindingsIn(home).get(name);
    if (!declaration || findReferences(sources, declaration).uses.length > 0) return [];
    const { file, line } = placeOf(declaration);
    return `${displayPath(file)}:${line}: Only a deleted component used \`${name}\`. Remove it if you no longer need it.`;
  });
}

function membersOfList({ parent }: ts.VariableDeclaration): number {
  return ts.isVariableDeclarationList(parent) ? parent.declarations.length : 1;
}

/** The entry of an environment that the use is, which goes with the component. */
function settingOf(sources: Sources, use: ts.Node): ts.Node | undefined {
  const isInSettings = ts.findAncestor(use, (node) => sources.isCallOf(node, 'registerEnvironmentSettings'));
  return isInSettings && ts.isObjectLiteralElementLike(use.parent) ? use.parent : undefined;
}

/** Removes the imports that the pull has left unused, then the files that it has left with nothing in them. */
export function tidyFiles(sources: Sources): void {
  const { workspace } = sources;
  const emptied = new Set<string>();
  for (const { path, before } of workspace.changes()) {
    const file = before === undefined ? undefined : sources.file(path);
    if (!file || before === undefined) continue;
    const unused = [...sources.bindingsIn(file)].filter(
      ([name, binding]) => specifierOf(binding) && !isUsed(file, name),
    );
    const original = unused.length > 0 ? parse(path, before) : file;
    const dropped = unused.filter(([name]) => isUsed(original, name) || !identifiersIn(original).has(name));
    applyChanges(workspace, removals(dropped.map(([, binding]) => binding)));
    if (isEmpty(workspace.read(path))) emptied.add(path);
  }

  // A barrel that passed on nothing but such files is one of them in turn.
  for (const path of emptied) {
    const stem = /([^/\\]+?)(?:[/\\]index)?\.\w+$/.exec(path)?.[1] ?? '';
    for (const file of sources.filesWith(
      (text) => text.includes(stem) || /['"]\.[./]*(\/index(\.\w+)?)?['"]/.test(text),
    )) {
      const links = file.statements.filter(
        (each) =>
          (ts.isExportDeclaration(each) || ts.isImportDeclaration(each)) && sources.modulePath(each) === path,
      );
      applyChanges(workspace, removals(links));
      if (links.length > 0 && isEmpty(workspace.read(file.fileName))) emptied.add(file.fileName);
    }
    workspace.set(path, undefined);
  }
}

function isEmpty(text = ''): boolean {
  return text.replace(/^\/\/ @ts-nocheck.*/, '').trim() === '';
}

function isUsed(file: ts.SourceFile, name: string): boolean {
  const isUse = (each: ts.Identifier): boolean =>
    expressionOf(each) === each || ts.isExportSpecifier(each.parent);
  return identifiersIn(file).get(name)?.some(isUse) ?? false;
}

/** Removes statements, and names of imports and exports. A statement goes with the last of its names. */
function removals(nodes: ts.Node[]): Change[] {
  const all = new Set(nodes);
  const namesOf = (statement: ts.Node): ts.Node[] =>
    descendants(statement).filter(
      (node) =>
        ts.isImportSpecifier(node) ||
        ts.isExportSpecifier(node) ||
        ts.isNamespaceImport(node) ||
        (ts.isImportClause(node) && node.name),
    );
  const statements = new Set(
    nodes.map(topStatement).filter((each) => all.has(each) || namesOf(each).every((name) => all.has(name))),
  );
  const names = nodes.filter((node) => !statements.has(topStatement(node)));
  const files = new Set([...statements].map((statement) => statement.getSourceFile()));
  return [
    ...names.map(
      (member): Change =>
        ts.isImportClause(member)
          ? splice(member, member.getStart(), member.namedBindings?.getStart() ?? member.end)
          : ts.isNamespaceImport(member)
            ? splice(member, member.parent.name?.end ?? member.pos, member.end)
            : { kind: 'remove', member },
    ),
    ...[...files].flatMap((file) => removeStatements(file, statements)),
  ];
}

/** Each run of statements goes with its lines and comments, and with one of the blank lines around it. */
function removeStatements(file: ts.SourceFile, removed: Set<ts.Node>): Change[] {
  const { text } = file;
  const runs: { start: number; end: number }[] = [];
  for (const statement of file.statements.filter((each) => removed.has(each))) {
    const start = startWithComments(statement);
    const end = statement.end + (/^[ \t]*(\/\/.*)?(\n|$)/.exec(text.slice(statement.end))?.[0].length ?? 0);
    const last = runs.at(-1);
    if (last && !text.slice(last.end, start).trim()) last.end = end;
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    const blankBefore = /\n(\n*)$/.exec(text.slice(Math.max(0, start - 8), start))?.[1]?.length ?? 0;
    const blankAfter = /^\n*/.exec(text.slice(end, end + 8))?.[0].length ?? 0;
    if (!text.slice(end).trim()) return splice(file, start - blankBefore, text.length);
    return splice(file, start, start === 0 || blankBefore > 0 ? end + blankAfter : end);
  });
}

/** The comments right above a declaration are about it. Those above an import are mostly about the file. */
function startWithComments(statement: ts.Node): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  const isLink = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  for (const { pos, end } of (isLink
    ? []
    : (ts.getLeadingCommentRanges(text, statement.pos) ?? [])
  ).toReversed()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || HEADING.test(text.slice(pos, end))) break;
    start = pos;
  }
  return text.slice(lineStart(text, start), start).trim() ? start : lineStart(text, start);
}
