import {
  checkReferences,
  countComponents,
  invalidProject,
  lookUp,
  PlatformError,
  type Problem,
  type ProjectDefinition,
  SKILL_ENTRY_FILE,
} from '../definition/index.ts';
import { type Limits, limitVariable } from '../limits.ts';
import { checkTriggers } from './check-triggers.ts';
import { readSkillDocument } from './skill-document.ts';
import { VALUE_HASH_PATTERN } from './stored-form/header-hash.ts';
import { toStoredForm } from './stored-form/index.ts';

export type ProjectLimits = Pick<Limits, 'componentsPerProject'>;

/** Returns the stored form of a definition that may become a version, or refuses it whole. */
export function validateProject(
  definition: ProjectDefinition,
  { limits, previous }: { limits: ProjectLimits; previous?: ProjectDefinition },
): ProjectDefinition {
  const count = countComponents(definition);
  if (count > limits.componentsPerProject) {
    throw new PlatformError(
      'bad_request',
      `The project has ${count} components, and the limit is ${limits.componentsPerProject}. ` +
        `Split it, or raise ${limitVariable('componentsPerProject')}.`,
    );
  }
  const project = toStoredForm(definition);
  const problems = [
    ...checkReferences(project).filter((problem) => !isAwaitedEntryPoint(problem, project, previous)),
    ...checkSkills(project),
    ...checkValueHashes(project),
    ...checkTriggers(project, previous),
  ];
  if (problems.length > 0) throw invalidProject(problems);
  return project;
}

/** An agent that is built route by route names its entry point first, and may get other sub-agents before it. */
function isAwaitedEntryPoint(
  { path }: Problem,
  project: ProjectDefinition,
  previous: ProjectDefinition | undefined,
): boolean {
  if (path[0] !== 'agents' || path[2] !== 'defaultSubAgentId') return false;
  const [before, after] = [previous, project].map((each) => lookUp(each?.agents, String(path[1])));
  const awaited = before?.defaultSubAgentId;
  return awaited !== undefined && awaited === after?.defaultSubAgentId && !lookUp(before?.subAgents, awaited);
}

function* checkSkills({ skills = {} }: ProjectDefinition): Generator<Problem> {
  for (const [id, { files }] of Object.entries(skills)) {
    const position = files.findIndex(({ filePath }) => filePath === SKILL_ENTRY_FILE);
    const path = ['skills', id, 'files', position, 'content'];
    const document = readSkillDocument(files[position]?.content ?? '');
    if (!document.success) yield* document.problems.map(({ message }) => ({ path, message }));
    else if (document.data.name !== id) {
      yield {
        path,
        message: `The name in SKILL.md, "${document.data.name}", must equal the skill's id, "${id}".`,
      };
    }
  }
}

/** Anything else in `valueHash` would match no request, and may well be a secret in the clear. */
function* checkValueHashes({ agents = {} }: ProjectDefinition): Generator<Problem> {
  for (const agent of Object.values(agents)) {
    for (const { id, authentication } of Object.values(agent.triggers ?? {})) {
      for (const [position, { valueHash = '' }] of authentication?.headers?.entries() ?? []) {
        if (VALUE_HASH_PATTERN.test(valueHash)) continue;
        yield {
          path: ['agents', agent.id, 'triggers', id, 'authentication', 'headers', position, 'valueHash'],
          message: 'This is not a hash that the server made. Give the secret itself as "value".',
        };
      }
    }
  }
}
