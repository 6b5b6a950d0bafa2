import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type ConfigOptions, findConfigFile } from '../config/config-file.ts';
import { isFile } from '../files.ts';
import { displayPath } from '../terminal/output.ts';

const SKIPPED_FOLDERS = new Set(['node_modules', 'dist', 'build']);

export interface LocalProject {
  directory: string;
  configPath: string | undefined;
}

/** The folder is `--project`, else the working directory, else the config's. */
export function locateProject(options: ConfigOptions & { project?: string }): LocalProject {
  const given = resolve(options.project ?? '.');
  const configPath = findConfigFile(options, [process.cwd(), given]);
  const candidates = options.project === undefined && configPath ? [given, dirname(configPath)] : [given];
  const directory = candidates.find(hasIndex);
  if (directory) return { directory, configPath };
  throw new Error(
    `There is no index.ts in ${displayPath(given)}. Pass the project's folder as --project, or run "inkeep init" to start one.`,
  );
}

/** The working directory if it holds a project, else the config's folder if that does. */
export function findProjectFolder(configPath: string | undefined): string | undefined {
  return [process.cwd(), ...(configPath ? [dirname(configPath)] : [])].find(hasIndex);
}

export function hasIndex(directory: string): boolean {
  return isFile(join(directory, 'index.ts'));
}

/** Hidden folders and what tools generate hold no source of the user's. */
export function isSkippedFolder(name: string): boolean {
  return name.startsWith('.') || SKIPPED_FOLDERS.has(name);
}

/** The folders at and below `directory` that hold an `index.ts`, in a stable order. */
export function findIndexFolders(directory: string): string[] {
  const below = readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name))
    .map((entry) => entry.name)
    .sort()
    .flatMap((name) => findIndexFolders(join(directory, name)));
  return hasIndex(directory) ? [directory, ...below] : below;
}
