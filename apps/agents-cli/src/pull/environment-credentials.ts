import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkReferences, lookUp, type Path, type ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { isSameJson } from '@tandem/agents-core/sync';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import type { LoadRequest } from '../loader/load-project.ts';
import { copyPaths } from '../sync/server-only.ts';

type Credentials = ProjectDefinition['credentialReferences'];

export interface Sides {
  source: ProjectDefinition;
  server: ProjectDefinition;
}

/**
 * The credentials in which the server differs from the source because of a push with `--env`. They belong to
 * a file in `environments/`, and a pull must not write them over the project's own. One that the server's
 * components need and the source lacks is not among them.
 */
export async function findEnvironmentCredentials(
  request: LoadRequest,
  { source, server }: Sides,
): Promise<Path[]> {
  const ours = source.credentialReferences;
  const theirs = server.credentialReferences;
  const ids = Object.keys({ ...ours, ...theirs }).filter(
    (id) => !isSameJson(lookUp(ours, id), lookUp(theirs, id)),
  );
  if (ids.length === 0) return [];

  const environments = request.environment ? [] : await loadEnvironments(request);
  const isFromEnvironment = (id: string): boolean =>
    request.environment !== undefined ||
    environments.some(
      (each) =>
        isSameJson(each, theirs) || (lookUp(each, id) && isSameJson(lookUp(each, id), lookUp(theirs, id))),
    );
  const faults = checkReferences(server).length;
  return ids
    .filter(isFromEnvironment)
    .map((id) => ['credentialReferences', id])
    .filter((path) => checkReferences(copyPaths([path], source, server)).length <= faults);
}

/** With `--env`, what the server has changed since cannot be written anywhere, so the user is told. */
export function describeHeldCredentials({ environment }: LoadRequest, held: Path[]): string[] {
  if (environment === undefined || held.length === 0) return [];
  const ids = held.map((path) => `"${path[1]}"`).join(', ');
  return [
    `The server and environments/${environment}.env.ts differ in the credentials ${ids}. A pull does not edit that file: see "inkeep diff --env ${environment}".`,
  ];
}

/** An environment that does not load here, for want of a variable perhaps, is passed over. */
async function loadEnvironments(request: LoadRequest): Promise<Credentials[]> {
  const folder = join(request.projectDirectory, 'environments');
  const names = (existsSync(folder) ? readdirSync(folder) : []).flatMap(
    (name) => /^(.+)\.env\.ts$/.exec(name)?.[1] ?? [],
  );
  const loads = await Promise.allSettled(
    names.map((environment) => loadProjectAfresh({ ...request, environment, traceOrigins: false })),
  );
  return loads.flatMap((load) =>
    load.status === 'fulfilled' && load.value
      ? [toStoredForm(load.value.definition).credentialReferences]
      : [],
  );
}
