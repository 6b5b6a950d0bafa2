import { dirname } from 'node:path';
import { z } from 'zod';
import { fetchAgents } from '../agents/agents.ts';
import type { Connection } from '../config/connection.ts';
import { loadProject } from '../loader/load-project.ts';
import { hasIndex } from '../push/locate-project.ts';
import { loadRequestFor } from '../push/push-project.ts';
import { fetchAll, managePath } from '../server/api-client.ts';
import { askChoice, isInteractive } from '../terminal/prompts.ts';

export interface TargetOptions {
  project?: string;
  agent?: string;
}

/** The headers that say which agent to talk to. What the options leave open is looked up, or asked. */
export async function scopeHeaders(
  connection: Connection,
  options: TargetOptions,
  configPath: string | undefined,
): Promise<Record<string, string>> {
  let { project, agent } = options;
  // An API key is bound to one agent, and may not list any.
  if (!connection.apiKey?.startsWith('sk_')) {
    project ??= await findProjectId(connection, configPath);
    agent ??= await choose('agent', await fetchAgents(connection, project));
  }
  return {
    'x-inkeep-tenant-id': connection.tenantId,
    ...(project && { 'x-inkeep-project-id': project }),
    ...(agent && { 'x-inkeep-agent-id': agent }),
  };
}

async function findProjectId(connection: Connection, configPath: string | undefined): Promise<string> {
  const directory = [process.cwd(), ...(configPath ? [dirname(configPath)] : [])].find(hasIndex);
  const local = directory && (await loadProject(loadRequestFor({ directory, configPath }, connection)));
  if (local) return local.definition.id;
  return choose(
    'project',
    await fetchAll(connection, managePath(connection, 'projects'), z.object({ id: z.string() })),
  );
}

async function choose(kind: 'project' | 'agent', items: { id: string }[]): Promise<string> {
  const ids = items.map(({ id }) => id);
  if (ids[0] === undefined) throw new Error(`There is no ${kind} to talk to. Run "inkeep push" first.`);
  if (ids.length === 1) return ids[0];
  if (isInteractive()) return askChoice(`Which ${kind}?`, ids);
  throw new Error(`There is more than one ${kind}. Pass --${kind} with one of: ${ids.join(', ')}.`);
}
