import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findConfigFile, readConfigFile } from '../config/config-file.ts';
import type { ConnectionOptions } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { countOf, displayPath, paint, print, printTable } from '../terminal/output.ts';
import { copyTemplate, listTemplates, TEMPLATES, takenFiles } from './templates.ts';

const KINDS = ['project', 'mcp'] as const;
type Kind = (typeof KINDS)[number];

export interface AddOptions extends ConnectionOptions {
  project?: string;
  mcp?: string;
  ui?: string | true;
  list?: boolean;
  targetPath?: string;
  localPrefix?: string;
  quiet?: boolean;
}

export async function add(template: string | undefined, options: AddOptions): Promise<void> {
  const { ui, mcp, project = template, localPrefix } = options;
  if (localPrefix !== undefined && !existsSync(localPrefix))
    throw new Error(`There is no folder ${localPrefix}. Check --local-prefix.`);
  if (ui !== undefined) return (await import('./add-ui.ts')).addUi(ui === true ? undefined : ui, options);
  if (options.list || (project === undefined && mcp === undefined)) {
    const rows = KINDS.flatMap((kind) =>
      listTemplates(folderOf(kind, localPrefix)).map((name) => [name, kind]),
    );
    return printTable(['TEMPLATE', 'KIND'], rows);
  }
  if (project !== undefined) await addTemplate('project', project, options);
  if (mcp !== undefined) await addTemplate('mcp', mcp, options);
}

async function addTemplate(kind: Kind, name: string, options: AddOptions): Promise<void> {
  const folder = folderOf(kind, options.localPrefix);
  const names = listTemplates(folder);
  if (!names.includes(name)) {
    throw new Error(
      names.length > 0
        ? `There is no template "${name}". Choose from: ${names.join(', ')}.`
        : `There are no ${kind === 'mcp' ? 'MCP server' : kind} templates. Pass --local-prefix with a folder that has template-${kind}s/${name}.`,
    );
  }
  const directory = resolve(options.targetPath ?? (await outputDirectory(options)) ?? '.', name);
  const taken = takenFiles(join(folder, name), directory);
  if (taken.length > 0)
    throw new Error(`${displayPath(directory)} has ${taken.join(', ')} already. Pass another --target-path.`);
  const files = copyTemplate(join(folder, name), directory);
  if (!options.quiet)
    print(
      `${paint('green', 'Added')} ${name} in ${displayPath(directory)} (${countOf(files.length, 'file')})`,
    );
}

/** Project templates stand in `template-projects/` if there is one, and otherwise in the folder itself. */
function folderOf(kind: Kind, prefix: string = TEMPLATES): string {
  const folder = join(prefix, `template-${kind}s`);
  const isSortedByKind = KINDS.some((each) => existsSync(join(prefix, `template-${each}s`)));
  return kind === 'project' && !isSortedByKind ? prefix : folder;
}

async function outputDirectory(options: AddOptions): Promise<string | undefined> {
  applyEnvFiles();
  const configPath = findConfigFile(options, [process.cwd()]);
  return configPath && (await readConfigFile(configPath)).outputDirectory;
}
