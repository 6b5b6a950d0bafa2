import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile } from '../files.ts';
import { isSkippedFolder } from '../push/locate-project.ts';

export const TEMPLATES = fileURLToPath(new URL('./templates', import.meta.url));

/** The names of the templates in a folder, which need not exist. */
export function listTemplates(folder: string): string[] {
  if (!existsSync(folder) || isFile(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isSkippedFolder(entry.name))
    .map((entry) => entry.name)
    .sort();
}

/** The files of a template that `directory` has already. Copy all or none: half a template would not load. */
export function takenFiles(template: string, directory: string): string[] {
  return filesOf(template).filter((name) => existsSync(join(directory, name)));
}

/** Gives the paths of the copies. */
export function copyTemplate(template: string, directory: string): string[] {
  return filesOf(template).map((name) => {
    cpSync(join(template, name), join(directory, name), { force: false });
    return join(directory, name);
  });
}

function filesOf(template: string): string[] {
  return readdirSync(template, { recursive: true, encoding: 'utf8' })
    .filter(
      (name) => !/(^|[/\\])(\.inkeep|\.git|node_modules)[/\\]/.test(name) && isFile(join(template, name)),
    )
    .sort();
}
