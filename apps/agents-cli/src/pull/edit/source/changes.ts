import type { ts } from 'ts-morph';
import type { Workspace } from '../../write/workspace.ts';
import { type Insertion, spliceMembers } from './members.ts';
import { applySplices, type Part, type Splice } from './splices.ts';

/** One change to a file, told in terms of its present syntax, so that changes can be compared and combined. */
export type Change =
  | ({ kind: 'splice'; file: ts.SourceFile } & Splice)
  | ({ kind: 'insert'; container: ts.Node } & Insertion)
  | { kind: 'remove'; member: ts.Node }
  | { kind: 'write'; path: string; text: string };

export function splice(node: ts.Node, start: number, end: number, ...parts: Part[]): Change {
  return { kind: 'splice', file: node.getSourceFile(), start, end, parts };
}

export function replaceNode(node: ts.Node, ...parts: Part[]): Change {
  return splice(node, node.getStart(), node.end, ...parts);
}

export function insertText(node: ts.Node, offset: number, ...parts: Part[]): Change {
  return splice(node, offset, offset, ...parts);
}

/** Puts a new statement, set off by blank lines, above this one and its comments. */
export function insertBefore(statement: ts.Node, ...parts: Part[]): Change {
  const { text } = statement.getSourceFile();
  const lineEnd = text.indexOf('\n', statement.pos);
  const offset =
    statement.pos === 0 || lineEnd === -1 || lineEnd > statement.getStart() ? statement.pos : lineEnd;
  return insertText(statement, offset, '\n\n', ...parts, text.startsWith('\n\n', offset) ? '' : '\n');
}

/** Equal for two changes that do the same. */
export function signatureOf(change: Change): string {
  return JSON.stringify(change, (_key, value) =>
    value?.getSourceFile ? [value.getSourceFile().fileName, value.pos, value.end] : value,
  );
}

/** Makes the changes in the workspace, each of several equal ones once. */
export function applyChanges(workspace: Workspace, changes: readonly Change[]): void {
  const splices = new Map<ts.SourceFile, Splice[]>();
  const lists = new Map<ts.Node, { removed: Set<ts.Node>; insertions: Insertion[] }>();
  const add = (file: ts.SourceFile, each: Splice): void => {
    if (!splices.get(file)?.push(each)) splices.set(file, [each]);
  };

  for (const change of new Map(changes.map((each) => [signatureOf(each), each])).values()) {
    if (change.kind === 'write') workspace.set(change.path, change.text);
    else if (change.kind === 'splice') add(change.file, change);
    else {
      const container = change.kind === 'insert' ? change.container : change.member.parent;
      const list = lists.get(container) ?? { removed: new Set(), insertions: [] };
      lists.set(container, list);
      if (change.kind === 'insert') list.insertions.push(change);
      else list.removed.add(change.member);
    }
  }
  for (const [container, { removed, insertions }] of lists) {
    add(container.getSourceFile(), spliceMembers(container, removed, insertions));
  }
  for (const [file, each] of splices) workspace.set(file.fileName, applySplices(file.text, each));
}
