import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@tandem/agents-core';
import type { Side } from '@tandem/agents-core/sync';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { configNames, findConfigFile } from '../config/config-file.ts';
import type { Connection } from '../config/connection.ts';
import { findUpward } from '../files.ts';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { loadProject, noProjectError } from '../loader/load-project.ts';
import { builderUrl } from '../server/builder-link.ts';
import { MAIN, RemoteProject } from '../sync/remote-project.ts';
import { addsIncompleteAgent } from '../sync/server-only.ts';
import { listChanges, showChanges } from '../sync/show.ts';
import {
  countOf,
  displayPath,
  paint,
  print,
  printError,
  printNote,
  printWarning,
} from '../terminal/output.ts';
import { findIndexFolders, type LocalProject, locateProject } from './locate-project.ts';
import { type PushResult, pushChanges } from './push-changes.ts';
import { type Prepared, type PrepareOptions, prepare, summarise } from './push-project.ts';

export interface PushOptions extends PrepareOptions {
  project?: string;
  branch: string;
  json?: boolean;
  all?: boolean;
  force?: boolean;
  dryRun?: boolean;
  message?: string;
  conflictStrategy?: Side;
}

export async function push(options: PushOptions): Promise<void> {
  if (options.all) return pushAll(options);
  const local = locateProject(options);
  const prepared = await prepare(local, options, loadProject);
  if (!prepared) throw noProjectError(local.directory);
  await deliver(prepared, options);
}

/** Goes on past a failure, and fails at the end if there was one. */
async function pushAll(options: PushOptions): Promise<void> {
  const pushedFrom = new Map<string, string>();
  const failed: string[] = [];
  for (const local of findCandidates(options)) {
    const folder = displayPath(local.directory);
    try {
      if (!mayExportProject(local.directory)) continue;
      const prepared = await prepare(local, options, loadProjectAfresh);
      if (!prepared) continue;
      const { connection, project } = prepared;
      const target = `${connection.apiUrl} ${connection.tenantId} ${project.definition.id}`;
      const rival = pushedFrom.get(target);
      if (rival)
        throw new Error(`The project in ${rival} has the id "${project.definition.id}" too. Change one.`);
      await deliver(prepared, options);
      pushedFrom.set(target, folder);
    } catch (error) {
      printError(new Error(`In ${folder}: ${messageOf(error)}`, { cause: error }));
      failed.push(folder);
    }
  }
  const total = countOf(pushedFrom.size + failed.length, 'project');
  if (failed.length > 0) throw new Error(`${failed.length} of ${total} failed: ${failed.join(', ')}`);
  if (pushedFrom.size === 0) {
    throw new Error(
      `No folder below this one has an index.ts that exports a project, with ${configNames(options.tag)[0]} at or above it.`,
    );
  }
}

function findCandidates(options: PushOptions): LocalProject[] {
  const given = options.config === undefined ? undefined : findConfigFile(options, []);
  return findIndexFolders(process.cwd())
    .map((directory) => ({ directory, configPath: given ?? findUpward(directory, configNames(options.tag)) }))
    .filter(({ configPath }) => configPath);
}

/** Spares an unrelated `index.ts`, such as one that starts a server, from being run to find out. */
function mayExportProject(directory: string): boolean {
  const text = readTextFile(join(directory, 'index.ts'));
  return /\bexport\b/.test(text) && /project|\bexport\s*(\*|\{[^}]*\}\s*from)/i.test(text);
}

async function deliver({ local, connection, project }: Prepared, options: PushOptions): Promise<void> {
  const { definition: source, wireForm, warnings } = project;
  for (const warning of warnings) printWarning(warning);
  if (options.json) {
    const path = join(local.directory, 'project.json');
    writeFileSync(path, `${JSON.stringify(wireForm, null, 2)}\n`);
    if (!options.quiet)
      print(`${paint('green', 'Wrote')} ${source.id} to ${displayPath(path)} (${summarise(source)})`);
    return;
  }
  const { branch, force, dryRun, message, conflictStrategy: strategy = 'ask' } = options;
  const remote = new RemoteProject(connection, source.id);
  const result = await pushChanges({
    directory: local.directory,
    remote,
    branch,
    source,
    strategy,
    force,
    dryRun,
    message,
  });
  if (!options.quiet) report(result, connection, options);
}

function report(result: PushResult, connection: Connection, { branch, dryRun }: PushOptions): void {
  const { definition, changes, isNewBranch } = result;
  const unseen = result.unseen.filter((change) => !addsIncompleteAgent(change, definition));
  const { apiUrl, tenantId, manageUiUrl } = connection;
  const place = `${apiUrl}, tenant ${tenantId}${branch === MAIN ? '' : `, ${isNewBranch ? 'new ' : ''}branch ${branch}`}`;
  if (dryRun) {
    if (changes.length > 0) print(showChanges(changes, definition));
    print(`Would push ${countOf(changes.length, 'change')} of ${definition.id} to ${place}`);
  } else {
    print(`${paint('green', 'Pushed')} ${definition.id} to ${place} (${summarise(definition)})`);
    print(builderUrl(manageUiUrl || apiUrl, tenantId, definition.id));
  }
  if (unseen.length > 0)
    printNote(
      `The server keeps changes of its own. "inkeep pull" would:\n${listChanges(unseen, definition)}`,
    );
}
