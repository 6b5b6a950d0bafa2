import { toStoredForm } from '@tandem/agents-core/stored-form';
import { diffDefinitions, mergeDefinitions } from '@tandem/agents-core/sync';
import { fetchProjects } from '../agents/agents.ts';
import { connectHere } from '../config/connect-here.ts';
import type { Connection, ConnectionOptions } from '../config/connection.ts';
import { loadProject } from '../loader/load-project.ts';
import { findProjectFolder, type LocalProject } from '../push/locate-project.ts';
import { loadRequestFor } from '../push/push-project.ts';
import { findRecordedBase, inferBase } from '../sync/base.ts';
import { inFormOf } from '../sync/form.ts';
import { RemoteProject } from '../sync/remote-project.ts';
import { withIncompleteAgentsOf, withSkillsOf } from '../sync/server-only.ts';
import { countOf, displayPath, paint, print } from '../terminal/output.ts';

interface StatusOptions extends ConnectionOptions {
  branch: string;
  env?: string;
}

/** Says which server the commands would use, whether it lets them in, and how this folder stands to it. */
export async function status(options: StatusOptions): Promise<void> {
  const { connection, configPath } = await connectHere(options);
  printLine('Profile', connection.profile ?? 'none');
  printLine('Config', configPath ? displayPath(configPath) : 'none');
  printLine('Server', connection.apiUrl);
  if (connection.manageUiUrl) printLine('Builder', connection.manageUiUrl);
  printLine('Tenant', connection.tenantId);
  printLine('Access', `granted, to ${countOf((await fetchProjects(connection)).length, 'project')}`);

  const directory = findProjectFolder(configPath);
  const standing = directory && (await describeStanding({ directory, configPath }, connection, options));
  if (standing) printLine('Project', standing);
}

async function describeStanding(
  folder: LocalProject,
  connection: Connection,
  { branch, env }: StatusOptions,
): Promise<string | undefined> {
  const local = await loadProject(loadRequestFor(folder, connection, env));
  if (!local) return undefined;
  const source = toStoredForm(local.definition);
  const remote = new RemoteProject(connection, source.id);
  const head = await remote.find(branch);
  if (!head) return `${source.id}, not pushed to ${branch} yet`;

  const theirs = head.definition;
  const base =
    (await findRecordedBase(folder.directory, remote, head)) ?? (await inferBase(source, remote, head));
  const ours = withIncompleteAgentsOf(theirs, withSkillsOf(base, inFormOf(base ?? theirs, source)));
  const { merged, conflicts } = mergeDefinitions({ base, ours, theirs });
  const toPush = diffDefinitions(
    theirs,
    mergeDefinitions({ base, ours, theirs, resolve: () => 'theirs' }).merged,
  );
  const toPull = diffDefinitions(ours, merged);
  const pending = [
    toPush.length > 0 && `${countOf(toPush.length, 'change')} to push`,
    toPull.length > 0 && `${countOf(toPull.length, 'change')} to pull`,
    conflicts.length > 0 && countOf(conflicts.length, 'conflict'),
  ].filter(Boolean);
  return `${source.id} on ${branch}, ${pending.join(', ') || 'in sync'}`;
}

function printLine(label: string, value: string): void {
  print(`${paint('dim', `${label}:`.padEnd(8))} ${value}`);
}
