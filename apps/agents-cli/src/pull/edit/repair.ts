// A file that does not parse cannot be edited, but its text still tells which components it declared.

import { relative, sep } from 'node:path';
import { messageOf, type ProjectDefinition, slug } from '@tandem/agents-core';
import { parseSourceFile } from '../../loader/source-file.ts';
import { displayPath } from '../../terminal/output.ts';
import {
  type Component,
  type ComponentKey,
  collectComponents,
  type Declaration,
  FileScope,
  keyOf,
  Names,
  printComponent,
  printImports,
  referencesIn,
  type Style,
} from '../generate/index.ts';
import { KINDS } from '../generate/kinds/index.ts';
import { freeName } from '../generate/names.ts';
import type { Workspace } from '../write/workspace.ts';
import type { Components } from './components/pairs.ts';
import { folderStyle } from './regenerate.ts';
import { Sources } from './source/sources.ts';
import { reachableFiles } from './stale-files.ts';

/** `const name = builder(`, or `export default builder(`. */
const DECLARATION = /^(export\s+)?(?:const\s+([\w$]+)[^=\n]*=|default)\s*([\w$]+)\s*\(/gm;
const IDENTITY = /\b(id|name|type)\s*:\s*(['"`])(.*?)\2/g;

/** Writes each file that does not parse anew, with the components that it had. Gives a note for each. */
export function regenerateUnparsable(workspace: Workspace, lastKnown: ProjectDefinition): string[] {
  const files = reachableFiles(new Sources(workspace));
  const broken = files.flatMap(({ fileName, text }) => {
    const error = syntaxErrorOf(fileName, text);
    return error ? { path: fileName, error } : [];
  });
  if (broken.length === 0) return [];

  const components = collectComponents(lastKnown);
  const relativePath = (path: string): string => relative(workspace.root, path).replaceAll(sep, '/');
  const found = new Map<string, Declaration>();
  const generated = new Names(components);
  for (const { fileName, text } of files) {
    const isBroken = broken.some(({ path }) => path === fileName);
    const file = relativePath(fileName);
    for (const [key, name] of declaredIn(text, components, isBroken))
      if (!found.has(key)) found.set(key, { file, name });
  }
  // Where too little is left of a file to tell, it has what a pull would have put there.
  for (const [key, component] of components) {
    const declaration = generated.declarationOf(component);
    if (!found.has(key) && broken.some(({ path }) => relativePath(path) === declaration.file))
      found.set(key, declaration);
  }

  const style = folderStyle(workspace);
  for (const { path } of broken) workspace.set(path, printFile(relativePath(path), components, found, style));
  return broken.map(
    ({ path, error }) => `${displayPath(path)} does not parse, so it is written anew: ${error}`,
  );
}

function syntaxErrorOf(path: string, text: string): string | undefined {
  try {
    parseSourceFile(path, text);
    return undefined;
  } catch (error) {
    return messageOf(error).split('\n')[0];
  }
}

/** The components that the text declares and another file could import, with their variables. */
function declaredIn(text: string, components: Components, isBroken: boolean): [key: string, name: string][] {
  const starts = [...text.matchAll(DECLARATION)];
  return starts.flatMap((match, index) => {
    const [, isExported, name = 'default', builder] = match;
    const fields = [...text.slice(match.index, starts[index + 1]?.index).matchAll(IDENTITY)];
    const ids = fields.map(([, key, , value = '']) => (key === 'name' ? slug(value) : value));
    const kind = { tool: 'functionTool', mcpServer: 'mcpTool' }[builder ?? ''] ?? builder;
    const candidates = [...components.values()].filter(
      (each) => each.kind === kind || !Object.hasOwn(KINDS, kind ?? ''),
    );
    const id = ids.find((each) => candidates.some((candidate) => candidate.id === each));
    const named = candidates.filter((each) => each.id === id || (kind === 'project' && each.kind === kind));
    return isExported || isBroken ? named.map((each): [string, string] => [keyOf(each), name]) : [];
  });
}

/** The file has its own components, and whatever they name that no other file exports. */
function printFile(
  file: string,
  components: Components,
  found: Map<string, Declaration>,
  style: Style,
): string {
  const own = new Map<string, Component>();
  const defaults = new Names(components);
  const taken = new Set([...found.values()].filter((each) => each.file === file).map(({ name }) => name));
  const wanted = new Set([...found].filter(([, each]) => each.file === file).map(([key]) => key));
  const names = new Names(components);
  for (const key of wanted) {
    const component = components.get(key) as Component;
    const twin = [...own].find(
      ([, each]) => defaults.declarationOf(each) === defaults.declarationOf(component),
    );
    const name =
      found.get(key)?.name ??
      twin?.[0] ??
      freeName(defaults.declarationOf(component).name, (each) => taken.has(each));
    found.set(key, { file, name });
    taken.add(name);
    if (!own.has(name)) own.set(name, component);
    for (const target of referencesIn(component.config))
      if (!found.has(keyOf(target))) wanted.add(keyOf(target));
  }
  for (const [key, declaration] of found) names.seed(components.get(key) as ComponentKey, declaration);

  const kinds = Object.keys(KINDS);
  const scope = new FileScope(file, names, style, { taken });
  const statements = [...own]
    .sort(([, left], [, right]) => kinds.indexOf(left.kind) - kinds.indexOf(right.kind))
    .map(([name, component]) => {
      const head = name === 'default' ? 'export default' : `export const ${name} =`;
      return `${head} ${printComponent(component, { style, scope })}${style.semicolons ? ';' : ''}\n`;
    });
  return [printImports(scope.imports, style), ...statements].join('\n');
}
