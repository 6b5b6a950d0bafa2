import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import { fetchAll, managePath, withQuery } from '../server/api-client.ts';

const agentSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  defaultSubAgentId: z.string().nullish(),
});

export function fetchAgents(
  connection: Connection,
  projectId: string,
  ref?: string,
): Promise<z.infer<typeof agentSummarySchema>[]> {
  return fetchAll(
    connection,
    withQuery(managePath(connection, 'projects', projectId, 'agents'), { ref }),
    agentSummarySchema,
  );
}

export function fetchProjects(connection: Connection): Promise<{ id: string }[]> {
  return fetchAll(connection, managePath(connection, 'projects'), z.object({ id: z.string() }));
}
