import { dirname } from 'node:path';
import type { ProjectDefinition } from '@tandem/agents-core';
import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import type { LoadedProject, LoadRequest } from '../loader/load-project.ts';
import { fetchJson, managePath } from '../server/api-client.ts';
import { countOf } from '../terminal/output.ts';
import type { LocalProject } from './locate-project.ts';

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

/** Replaces the server's copy of the project. */
export async function pushProject(
  connection: Connection,
  { definition, wireForm }: LoadedProject,
): Promise<void> {
  const path = managePath(connection, 'project-full', definition.id);
  const storedSchema = z.object({ data: z.object({ id: z.literal(definition.id) }) });
  await fetchJson(connection, path, storedSchema, { method: 'PUT', body: wireForm });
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
