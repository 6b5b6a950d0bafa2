import { connectHere } from '../config/connect-here.ts';
import type { ConnectionOptions } from '../config/connection.ts';
import { printNote, printTable, withProgress } from '../terminal/output.ts';
import { fetchAgents } from './agents.ts';

export async function listAgent(options: ConnectionOptions & { project: string }): Promise<void> {
  const { connection } = await connectHere(options);
  const agents = await withProgress('Fetching agents', fetchAgents(connection, options.project));
  if (agents.length === 0) return printNote(`The project "${options.project}" has no agents.`);

  const rows = agents.map(({ id, name, defaultSubAgentId }) => [id, name, defaultSubAgentId ?? '']);
  printTable(['ID', 'NAME', 'DEFAULT SUB-AGENT'], rows);
}
