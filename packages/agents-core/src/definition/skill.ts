import { z } from 'zod';

export const SKILL_ENTRY_FILE = 'SKILL.md';

export const skillIdSchema = z
  .string()
  .max(64)
  .regex(
    /^(?!new$)[a-z0-9]+(-[a-z0-9]+)*$/,
    'Name a skill with lower-case letters, digits and single inner hyphens. "new" is reserved.',
  );

const isSafeSegment = (segment: string): boolean => !/^\.{0,2}$|[\\:\p{Cc}]/u.test(segment);

export const skillFileSchema = z.object({
  filePath: z
    .string()
    .max(1024)
    .refine(
      (path) => path.split('/').every(isSafeSegment),
      'Give a relative path with "/" and no dot segments.',
    ),
  content: z.string(),
});
export type SkillFile = z.infer<typeof skillFileSchema>;

/** A folder of files. Its name, description and instructions are all read from its SKILL.md. */
export const skillSchema = z.object({
  files: z
    .array(skillFileSchema)
    .refine(
      (files) => files.some(({ filePath }) => filePath === SKILL_ENTRY_FILE),
      'A skill needs a SKILL.md.',
    )
    .refine(
      (files) => new Set(files.map(({ filePath }) => filePath)).size === files.length,
      'Two files of this skill have the same path.',
    ),
});
export type SkillFolder = z.infer<typeof skillSchema>;

/** The front matter of a SKILL.md. */
export const skillFrontMatterSchema = z.object({
  name: skillIdSchema,
  description: z.string().min(1).max(1024),
  metadata: z.record(z.string(), z.string()).optional(),
});
