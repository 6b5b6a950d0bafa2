import { Document, parseDocument } from 'yaml';
import type { z } from 'zod';
import {
  formatProblem,
  messageOf,
  type Parsed,
  parseLeniently,
  SKILL_ENTRY_FILE,
  type SkillFile,
  skillFrontMatterSchema,
} from '../definition/index.ts';

/** What a SKILL.md says: its front matter, and the instructions that follow it. */
export type SkillDocument = z.infer<typeof skillFrontMatterSchema> & { content: string };

const FRONT_MATTER = /^\uFEFF?---[ \t]*\r?\n((?:[^\n]*\n)*?)---[ \t]*(?:\r?\n|$)/;

export function entryFileOf(files: readonly SkillFile[]): SkillFile | undefined {
  return files.find(({ filePath }) => filePath === SKILL_ENTRY_FILE);
}

export function readSkillDocument(text: string): Parsed<SkillDocument> {
  const match = FRONT_MATTER.exec(text);
  if (!match) return refuse(['Start SKILL.md with a name and a description between two lines of "---".']);

  // The failsafe schema reads `version: 1.0` as the text that its author sees.
  const frontMatter = parseDocument(match[1] ?? '', { schema: 'failsafe', logLevel: 'error' });
  let fields: Record<string, unknown>;
  try {
    if (frontMatter.errors[0]) throw frontMatter.errors[0];
    fields = { ...frontMatter.toJS() };
  } catch (error) {
    return refuse([`The front matter of SKILL.md is not valid YAML: ${messageOf(error).split('\n')[0]}`]);
  }
  const parsed = parseLeniently(skillFrontMatterSchema, {
    ...fields,
    metadata: fields.metadata || undefined,
  });
  if (!parsed.success) {
    return refuse(
      parsed.problems.map((problem) => `In the front matter of SKILL.md, ${formatProblem(problem)}`),
    );
  }
  return { success: true, data: { ...parsed.data, content: text.slice(match[0].length).trim() } };
}

/** Sets the given fields of a SKILL.md and keeps the rest, comments included. `undefined` unsets one. */
export function editSkillDocument(text: string, changes: Partial<SkillDocument>): string {
  if (Object.keys(changes).length === 0) return text;
  const match = FRONT_MATTER.exec(text);
  const { content, ...fields } = changes;
  const frontMatter = match?.[1] ? parseDocument(match[1]) : new Document({});
  for (const [field, value] of Object.entries(fields)) {
    if (value === undefined) frontMatter.delete(field);
    else frontMatter.set(field, value);
  }
  const body = 'content' in changes ? `\n${content ?? ''}\n` : text.slice(match?.[0].length);
  return `---\n${frontMatter.toString({ lineWidth: 0 })}---\n${body}`;
}

function refuse(messages: string[]): Parsed<never> {
  return { success: false, problems: messages.map((message) => ({ path: [], message })) };
}
