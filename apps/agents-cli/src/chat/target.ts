import { fetchAgents } from '../agents/agents.ts';
import type { Connection } from '../config/connection.ts';
import { choose } from '../terminal/prompts.ts';
import { findProjectId } from '../versions/open-remote-project.ts';

export interface TargetOptions {
  project?: string;
  agent?: string;
  branch?: string;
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
    project ??= await findProjectId({ connection, configPath });
    agent ??= await choose('agent', await fetchAgents(connection, project, options.branch));
  }
  return {
    'x-inkeep-tenant-id': connection.tenantId,
    ...(project && { 'x-inkeep-project-id': project }),
    ...(agent && { 'x-inkeep-agent-id': agent }),
  };
}
