import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@tandem/agents-core';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { configNames, findConfigFile } from '../config/config-file.ts';
import { type Connection, type ConnectionOptions, resolveConnection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { findUpward } from '../files.ts';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { type LoadedProject, loadProject, noProjectError } from '../loader/load-project.ts';
import {
  countOf,
  displayPath,
  paint,
  print,
  printError,
  printWarning,
  withProgress,
} from '../terminal/output.ts';
import { findIndexFolders, type LocalProject, locateProject } from './locate-project.ts';
import { loadRequestFor, pushProject, summarise } from './push-project.ts';

export interface PushOptions extends ConnectionOptions {
  project?: string;
  env?: string;
  json?: boolean;
  all?: boolean;
  quiet?: boolean;
}

interface Prepared {
  local: LocalProject;
  connection: Connection;
  project: LoadedProject;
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

async function prepare(
  local: LocalProject,
  options: PushOptions,
  load: typeof loadProject,
): Promise<Prepared | undefined> {
  applyEnvFiles(local.directory);
  const connection = await resolveConnection(options, local.configPath);
  const loading = load(loadRequestFor(local, connection, options.env));
  const project = await (options.quiet
    ? loading
    : withProgress(`Loading ${displayPath(local.directory)}`, loading));
  return project && { local, connection, project };
}

async function deliver(
  { local, connection, project }: Prepared,
  { json, quiet }: PushOptions,
): Promise<void> {
  const { definition, wireForm, warnings } = project;
  for (const warning of warnings) printWarning(warning);

  let outcome: string;
  if (json) {
    const path = join(local.directory, 'project.json');
    writeFileSync(path, `${JSON.stringify(wireForm, null, 2)}\n`);
    outcome = `${paint('green', 'Wrote')} ${definition.id} to ${displayPath(path)}`;
  } else {
    const pushing = pushProject(connection, project);
    await (quiet ? pushing : withProgress(`Pushing to ${connection.apiUrl}`, pushing));
    outcome = `${paint('green', 'Pushed')} ${definition.id} to ${connection.apiUrl}, tenant ${connection.tenantId}`;
  }
  if (!quiet) print(`${outcome} (${summarise(definition)})`);
}
