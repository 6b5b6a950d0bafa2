// Turns the difference between two definitions into edits of the source that gave the first.
import { join } from 'node:path';
import type { Path, ProjectDefinition } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import type { Origin, Origins } from '../../loader/origins.ts';
import {
  type Component,
  collectComponents,
  fingerprint,
  keyOf,
  type SourceValue,
  walk,
} from '../generate/index.ts';
import { literal } from '../generate/values.ts';
import type { Workspace } from '../write/workspace.ts';
import type { Blocked } from './blocked.ts';
import { AuthoredForm } from './components/as-authored.ts';
import { Declarations, hubsOf } from './components/declarations.ts';
import { holderOf, Locator } from './components/locator.ts';
import { type Components, identityOf, type Pair, pairComponents, type Versions } from './components/pairs.ts';
import { mapConfig } from './components/trees.ts';
import { addNewComponents, printNewComponents } from './new-components.ts';
import { Editor, type EditorContext, type Refusal } from './patch/editor.ts';
import { patchObject } from './patch/object.ts';
import { Printer } from './patch/printer.ts';
import { findSharedEdits, type Siblings } from './patch/shared-edits.ts';
import { folderStyle } from './regenerate.ts';
import { editSkills } from './skills.ts';
import { applyChanges, replaceNode } from './source/changes.ts';
import { findReferences } from './source/references.ts';
import { Sources } from './source/sources.ts';
import { indentationOf, placeOf } from './source/syntax.ts';
import { type Constant, removeDeclarations, tidyFiles } from './sweep.ts';

export interface EditRequest {
  local: ProjectDefinition;
  origins: Origins;
  target: ProjectDefinition;
  overwrite: readonly Path[];
}

/** Builders whose results are edited as part of another component, and so have no origin of their own. */
const PARTS = /\b(statusComponent|headers|fetchDefinition)\(/;

/** Makes the edits in the workspace, but for those that are blocked. */
export function editProject(
  workspace: Workspace,
  request: EditRequest,
): { blocked: Blocked[]; notes: string[] } {
  const sources = new Sources(workspace);
  const locator = new Locator(sources);
  const versions = compare(request);
  const { pairs, split, gone } = versions.pairing;
  const { changed, components } = restate(versions);
  const style = folderStyle(workspace);
  const siblings = siblingsAmong(pairs);

  // An edit that turns out to be shared is refused, and its component looks for another way in the next round.
  const refusals = new Map<string, Refusal>();
  while (true) {
    const names = new Declarations(components, pairs, sources, locator);
    const printer = new Printer(sources, names, style);
    const context = { sources, printer, refusals, overwrite: request.overwrite };
    const editors = changed.map((pair) => patchComponent(context, locator, pair));
    const edits = editors.flatMap((editor) => editor.edits);
    const shared = findSharedEdits(sources, edits, siblings);
    for (const [id, refusal] of shared) refusals.set(id, refusal);
    if (shared.size > 0) continue;

    const added = printNewComponents(sources, names, printer, style);
    const unnameable = [...names.unnameable].map(([key, refusal]) => ({
      ...refusal,
      path: pathsNaming(key, changed)[0] ?? [],
    }));
    const blocks = [...editors.flatMap((editor) => editor.blocks), ...unnameable];
    const doomed = constantsOf(gone, locator);
    const parts = namedParts(sources, changed, gone);
    const end = style.semicolons ? ';' : '';
    applyChanges(workspace, [
      ...edits.map(({ change }) => change),
      ...added.changes,
      ...printer.changes(),
      ...names.changes(end),
    ]);
    addNewComponents(sources, added);
    const notes = removeDeclarations(sources, doomed, parts);
    tidyFiles(sources);
    return {
      blocked: [
        ...blocks.map(({ path, node, reason }) => ({ path, ...placeOf(node), reason })),
        ...editSkills(workspace, request.local, request.target, request.origins.skillRoots),
      ],
      notes: [...split.map(describeSplit), ...notes],
    };
  }
}

function compare({ local, target, origins }: EditRequest): Versions {
  const [before, after] = [collectComponents(local), collectComponents(target)];
  return {
    local: { definition: local, components: before },
    target: { definition: target, components: after },
    origins,
    pairing: pairComponents(before, after, origins.components),
  };
}

/** The pairs that differ, and all of the target's components, those that exist first. */
function restate(versions: Versions): { changed: Pair[]; components: Components } {
  const { pairs } = versions.pairing;
  const form = new AuthoredForm(versions);
  const hubs = hubsOf(pairs);
  const forPrinting = (component: Component): Component =>
    mapConfig(component, (value) => withNameableTemplates(value, component, pairs, hubs));
  const all = [...versions.target.components];
  const added = all.filter(([key]) => !pairs.has(key)).map(([key, each]) => [key, form.ofNew(each)] as const);
  const components = [...all.filter(([key]) => pairs.has(key)), ...added].map(
    ([key, each]) => [key, forPrinting(each)] as const,
  );
  const changed = [...pairs.values()]
    .map((pair) => form.ofPair(pair))
    .filter(({ before, after }) => fingerprint(before.config) !== fingerprint(after.config))
    .map((pair) => ({ ...pair, after: forPrinting(pair.after) }));
  return { changed, components: new Map(components) };
}

/**
 * A variable of an existing context config is written through that config if it can be imported without a
 * cycle. Otherwise the text has it as `{{name}}`, which means the same.
 */
function withNameableTemplates(
  value: SourceValue,
  owner: Component,
  pairs: Map<string, Pair>,
  hubs: Set<string>,
): SourceValue {
  if (value.type !== 'template') return value;
  const variable = value.parts.find((part) => typeof part !== 'string');
  const context = variable && pairs.get(keyOf({ ...variable.target, kind: 'contextConfig' }));
  if (!context) return value;
  const [frame, ...callers] = context.origin.frames;
  if (!frame || callers.length > 0 || hubs.has(frame.path) || owner.kind === 'contextConfig')
    return literal(value.value, value.path);
  const parts = value.parts.map((part) =>
    typeof part === 'string' || part.target.kind !== 'headers'
      ? part
      : { target: context.after, variable: `headers.${part.variable}` },
  );
  return { ...value, parts };
}

function patchComponent(context: EditorContext, locator: Locator, { before, after, origin }: Pair): Editor {
  const editor = new Editor(context, keyOf(after));
  const { path } = after.config;
  const index = context.sources.file(join(context.sources.workspace.root, 'index.ts'));
  const config = locator.configOf(origin);
  if (!config) {
    if (index)
      editor.block(
        { node: index, hops: [], depth: 0 },
        path,
        `The source of "${after.id}" cannot be found. Make it with ${after.kind}().`,
      );
    return editor;
  }
  editor.attempt(
    () =>
      ts.isObjectLiteralExpression(config.node)
        ? patchObject(editor, [config], before.config, after.config)
        : editor.block(config, path),
    () => {
      const site = locator.expressionOf(origin) ?? config;
      const text = context.printer.component(after, site.node, indentationOf(site.node));
      editor.change(site, path, replaceNode(site.node, text));
    },
  );
  return editor;
}

function siblingsAmong(pairs: Map<string, Pair>): Siblings {
  const keyAt = (origin: Origin, depth: number): string =>
    depth < origin.frames.length ? JSON.stringify(origin.frames.slice(0, depth + 1)) : identityOf(origin);
  const groups = new Map<string, string[]>();
  for (const [key, { origin }] of pairs) {
    for (let depth = 0; depth <= origin.frames.length; depth++) {
      if (!groups.get(keyAt(origin, depth))?.push(key)) groups.set(keyAt(origin, depth), [key]);
    }
  }
  return (owner, depth) => {
    const origin = pairs.get(owner)?.origin;
    return (origin && groups.get(keyAt(origin, depth))) ?? [];
  };
}

function pathsNaming(key: string, changed: Pair[]): Path[] {
  const isIn = ({ config }: Component): SourceValue[] =>
    [...walk(config)].filter((value) => value.type === 'reference' && keyOf(value.target) === key);
  return changed
    .flatMap(({ before, after }) => (isIn(after).length > isIn(before).length ? isIn(after) : []))
    .map(({ path }) => path);
}

function constantsOf(origins: Origin[], locator: Locator): Constant[] {
  return origins.flatMap((origin) => {
    const site = locator.expressionOf(origin);
    const holder = site && holderOf(site.node);
    return holder && !ts.findAncestor(holder, ts.isBlock) ? constantOf(holder) : [];
  });
}

/** The constants that hold parts and are in use, if the changes could leave one unused. */
function namedParts(sources: Sources, changed: Pair[], gone: Origin[]): Constant[] {
  const countParts = ({ config }: Component): string =>
    [...walk(config)]
      .filter(({ type }) => type === 'call')
      .map(({ path }) => path)
      .join();
  if (gone.length === 0 && changed.every(({ before, after }) => countParts(before) === countParts(after)))
    return [];
  return sources
    .filesWith((text) => PARTS.test(text))
    .flatMap((file) => [...sources.bindingsIn(file).values()])
    .filter(ts.isVariableDeclaration)
    .filter(
      ({ initializer }) =>
        initializer && ts.isCallExpression(initializer) && PARTS.test(`${initializer.expression.getText()}(`),
    )
    .filter((declaration) => findReferences(sources, declaration).uses.length > 0)
    .map(constantOf);
}

function constantOf(holder: ts.VariableDeclaration | ts.ExportAssignment): Constant {
  return { path: holder.getSourceFile().fileName, name: holder.name?.getText() ?? 'default' };
}

function describeSplit({ kind, id, agentId }: Component): string {
  return `The ${kind} "${id}" now differs between agents, so the agent "${agentId}" has a declaration of its own.`;
}
