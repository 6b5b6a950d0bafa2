import { dirname } from 'node:path';
import type { ProjectDefinition } from '@tandem/agents-core';
import { type Connection, type ConnectionOptions, resolveConnection } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import type { LoadedProject, LoadRequest, loadProject } from '../loader/load-project.ts';
import { countOf, displayPath, withProgress } from '../terminal/output.ts';
import type { LocalProject } from './locate-project.ts';

export interface PrepareOptions extends ConnectionOptions {
  env?: string;
  quiet?: boolean;
}

export interface Prepared {
  local: LocalProject;
  connection: Connection;
  project: LoadedProject;
}

export function loadRequestFor(
  local: LocalProject,
  connection: Connection,
  environment?: string,
): LoadRequest {
  return {
    projectDirectory: local.directory,
    configDirectory: local.configPath && dirname(local.configPath),
    tenantId: connection.tenantId,
    apiUrl: connection.apiUrl,
    environment,
  };
}

/** Connects and loads. Gives `undefined` if the folder exports no project. */
export async function prepare(
  local: LocalProject,
  options: PrepareOptions,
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

/** `1 agent, 3 sub-agents, 2 tools` */
export function summarise({ agents = {}, tools = {}, functions = {} }: ProjectDefinition): string {
  const subAgents = Object.values(agents).flatMap((agent) => Object.keys(agent.subAgents ?? {}));
  return [
    countOf(Object.keys(agents).length, 'agent'),
    countOf(subAgents.length, 'sub-agent'),
    countOf(Object.keys(tools).length + Object.keys(functions).length, 'tool'),
  ].join(', ');
}
