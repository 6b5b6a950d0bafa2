import { and, eq, gte, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { LogEvent } from '../conversations/events.ts';
import { conversations, events, inConversation, runs } from '../conversations/tables.ts';

export interface FinishedRun {
  run: typeof runs.$inferSelect;
  /** Its tool results and its end. */
  results: LogEvent[];
}

/**
 * Takes runs of every tenant whose webhooks have yet to be queued. They are this transaction's alone, and are
 * due again if it fails. Their conversations cannot be deleted meanwhile.
 */
export const claimFinishedRuns =
  (transaction: Database) =>
  async ({ limit }: { limit: number }): Promise<FinishedRun[]> => {
    const due = await transaction
      .select()
      .from(runs)
      .where(sql`${runs.awaitsWebhooks} and exists (
        select from ${conversations} c
        where (c.tenant_id, c.project_id, c.id) = (${runs.tenantId}, ${runs.projectId}, ${runs.conversationId})
        for key share skip locked
      )`)
      .orderBy(runs.updatedAt)
      .limit(limit)
      .for('update', { skipLocked: true });
    return Promise.all(
      due.map(async (run) => {
        await transaction
          .update(runs)
          .set({ awaitsWebhooks: false })
          .where(and(inConversation(runs, run), eq(runs.id, run.id)));
        const rows = await transaction
          .select({ data: events.data })
          .from(events)
          .where(
            and(
              inConversation(events, run),
              gte(events.seq, run.firstSeq),
              sql`${events.type} in ('tool-result', 'run-finished')`,
            ),
          )
          .orderBy(events.seq);
        return { run, results: rows.map(({ data }) => data).filter(({ runId }) => runId === run.id) };
      }),
    );
  };
