import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ts } from 'ts-morph';
import { KINDS } from '../generate/kinds/index.ts';
import type { Workspace } from '../write/workspace.ts';
import { Sources } from './source/sources.ts';

/** The files that `starts` lead to by imports, themselves included. They need not load, or even parse. */
export function reachableFiles(
  sources: Sources,
  starts = [join(sources.workspace.root, 'index.ts')],
): ts.SourceFile[] {
  const paths = new Set(starts);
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
 * Configs and environments other than `development` stay with what they import, and so does all else.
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
  const reachable = reachableFiles(sources).map(({ fileName }) => fileName);
  const settings = workspace
    .sourcePaths()
    .filter((path) => /(\.env|inkeep\.config)\.\w+$/.test(path) && !development.includes(path));
  const kept = new Set(reachableFiles(sources, settings).map(({ fileName }) => fileName));
  for (const path of [...reachable, ...strays, ...development, ...skills]) {
    if (workspace.contains(path) && !kept.has(path)) workspace.set(path, undefined);
  }
}

function skillFilesIn(root: string): string[] {
  const names = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
  return names.filter((name) => !/(^|[/\\])\./.test(name)).map((name) => join(root, name));
}
