import { formatProblem, type Path, PlatformError, type Problem } from '../errors.ts';
import { findInactiveFields } from './inactive-fields.ts';
import { parseLeniently } from './lenient-parse.ts';
import { nearestName } from './nearest-name.ts';
import type { ProjectDefinition } from './project.ts';
import { checkReferences } from './references.ts';
import { findEmptyTemplates } from './template-warnings.ts';
import { fromWireForm, isDerivedKey, wireProjectSchema } from './wire-form.ts';

export interface ReadProject {
  definition: ProjectDefinition;
  /** Unknown keys, absent skills, and fields that are stored but that the runtime does not act on. */
  warnings: Problem[];
}

/**
 * Turns untrusted input into a canonical definition, or refuses it whole with the path of each problem.
 * A skill that the project uses but lacks is only a warning: a push keeps the skills that the server has.
 */
export function readProject(input: unknown): ReadProject {
  const { definition, warnings } = parseProject(input);
  const problems = checkReferences(withEverySkill(definition));
  if (problems.length > 0) throw invalidProject(problems);
  const absentSkills = checkReferences(definition).map(({ path, message }) => ({
    path,
    message: `${message} A push works only if the server already has it.`,
  }));
  return { definition, warnings: [...warnings, ...absentSkills] };
}

/** The project with an empty stand-in for each skill that it uses. */
function withEverySkill(project: ProjectDefinition): ProjectDefinition {
  const used = Object.values(project.agents ?? {})
    .flatMap((agent) => Object.values(agent.subAgents ?? {}))
    .flatMap((subAgent) => subAgent.skills ?? []);
  return { ...project, skills: Object.fromEntries(used.map(({ id }) => [id, { files: [] }])) };
}

/** `readProject` without the check of references, for a caller that joins it to what the server has. */
export function parseProject(input: unknown): ReadProject {
  const unknownKeys: Problem[] = [];
  const parsed = parseLeniently(wireProjectSchema, input, (path, knownKeys) => {
    if (!isDerivedKey(path)) unknownKeys.push(unknownKeyWarning(path, knownKeys));
  });
  if (!parsed.success) throw invalidProject(parsed.problems);

  const { definition, warnings } = fromWireForm(parsed.data);
  return {
    definition,
    warnings: [
      ...unknownKeys,
      ...warnings,
      ...findEmptyTemplates(definition),
      ...findInactiveFields(definition),
    ],
  };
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
