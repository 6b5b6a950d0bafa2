import { readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import {
  formatProblem,
  lookUp,
  messageOf,
  parseLeniently,
  SKILL_ENTRY_FILE,
  type SkillFile,
  skillFrontMatterSchema,
} from '@tandem/agents-core/definition';
import { isPlainObject, mistake, wrongKind } from '../definition/mistakes.ts';
import { traceSkillRoot } from '../definition/trace.ts';
import { getProjectLocation } from '../files/project-location.ts';
import { parseYaml } from '../files/yaml.ts';
import { readSkillFiles, type SkillFileRule } from './skill-files.ts';

export interface SkillDefinition {
  id: string;
  files: SkillFile[];
}

const FRONT_MATTER = /^\uFEFF?(---[ \t]*\r?\n[\s\S]*?\n)---[ \t]*(?:\r?\n|$)/;

/**
 * Reads each folder of `directory` that has a SKILL.md, in order of name. A relative path is tried against
 * the project's folder, the config's folder and the working directory. `rules` has, by skill, the files
 * that are to come first or to be taken in another way.
 */
export function loadSkills(
  directory: string,
  rules: Record<string, readonly SkillFileRule[]> = {},
): SkillDefinition[] {
  if (typeof directory !== 'string') throw wrongKind(['loadSkills()'], "a folder's path", directory);
  const root = findDirectory(directory);
  if (hasEntryFile(root)) {
    throw mistake(
      ['loadSkills()'],
      `${root} is a single skill. Give the folder that holds the skills' folders.`,
    );
  }
  traceSkillRoot(root);
  return readdirSync(root)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => join(root, name))
    .filter((folder) => isDirectory(folder) && hasEntryFile(folder))
    .map((folder) => {
      const files = readSkillFiles(folder, root, lookUp(rules, basename(folder)));
      checkFrontMatter(folder, files.find(({ filePath }) => filePath === SKILL_ENTRY_FILE)?.content ?? '');
      return { id: basename(folder), files };
    });
}

function findDirectory(directory: string): string {
  const { configDirectory, projectDirectory } = getProjectLocation();
  const bases = [projectDirectory, configDirectory ?? projectDirectory, process.cwd()];
  const candidates = [...new Set(bases.map((base) => resolve(base, directory)))];
  const found = candidates.find(isDirectory);
  if (found) return found;
  throw mistake(['loadSkills()'], `There is no folder "${directory}". Looked for: ${candidates.join(', ')}.`);
}

function isDirectory(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** Refuses `skill.md` everywhere, as it would otherwise load on some file systems and not on others. */
function hasEntryFile(folder: string): boolean {
  const names = readdirSync(folder);
  if (names.includes(SKILL_ENTRY_FILE)) return true;
  const misnamed = names.find((name) => /^skill\.md(\.txt)?$/i.test(name));
  if (misnamed) throw mistake([join(folder, misnamed)], `Rename this file to ${SKILL_ENTRY_FILE}.`);
  return false;
}

function checkFrontMatter(folder: string, text: string): void {
  const file = [join(folder, SKILL_ENTRY_FILE)];
  const parsed = parseLeniently(skillFrontMatterSchema, readFrontMatter(file, text));
  if (!parsed.success) throw mistake(file, parsed.problems.map(formatProblem).join(' '));
  if (parsed.data.name !== basename(folder)) {
    throw mistake(
      file,
      `The name "${parsed.data.name}" must equal the folder's name, "${basename(folder)}".`,
    );
  }
}

function readFrontMatter(file: string[], text: string): object {
  // The opening line stays, so that an error's line number is the file's.
  const source = FRONT_MATTER.exec(text)?.[1] ?? '';
  let fields: unknown;
  try {
    fields = parseYaml(source);
  } catch (error) {
    const reason = messageOf(error).split(/:?\n/)[0];
    const hint = source.includes('\u00A0') ? ' It has no-break spaces; replace them with ordinary ones.' : '';
    throw mistake(file, `The front matter is not valid YAML: ${reason}.${hint}`);
  }
  if (isPlainObject(fields)) return { ...fields, metadata: fields.metadata || undefined };
  throw mistake(file, 'Start the file with its name and description, as YAML between two lines of "---".');
}
