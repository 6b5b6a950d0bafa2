import { sql } from 'drizzle-orm';
import { boolean, index, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { safeText, timestamps } from '../../db/columns.ts';
import { belongsToConversation, conversationScoped } from '../conversations/tables.ts';
import { runtimeSchema } from '../schema.ts';

/**
 * One row for each `approval-requested` event. A decision lands here rather than in the log, because only
 * the process that holds a run may append to that, and a decision may arrive anywhere at any time.
 */
export const approvals = runtimeSchema.table(
  'approvals',
  {
    ...conversationScoped,
    toolCallId: safeText().notNull(),
    runId: safeText().notNull(),
    /** Null until it is decided. */
    approved: boolean(),
    reason: safeText(),
    /** Whether the decision has reached its run. */
    isTakenUp: boolean().notNull().default(false),
    expiresAt: timestamp({ withTimezone: true }),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId, table.toolCallId] }),
    belongsToConversation('approvals_conversation', table),
    index('approvals_open')
      .on(table.tenantId, table.projectId, table.createdAt)
      .where(sql`not ${table.isTakenUp}`),
  ],
);
