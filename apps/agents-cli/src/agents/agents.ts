import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import { fetchAll, managePath } from '../server/api-client.ts';

const agentSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  defaultSubAgentId: z.string().nullish(),
});

export function fetchAgents(
  connection: Connection,
  projectId: string,
): Promise<z.infer<typeof agentSummarySchema>[]> {
  return fetchAll(connection, managePath(connection, 'projects', projectId, 'agents'), agentSummarySchema);
}
