import {
  type Path,
  PlatformError,
  type Problem,
  type ProjectDefinition,
  readProject,
} from '@tandem/agents-core/definition';
import { describePath } from '@tandem/agents-core/sync';
import { optionProblems } from './option-limits.ts';
import { inPlainWords } from './wording.ts';

const PLAIN_WORDS: [RegExp, string][] = [
  [
    /^Too small: expected string to have >=1 .*|^Invalid input: expected \w+, received undefined$/,
    'This is required.',
  ],
  [/^Too big: expected string to have <=(\d+) .*/, 'Use at most $1 characters.'],
  [/^Too small: expected number to be >=(\S+)$/, 'Use $1 or more.'],
  [/^Too big: expected number to be <=(\S+)$/, 'Use $1 or less.'],
  [/^Invalid input: expected int,.*/, 'Use a whole number.'],
];

const known = new WeakMap<ProjectDefinition, readonly Problem[]>();

/** What stands in the way of saving the definition. Each definition is checked once. */
export function problemsOf(definition: ProjectDefinition): readonly Problem[] {
  const problems = known.get(definition) ?? [...check(definition), ...optionProblems(definition)];
  known.set(definition, problems);
  return problems;
}

function check(definition: ProjectDefinition): Problem[] {
  try {
    readProject(definition);
    return [];
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    return error.problems.map(({ path, message }) => ({
      path,
      message: PLAIN_WORDS.reduce((text, [pattern, words]) => text.replace(pattern, words), message),
    }));
  }
}

/** Where a problem is, as the start of a sentence. */
export function describePlace(path: Path, definition: ProjectDefinition): string {
  return inPlainWords(describePath(path, definition)).replace(/^./, (letter) => letter.toUpperCase());
}

/** The problems at the path or below it. */
export function problemsUnder(problems: readonly Problem[], path: Path): Problem[] {
  return problems.filter((problem) => path.every((step, index) => problem.path[index] === step));
}
