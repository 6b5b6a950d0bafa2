import type { z } from '@hono/zod-openapi';
import { invalid, SKILL_ENTRY_FILE, type SkillFile, skillFileSchema } from '@tandem/agents-core';
import {
  editSkillDocument,
  entryFileOf,
  readSkillDocument,
  type Skill,
  type SkillDocument,
  skillCollection,
  skillFileCollection,
  skillFileId,
} from '@tandem/agents-core/manage';
import { PROJECT_PATH } from '../endpoint.ts';
import { documentOf, skillFields, skillFieldsSchema } from '../views/skill-view.ts';
import type { Item, Resource } from './resource.ts';

const DOCUMENT_FIELDS = ['name', 'description', 'metadata', 'content'] as const;

const schema = skillFieldsSchema.partial();

/** A skill is written as files, or as the fields of its SKILL.md, which are then written into that file. */
export const skills: Resource<Skill, typeof schema> = {
  noun: 'skill',
  path: `${PROJECT_PATH}/skills`,
  schema,
  collection: () => skillCollection,
  toFields: skillFields,
  toItem(fields, _params, existing) {
    const given = (fields.files ?? []).map(({ filePath, content }) => ({ filePath, content }));
    const entry = entryFileOf(given);
    if (entry) requireDocument(entry.content);

    const content = editSkillDocument(entry?.content ?? '', changedFields(fields, given, existing));
    const edited = { filePath: SKILL_ENTRY_FILE, content };
    const files = entry ? given.map((file) => (file === entry ? edited : file)) : [edited, ...given];
    return { id: fields.id ?? requireDocument(content).name, files };
  },
};

/** A field that only repeats what is stored must not undo an edit to the file that came with it. */
function changedFields(
  fields: z.infer<typeof schema>,
  files: SkillFile[],
  existing?: Skill,
): Partial<SkillDocument> {
  const known = [existing && documentOf(existing.files), documentOf(files)];
  const changed = DOCUMENT_FIELDS.filter((field) =>
    known.every((document) => JSON.stringify(document?.[field]) !== JSON.stringify(fields[field])),
  );
  return Object.fromEntries(changed.map((field) => [field, fields[field]]));
}

function requireDocument(text: string): SkillDocument {
  const document = readSkillDocument(text);
  if (!document.success) throw invalid('skill', document.problems);
  return document.data;
}

export const skillFiles: Resource<SkillFile & Item, typeof skillFileSchema> = {
  noun: 'skill file',
  path: `${PROJECT_PATH}/skills/{skillId}/files`,
  schema: skillFileSchema,
  collection: ({ skillId }) => skillFileCollection(skillId),
  toItem: (file, { skillId }) => ({ id: skillFileId(skillId, file.filePath), ...file }),
  toFields: (file) => file,
};
