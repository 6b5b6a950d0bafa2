// Turns the difference between two definitions into edits of the source that gave the first.
import { join } from 'node:path';
import type { Path, ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { ts } from 'ts-morph';
import type { Origins } from '../../loader/origins.ts';
import { type Component, collectComponents, keyOf, type SourceValue, walk } from '../generate/index.ts';
import type { Workspace } from '../write/workspace.ts';
import type { Blocked } from './blocked.ts';
import { Declarations } from './components/declarations.ts';
import { constantsOf, helpersOf, namedParts } from './components/deleted.ts';
import { Locator } from './components/locator.ts';
import {
  type Components,
  type Pair,
  pairComponents,
  siblingsAmong,
  type Versions,
} from './components/pairs.ts';
import { restate } from './components/restate.ts';
import { addNewComponents, type NewSource, printNewComponents } from './new-components.ts';
import { type Block, Editor, type EditorContext, type Refusal } from './patch/editor.ts';
import { patchObject } from './patch/object.ts';
import { Printer } from './patch/printer.ts';
import { findSharedEdits } from './patch/shared-edits.ts';
import { folderStyle } from './regenerate.ts';
import { editSkills } from './skills.ts';
import { applyChanges, type Change, replaceNode } from './source/changes.ts';
import { Sources } from './source/sources.ts';
import { indentationOf, placeOf } from './source/syntax.ts';
import { describeUnused, removeDeclarations, tidyFiles } from './sweep.ts';

export interface EditRequest {
  local: ProjectDefinition;
  origins: Origins;
  target: ProjectDefinition;
  overwrite: readonly Path[];
}

/** What is to change in the files as they are, once no edit is left that would affect something else. */
interface Patches {
  changes: Change[];
  blocks: Block[];
  added: NewSource;
}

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
  const { changes, blocks, added } = patchAll(
    { sources, locator, pairs, changed, components },
    request.overwrite,
  );
  const [deleted, parts] = [constantsOf(gone, locator), namedParts(sources, changed, gone)];
  const helpers = helpersOf(gone, sources, locator);

  applyChanges(workspace, changes);
  addNewComponents(sources, added);
  const notes = removeDeclarations(sources, deleted, parts);
  tidyFiles(sources);
  const skills = editSkills(workspace, request.local, request.target, request.origins.skillRoots);
  return {
    blocked: [...blocks.map(({ path, node, reason }) => ({ path, ...placeOf(node), reason })), ...skills],
    notes: [...split.map(describeSplit), ...notes, ...describeUnused(sources, helpers)],
  };
}

interface Project {
  sources: Sources;
  locator: Locator;
  pairs: Map<string, Pair>;
  changed: Pair[];
  components: Components;
}

/**
 * Works in rounds. An edit that turns out to be shared is refused, and its component looks for another way
 * in the next. The names of new constants are likewise kept from the next round's imports.
 */
function patchAll(
  { sources, locator, pairs, changed, components }: Project,
  overwrite: readonly Path[],
): Patches {
  const style = folderStyle(sources.workspace);
  const siblings = siblingsAmong(pairs);
  const refusals = new Map<string, Refusal>();
  const reserved = new Set<string>();
  while (true) {
    const learned = refusals.size + reserved.size;
    const names = new Declarations(components, pairs, sources, locator);
    const printer = new Printer(sources, names, style, [...reserved]);
    const editors = changed.map((pair) =>
      patchComponent({ sources, printer, refusals, overwrite }, locator, pair),
    );
    const edits = editors.flatMap((editor) => editor.edits);
    const added = printNewComponents(sources, names, printer, style);
    for (const [id, refusal] of findSharedEdits(sources, edits, siblings)) refusals.set(id, refusal);
    for (const name of names.variables) reserved.add(name);
    if (refusals.size + reserved.size > learned) continue;

    const unnameable = [...names.unnameable].map(([key, refusal]) => ({
      ...refusal,
      path: pathsNaming(key, changed)[0] ?? [],
    }));
    const declarations = names.changes(style.semicolons ? ';' : '');
    return {
      changes: [
        ...edits.map(({ change }) => change),
        ...added.changes,
        ...printer.changes(),
        ...declarations,
      ],
      blocks: [...editors.flatMap((editor) => editor.blocks), ...unnameable],
      added,
    };
  }
}

function compare({ origins, ...definitions }: EditRequest): Versions {
  const [local, target] = [toStoredForm(definitions.local), toStoredForm(definitions.target)];
  const [before, after] = [collectComponents(local), collectComponents(target)];
  return {
    local: { definition: local, components: before },
    target: { definition: target, components: after },
    origins,
    pairing: pairComponents(before, after, origins.components),
  };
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

function pathsNaming(key: string, changed: Pair[]): Path[] {
  const isIn = ({ config }: Component): SourceValue[] =>
    [...walk(config)].filter((value) => value.type === 'reference' && keyOf(value.target) === key);
  return changed
    .flatMap(({ before, after }) => (isIn(after).length > isIn(before).length ? isIn(after) : []))
    .map(({ path }) => path);
}

function describeSplit({ kind, id, agentId }: Component): string {
  return `The ${kind} "${id}" now differs between agents, so the agent "${agentId}" has a declaration of its own.`;
}
