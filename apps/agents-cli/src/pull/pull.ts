import { messageOf } from '@tandem/agents-core';
import type { Side } from '@tandem/agents-core/sync';
import { fetchProjects } from '../agents/agents.ts';
import { connectHere } from '../config/connect-here.ts';
import { type Connection, type ConnectionOptions, resolveConnection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { type LoadedProject, type LoadRequest, loadProject, noProjectError } from '../loader/load-project.ts';
import { hasIndex, type LocalProject } from '../push/locate-project.ts';
import { loadRequestFor } from '../push/push-project.ts';
import { findRecordedBase } from '../sync/base.ts';
import { RemoteProject } from '../sync/remote-project.ts';
import { countOf, displayPath, printError, printNote, reserveStdout } from '../terminal/output.ts';
import { choose } from '../terminal/prompts.ts';
import { folderFor, guessProjectId, locateTarget } from './locate-target.ts';
import { type PullRequest, pullChanges } from './pull-changes.ts';
import { type ReportOptions, reportPull } from './report.ts';

export interface PullOptions extends ConnectionOptions, ReportOptions {
  project?: string;
  branch: string;
  env?: string;
  json?: boolean;
  all?: boolean;
  force?: boolean;
  debug?: boolean;
  conflictStrategy?: Side;
}

/** A folder, as far as it loads, and the project that belongs in it. */
interface Opened {
  request: LoadRequest;
  remote: RemoteProject;
  loadedAt: number;
  local: LoadedProject | undefined;
  loadError?: unknown;
}

export async function pull(options: PullOptions): Promise<void> {
  if (options.debug) process.env.DEBUG ||= '1';
  // The config and the project are code, and may print.
  const printJson = options.json ? reserveStdout() : undefined;
  const pulled: unknown[] = [];
  async function finish(opened: Opened): Promise<void> {
    if (!printJson) return pullInto(opened, options);
    pulled.push((await opened.remote.version(options.branch)).definition);
  }
  try {
    await (options.all ? pullAll(options, finish) : finish(await openTarget(options)));
  } finally {
    if (options.all || pulled.length > 0)
      printJson?.(JSON.stringify(options.all ? pulled : pulled[0], null, 2));
  }
}

async function openTarget(options: PullOptions): Promise<Opened> {
  const { configPath, directory, id } = locateTarget(options);
  applyEnvFiles(directory);
  const connection = await resolveConnection(options, configPath);
  if (directory) return open({ directory, configPath }, connection, { id, env: options.env }, loadProject);

  const chosen = id ?? (await choose('project', await fetchProjects(connection)));
  const local = { directory: folderFor(chosen, connection), configPath };
  applyEnvFiles(local.directory);
  return open(local, connection, { id: chosen, env: options.env }, loadProject);
}

/** Goes on past a failure, and fails at the end if there was one. */
async function pullAll(options: PullOptions, finish: (opened: Opened) => Promise<void>): Promise<void> {
  const { connection, configPath } = await connectHere(options);
  const ids = (await fetchProjects(connection)).map(({ id }) => id).sort();
  const failed: string[] = [];
  for (const id of ids) {
    try {
      const directory = folderFor(id, connection);
      applyEnvFiles(directory);
      await finish(
        await open({ directory, configPath }, connection, { id, env: options.env }, loadProjectAfresh),
      );
    } catch (error) {
      printError(new Error(`In ${id}: ${messageOf(error)}`, { cause: error }));
      failed.push(id);
    }
  }
  const total = countOf(ids.length, 'project');
  if (failed.length > 0) throw new Error(`${failed.length} of ${total} failed: ${failed.join(', ')}`);
  if (!options.quiet) printNote(`Done with ${total} of tenant ${connection.tenantId}.`);
}

async function open(
  folder: LocalProject,
  connection: Connection,
  wanted: { id: string | undefined; env: string | undefined },
  load: typeof loadProject,
): Promise<Opened> {
  const { directory } = folder;
  const isNew = !hasIndex(directory);
  const request = {
    ...loadRequestFor(folder, connection, isNew ? undefined : wanted.env),
    traceOrigins: true,
  };
  const loadedAt = Date.now();
  const [loading] = isNew ? [] : await Promise.allSettled([load(request)]);
  const local = loading?.status === 'fulfilled' ? loading.value : undefined;
  const loadError = loading?.status === 'rejected' ? loading.reason : undefined;
  if (!isNew && !local && !loadError) throw noProjectError(directory);

  const id = local?.definition.id ?? (loadError ? guessProjectId(directory) : undefined) ?? wanted.id;
  if (id === undefined) throw loadError;
  if (wanted.id !== undefined && wanted.id !== id) {
    throw new Error(
      `The project in ${displayPath(directory)} has the id "${id}", not "${wanted.id}". Pull "${wanted.id}" in another folder.`,
    );
  }
  return { request, remote: new RemoteProject(connection, id), loadedAt, local, loadError };
}

async function pullInto({ loadError, ...opened }: Opened, options: PullOptions): Promise<void> {
  const { branch, force, dryRun, conflictStrategy: strategy = 'ask' } = options;
  const head = await opened.remote.version(branch);
  const request: PullRequest = { ...opened, branch, head, force, dryRun, strategy };
  const result = await pullChanges(loadError && !force ? await repaired(request, loadError) : request);
  reportPull(result, opened.request.projectDirectory, options);
}

/** A file that does not parse is regenerated as it was last synced. Any other failure to load stands. */
async function repaired(pull: PullRequest, loadError: unknown): Promise<PullRequest> {
  const { request, remote, head } = pull;
  const { repairUnparsable } = await import('./update-source.ts');
  const base = await findRecordedBase(request.projectDirectory, remote, head);
  const repair = await repairUnparsable(request, base ?? head.definition);
  if (!repair) throw loadError;
  return { ...pull, repair, local: repair.local };
}
