import { join, resolve } from 'node:path';
import { projectIdSchema } from '@tandem/agents-core';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { type ConfigOptions, findConfigFile } from '../config/config-file.ts';
import type { Connection } from '../config/connection.ts';
import { findProjectFolder, hasIndex } from '../push/locate-project.ts';
import { readRecords } from '../sync/records.ts';

export interface PullTarget {
  configPath: string | undefined;
  /** A folder that holds a project already. */
  directory: string | undefined;
  /** The id that was asked for. */
  id: string | undefined;
}

/** The working directory if it has `index.ts`, else the `--project` folder if that has one, else the config's. */
export function locateTarget(options: ConfigOptions & { project?: string }): PullTarget {
  const { project } = options;
  const given = resolve(project ?? '.');
  const configPath = findConfigFile(options, [process.cwd(), given]);
  if (project === undefined) return { configPath, directory: findProjectFolder(configPath), id: undefined };
  const isId = projectIdSchema.safeParse(project).success;
  if (isId && hasIndex(process.cwd())) return { configPath, directory: process.cwd(), id: project };
  if (hasIndex(given)) return { configPath, directory: given, id: undefined };
  if (isId) return { configPath, directory: undefined, id: project };
  throw new Error(`"${project}" is neither a project's id nor a folder with an index.ts. Check --project.`);
}

/** Where a project goes that has no folder yet. */
export function folderFor(id: string, { outputDirectory = process.cwd() }: Connection): string {
  if (!projectIdSchema.safeParse(id).success) throw new Error(`${JSON.stringify(id)} is not a project's id.`);
  return join(outputDirectory, id);
}

/** The id of a project whose source does not load: the one that `index.ts` spells out, else the one last synced. */
export function guessProjectId(directory: string): string | undefined {
  const text = hasIndex(directory) ? readTextFile(join(directory, 'index.ts')) : '';
  return /\bproject\(\{\s*id:\s*['"]([a-z0-9-]+)['"]/.exec(text)?.[1] ?? readRecords(directory)[0]?.projectId;
}
