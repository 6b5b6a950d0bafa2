import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { parse } from 'jsonc-parser';
import { findUpward, isFile } from '../files.ts';

interface PathOptions {
  baseUrl?: string;
  paths?: Record<string, string[]>;
  /** The folder of the file that holds `paths`, which they are relative to when there is no `baseUrl`. */
  pathsFolder?: string;
}

interface Tsconfig {
  extends?: string | string[];
  compilerOptions?: PathOptions;
}

const optionsByFile = new Map<string, PathOptions>();

/** Where `paths` and `baseUrl` of the nearest tsconfig.json send an import, best first. */
export function mappedPaths(specifier: string, importer: string): string[] {
  const file = findUpward(dirname(importer), ['tsconfig.json']);
  if (!file) return [];
  const options = optionsByFile.get(file) ?? readOptions(file, []);
  optionsByFile.set(file, options);

  const { baseUrl, paths = {}, pathsFolder = '' } = options;
  const targets = matchPatterns(paths, specifier).map((target) =>
    resolve(
      baseUrl ?? pathsFolder,
      target.replace(/^\$\{configDir\}/, () => dirname(file)),
    ),
  );
  return baseUrl ? [...targets, resolve(baseUrl, specifier)] : targets;
}

/** An exact pattern wins, then the one with the longest text before its `*`. */
function matchPatterns(paths: Record<string, string[]>, specifier: string): string[] {
  const matches = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === specifier ? [{ rank: Infinity, targets }] : [];
    if (!specifier.startsWith(prefix) || !specifier.slice(prefix.length).endsWith(suffix)) return [];
    const star = specifier.slice(prefix.length, specifier.length - suffix.length);
    return [{ rank: prefix.length, targets: targets.map((target) => target.replace('*', () => star)) }];
  });
  return matches.sort((left, right) => right.rank - left.rank)[0]?.targets ?? [];
}

function readOptions(file: string, trail: string[]): PathOptions {
  const tsconfig: Tsconfig = parse(readTextFile(file)) ?? {};
  const inherited = [tsconfig.extends ?? []].flat().map((name) => {
    const base = findBase(name, file);
    return base && !trail.includes(base) ? readOptions(base, [...trail, file]) : {};
  });
  const { baseUrl, paths } = tsconfig.compilerOptions ?? {};
  return Object.assign(
    {},
    ...inherited,
    baseUrl && { baseUrl: resolve(dirname(file), baseUrl) },
    paths && { paths, pathsFolder: dirname(file) },
  );
}

/** A base that is not installed is passed over, because a project needs no `node_modules`. */
function findBase(name: string, file: string): string | undefined {
  const folders = name.startsWith('.') ? [dirname(file)] : (createRequire(file).resolve.paths(name) ?? []);
  return folders
    .flatMap((folder) => ['', '.json', '/tsconfig.json'].map((ending) => resolve(folder, name + ending)))
    .find(isFile);
}
