import { join } from 'node:path';
import { formatProblem, isObject, type ProjectDefinition, readProject } from '@tandem/agents-core';
import type { Project } from '@tandem/agents-sdk';
import { type ProjectLocation, setProjectLocation, startTrace } from '@tandem/agents-sdk/loader-support';
import { isFile } from '../files.ts';
import { displayPath } from '../terminal/output.ts';
import { describeOuterVariables } from './function-source.ts';
import { importSource, withSourcePlace } from './import-source.ts';
import { type Origins, readOrigins } from './origins.ts';

export interface LoadRequest extends ProjectLocation {
  tenantId: string;
  apiUrl: string;
  /** The name of a file in `environments/`. */
  environment?: string;
  /** Also finds out where each component is made, which a pull needs. */
  traceOrigins?: boolean;
}

export interface LoadedProject {
  /** The definition as the SDK wrote it, in plain JSON: the body of a push. */
  wireForm: unknown;
  definition: ProjectDefinition;
  warnings: string[];
  /** Present if the request had `traceOrigins`. */
  origins?: Origins;
}

/**
 * Evaluates a project in this thread, which works once: Node keeps the modules. To load again, use
 * `loadProjectAfresh`. Gives `undefined` if `index.ts` exports no project.
 */
export async function loadProject(request: LoadRequest): Promise<LoadedProject | undefined> {
  const { projectDirectory, configDirectory, environment } = request;
  process.env.INKEEP_TENANT_ID = request.tenantId;
  process.env.INKEEP_API_URL = request.apiUrl;
  if (environment) process.env.INKEEP_ENV = environment;
  setProjectLocation({ projectDirectory, configDirectory });
  const trace = request.traceOrigins ? startTrace() : undefined;

  const project = Object.values(await importSource(join(projectDirectory, 'index.ts'))).find(isProject);
  if (!project) return undefined;
  if (environment) project.setCredentials(await readCredentials(projectDirectory, environment));

  const wireForm = await withSourcePlace(async () =>
    JSON.parse(JSON.stringify(await project.getFullDefinition())),
  );
  const { definition, warnings } = readProject(wireForm);
  refuseOuterVariables(definition);
  return {
    wireForm,
    definition,
    warnings: [...new Set([...(await project.getWarnings()), ...warnings].map(formatProblem))],
    ...(trace && { origins: readOrigins(trace, project) }),
  };
}

export function noProjectError(projectDirectory: string): Error {
  const index = displayPath(join(projectDirectory, 'index.ts'));
  return new Error(
    `${index} exports no project. Add: export const myProject = project({ id, name, agents }).`,
  );
}

function isProject(value: unknown): value is Project {
  return typeof value === 'object' && value !== null && '__type' in value && value.__type === 'project';
}

type Credentials = Parameters<Project['setCredentials']>[0];

async function readCredentials(projectDirectory: string, environment: string): Promise<Credentials> {
  const path = join(projectDirectory, 'environments', `${environment}.env.ts`);
  const advice = 'export registerEnvironmentSettings({ credentials })';
  if (!isFile(path))
    throw new Error(`--env ${environment} needs ${displayPath(path)}. Create it, and ${advice}.`);
  const settings = Object.values(await importSource(path)).find(isObject);
  if (!settings) throw new Error(`${displayPath(path)} exports no settings. It has to ${advice}.`);
  // They are validated with the rest of the definition.
  return (settings.credentials ?? {}) as Credentials;
}

function refuseOuterVariables({ functions = {}, hookDefinitions = {} }: ProjectDefinition): void {
  const problems = Object.entries({ function: functions, hook: hookDefinitions }).flatMap(([noun, map]) =>
    Object.values(map).flatMap(({ id, executeCode }) =>
      describeOuterVariables(`The ${noun} "${id}"`, executeCode),
    ),
  );
  if (problems.length === 0) return;
  throw new Error(
    `Only a function's own text is sent to the server, so it cannot use what surrounds it:\n- ${problems.join('\n- ')}`,
  );
}
