import { globSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { parseSync } from 'oxc-parser';

export interface Manifest {
  name: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Workspace {
  root: Manifest;
  /** By folder, such as `packages/agents-core`. */
  packages: Map<string, Manifest>;
  /** What each shipped source file imports. A relative import is given as `./` and its path from the root. */
  imports: Map<string, string[]>;
}

export function readWorkspace(root: string): Workspace {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const find = (pattern: string): string[] =>
    globSync(pattern, { cwd: root }).map((path) => path.replaceAll(sep, '/'));

  const manifests = find('{apps,packages}/*/package.json');
  const sources = find('{apps,packages}/*/src/**/*.{ts,tsx}').filter(
    (path) => !/\.test(-d)?\.ts$|\/testing\/|\/test-\w+\.ts$/.test(path),
  );
  return {
    root: JSON.parse(read('package.json')),
    packages: new Map(manifests.map((path) => [posix.dirname(path), JSON.parse(read(path))])),
    imports: new Map(sources.map((path) => [path, importsOf(path, read(path))])),
  };
}

export function importsOf(path: string, text: string): string[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(path, text).module;
  const specifiers = [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) =>
      entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ),
    ...dynamicImports.flatMap(
      ({ moduleRequest: { start, end } }) => /^'(.*)'$/.exec(text.slice(start, end))?.[1] ?? [],
    ),
  ];
  return [...new Set(specifiers)].map((specifier) =>
    specifier.startsWith('.') ? `./${posix.join(posix.dirname(path), specifier)}` : specifier,
  );
}
