import { sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import type { ScheduledTriggerDefinition } from '../definition/index.ts';
import type { AgentScope } from '../scopes.ts';
import { scheduledTriggers } from './tables/agent-tables.ts';

export interface LiveSchedule {
  scope: AgentScope;
  schedule: ScheduledTriggerDefinition;
  /** When this schedule, rather than its project, last changed. */
  updatedAt: Date;
}

/** The enabled schedules on `main`, of every tenant. */
export const listLiveSchedules = (db: Database) => async (): Promise<LiveSchedule[]> => {
  const rows = await db
    .select()
    .from(scheduledTriggers)
    .where(sql`${scheduledTriggers.enabled} is not false`);
  return rows.map(({ tenantId, projectId, agentId, createdAt, updatedAt, id, name, ...optional }) => ({
    scope: { tenantId, projectId, agentId },
    schedule: {
      id,
      name,
      ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== null)),
    },
    updatedAt,
  }));
};
