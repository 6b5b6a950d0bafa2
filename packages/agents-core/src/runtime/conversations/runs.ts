import { and, desc, eq } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { AgentScope } from '../../scopes.ts';
import { conversations, runs } from './tables.ts';

/** A run by its id, or the latest of a conversation. */
export type RunSelector = { runId: string } | { conversationId: string };

export type FoundRun = typeof runs.$inferSelect & {
  /** The length of its conversation's log. */ lastSeq: number;
};

export const findRun =
  (db: Database) =>
  async ({ scopes, ...selector }: RunSelector & { scopes: AgentScope }): Promise<FoundRun | undefined> => {
    const { tenantId, projectId, conversationId } = runs;
    const [found] = await db
      .select({ run: runs, lastSeq: conversations.lastSeq })
      .from(runs)
      .innerJoin(
        conversations,
        and(
          eq(conversations.tenantId, tenantId),
          eq(conversations.projectId, projectId),
          eq(conversations.id, conversationId),
        ),
      )
      .where(
        and(
          eq(tenantId, scopes.tenantId),
          eq(projectId, scopes.projectId),
          eq(runs.agentId, scopes.agentId),
          'runId' in selector ? eq(runs.id, selector.runId) : eq(conversationId, selector.conversationId),
        ),
      )
      .orderBy(desc(runs.firstSeq))
      .limit(1);
    return found && { ...found.run, lastSeq: found.lastSeq };
  };
