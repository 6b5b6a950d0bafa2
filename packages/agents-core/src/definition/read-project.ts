import { formatProblem, type Path, PlatformError, type Problem } from '../errors.ts';
import { findInactiveFields } from './inactive-fields.ts';
import { parseLeniently } from './lenient-parse.ts';
import { nearestName } from './nearest-name.ts';
import type { ProjectDefinition } from './project.ts';
import { checkReferences } from './references.ts';
import { fromWireForm, isDerivedKey, wireProjectSchema } from './wire-form.ts';

export interface ReadProject {
  definition: ProjectDefinition;
  /** Unknown keys, and fields that are stored but that the runtime does not act on. */
  warnings: Problem[];
}

/** Turns untrusted input into a canonical definition, or refuses it whole with the path of each problem. */
export function readProject(input: unknown): ReadProject {
  const project = parseProject(input);
  const problems = checkReferences(project.definition);
  if (problems.length > 0) throw invalidProject(problems);
  return project;
}

/** `readProject` without the check of references, which may lead to skills that only the server has. */
export function parseProject(input: unknown): ReadProject {
  const unknownKeys: Problem[] = [];
  const parsed = parseLeniently(wireProjectSchema, input, (path, knownKeys) => {
    if (!isDerivedKey(path)) unknownKeys.push(unknownKeyWarning(path, knownKeys));
  });
  if (!parsed.success) throw invalidProject(parsed.problems);

  const { definition, warnings } = fromWireForm(parsed.data);
  return { definition, warnings: [...unknownKeys, ...warnings, ...findInactiveFields(definition)] };
}

export function unknownKeyWarning(path: Path, knownKeys: readonly string[]): Problem {
  const nearest = nearestName(String(path.at(-1)), knownKeys);
  return {
    path,
    message: `This key is unknown, so it has no effect.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
  };
}

export function invalidProject(problems: Problem[]): PlatformError {
  return invalid('project', problems);
}

export function invalid(noun: string, problems: Problem[]): PlatformError {
  const shown = problems.slice(0, 20).map((problem) => `\n- ${formatProblem(problem)}`);
  const rest = problems.length > shown.length ? `\n- and ${problems.length - shown.length} more` : '';
  return new PlatformError('bad_request', `The ${noun} is not valid:${shown.join('')}${rest}`, { problems });
}
