import type { Path } from '@tandem/agents-core/definition';
import type { Draft } from '../definition/draft.ts';
import { isPlainObject, wrongKind } from '../definition/mistakes.ts';
import type { SkillDefinition } from './load-skills.ts';
import { omissionsFrom } from './skill-files.ts';

interface SkillOptions {
  /** The order among always-loaded skills. Defaults to the position in the list. */
  index?: number;
  /** Puts the skill in the system prompt. Otherwise the model loads it when it needs it. */
  alwaysLoaded?: boolean;
}

/** A skill's id, a reference with options, or a loaded skill. */
export type SkillUse = string | (SkillOptions & ({ id: string } | { skillId: string } | SkillDefinition));

type AnySkillUse = SkillOptions & Partial<SkillDefinition> & { skillId?: string };

const USE_KEYS = ['id', 'skillId', 'files', 'index', 'alwaysLoaded'];

export function addSkill(draft: Draft, path: Path, skill: SkillDefinition): string {
  if (typeof skill?.id !== 'string' || !Array.isArray(skill.files)) {
    throw wrongKind(path, 'a skill from loadSkills()', skill);
  }
  return draft.map('skills').add(skill.id, skill, (place) => {
    for (const message of omissionsFrom(skill.files)) draft.warn({ path: place, message });
    return { files: draft.known(place, skill, ['id', 'files']).files };
  });
}

export function defineSkillUse(draft: Draft, path: Path, use: SkillUse, position: number): object {
  if (typeof use === 'string') return { id: use, index: position };
  if (!isPlainObject(use)) throw wrongKind(path, 'a skill or its id', use);
  const { skillId, id = skillId, files, index, alwaysLoaded } = draft.known<AnySkillUse>(path, use, USE_KEYS);
  if (id && files) addSkill(draft, path, { id, files });
  return { id, index: index ?? position, alwaysLoaded };
}
