import { z } from '@hono/zod-openapi';
import { type SkillFile, skillFileSchema, skillFrontMatterSchema, skillIdSchema } from '@tandem/agents-core';
import {
  entryFileOf,
  readSkillDocument,
  type Skill,
  type SkillDocument,
  skillFileId,
} from '@tandem/agents-core/manage';

/** A skill's files, and what its SKILL.md says spelled out beside them. */
export const skillFieldsSchema = z.object({
  id: skillIdSchema,
  ...skillFrontMatterSchema.shape,
  content: z.string(),
  files: z.array(z.object({ id: z.string().optional(), ...skillFileSchema.shape })),
});

export function skillFields({ id, files }: Skill): Skill & Partial<SkillDocument> {
  return {
    id,
    ...documentOf(files),
    files: files.map((file) => ({ id: skillFileId(id, file.filePath), ...file })),
  };
}

export function documentOf(files: SkillFile[]): SkillDocument | undefined {
  const document = readSkillDocument(entryFileOf(files)?.content ?? '');
  return document.success ? document.data : undefined;
}
