import { join } from 'node:path';
import type { ProjectDefinition } from '@tandem/agents-core';
import { detectStyle, generateProject, type Style } from '../generate/index.ts';
import type { Workspace } from '../write/workspace.ts';

/** Writes a whole project into a folder that has none. A file that is in the way is replaced, and backed up. */
export function generateInto(workspace: Workspace, target: ProjectDefinition, style: Style): string[] {
  const notes: string[] = [];
  for (const [file, text] of generateProject(target, { style }).files) {
    const path = join(workspace.root, file);
    const present = workspace.read(path);
    if (present !== undefined && present !== text) notes.push(`${file} was in the way, and is replaced.`);
    workspace.set(path, text);
  }
  return notes;
}

/** The style of the project's files. Line ends are not part of it: the workspace restores them as it writes. */
export function folderStyle(workspace: Workspace): Style {
  const paths = workspace.sourcePaths().filter((path) => !/inkeep\.config\.\w+$/.test(path));
  return detectStyle(paths.map((path) => workspace.read(path) ?? ''));
}
