import type { ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { diffDefinitions } from '@tandem/agents-core/sync';
import { loadProject, noProjectError } from '../loader/load-project.ts';
import { locateProject } from '../push/locate-project.ts';
import { type PrepareOptions, prepare } from '../push/push-project.ts';
import { inFormOf } from '../sync/form.ts';
import { RemoteProject } from '../sync/remote-project.ts';
import { withIncompleteAgentsOf } from '../sync/server-only.ts';
import { showChanges } from '../sync/show.ts';
import { countOf, print, printNote } from '../terminal/output.ts';

/** Shows how the source differs from a version, and exits with 1 if it does. */
export async function diff(ref: string, options: PrepareOptions & { project?: string }): Promise<void> {
  const local = locateProject(options);
  const prepared = await prepare(local, options, loadProject);
  if (!prepared) throw noProjectError(local.directory);
  const source: ProjectDefinition = toStoredForm(prepared.project.definition);
  const { definition } = await new RemoteProject(prepared.connection, source.id).version(ref);

  // No pull can bring an incomplete agent, so it would be drift that nobody can mend in the source.
  const changes = diffDefinitions(
    definition,
    withIncompleteAgentsOf(definition, inFormOf(definition, source)),
  );
  if (changes.length === 0) return printNote(`The source is the same as ${ref}.`);
  print(showChanges(changes, source));
  printNote(`${countOf(changes.length, 'difference')}: - is ${ref} on the server, + is the source.`);
  process.exitCode = 1;
}
