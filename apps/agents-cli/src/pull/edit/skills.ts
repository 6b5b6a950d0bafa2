import { join } from 'node:path';
import { lookUp, type ProjectDefinition, SKILL_ENTRY_FILE } from '@tandem/agents-core';
import { isFile, realPathOf } from '../../files.ts';
import { generateSkillFiles } from '../generate/index.ts';
import type { Workspace } from '../write/workspace.ts';
import type { Blocked } from './blocked.ts';

/** Writes and deletes the files of skills that differ. Files that are no part of a skill stay in its folder. */
export function editSkills(
  workspace: Workspace,
  local: ProjectDefinition,
  target: ProjectDefinition,
  skillRoots: string[],
): Blocked[] {
  const roots = skillRoots.length > 0 ? skillRoots.map(realPathOf) : [join(workspace.root, 'skills')];
  const [before, after] = [generateSkillFiles(local), generateSkillFiles(target)];
  const blocked: Blocked[] = [];
  for (const file of new Set([...before.keys(), ...after.keys()])) {
    const text = after.get(file);
    if (before.get(file) === text) continue;
    const [, id = '', ...steps] = file.split('/');
    const root = roots.find((each) => wasThere(each, id));
    // A skill that is written in the source has no folder.
    if (!root && lookUp(local.skills, id) && skillRoots.length === 0) continue;
    const path = join(root ?? roots[0] ?? '', id, ...steps);
    if (workspace.contains(path)) workspace.set(path, text);
    else
      blocked.push({
        path: ['skills', id],
        file: path,
        line: 1,
        reason: "This file is outside the project's folder, where a pull changes nothing.",
      });
  }

  // `loadSkills` needs its folder, and git keeps no empty one.
  for (const root of roots.filter((each) => workspace.contains(each))) {
    const hasSkill = (definition: ProjectDefinition): boolean =>
      Object.keys(definition.skills ?? {}).some((id) => workspace.has(join(root, id, SKILL_ENTRY_FILE)));
    const hadSkill = Object.keys(local.skills ?? {}).some((id) => wasThere(root, id));
    if (hadSkill && !hasSkill(target)) workspace.set(join(root, '.gitkeep'), '');
  }
  return blocked;
}

function wasThere(root: string, id: string): boolean {
  return isFile(join(root, id, SKILL_ENTRY_FILE));
}
