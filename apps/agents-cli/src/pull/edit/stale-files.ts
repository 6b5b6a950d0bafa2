import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ts } from 'ts-morph';
import { KINDS } from '../generate/kinds/index.ts';
import type { Workspace } from '../write/workspace.ts';
import { Sources } from './source/sources.ts';

/** The files that `index.ts` leads to by imports, itself included. It need not load, or even parse. */
export function reachableFiles(sources: Sources): ts.SourceFile[] {
  const paths = new Set([join(sources.workspace.root, 'index.ts')]);
  for (const path of paths) {
    for (const statement of sources.file(path)?.statements ?? []) {
      const isLink = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
      const module = isLink && sources.modulePath(statement);
      if (module && sources.workspace.contains(module)) paths.add(module);
    }
  }
  return [...paths].flatMap((path) => sources.file(path) ?? []);
}

/**
 * Deletes the project's source: what `index.ts` leads to, components in the generated folders, and skills.
 * Configs, environments other than `development`, tests and whatever else is in the folder stay.
 */
export function clearProject(workspace: Workspace, skillRoots: string[]): void {
  const sources = new Sources(workspace);
  const folders = Object.values(KINDS).flatMap(({ folder }) =>
    folder ? join(workspace.root, folder, '/') : [],
  );
  const makesComponent = new RegExp(`\\b(${Object.keys(KINDS).join('|')})\\(`);
  const strays = workspace
    .sourcePaths()
    .filter((path) => folders.some((folder) => path.startsWith(folder)) && !/\.(test|spec)\.\w+$/.test(path))
    .filter((path) => makesComponent.test(workspace.read(path) ?? ''));
  const development = ['index.ts', 'development.env.ts'].map((name) =>
    join(workspace.root, 'environments', name),
  );
  const skills = [...skillRoots, join(workspace.root, 'skills')].flatMap(skillFilesIn);
  const reachable = reachableFiles(sources)
    .map(({ fileName }) => fileName)
    .filter((path) => !/(\.env|inkeep\.config)\.\w+$/.test(path));
  for (const path of [...reachable, ...strays, ...development, ...skills]) {
    if (workspace.contains(path)) workspace.set(path, undefined);
  }
}

function skillFilesIn(root: string): string[] {
  const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
  return names.filter((name) => !/(^|[/\\])\./.test(name)).map((name) => join(root, name));
}
