import { index, primaryKey } from 'drizzle-orm/pg-core';
import { safeText, timestamps } from '../../db/columns.ts';
import { belongsToConversation, conversationScoped } from '../conversations/tables.ts';
import { runtimeSchema } from '../schema.ts';

export const FEEDBACK_TYPES = ['positive', 'negative'] as const;

export const feedback = runtimeSchema.table(
  'feedback',
  {
    ...conversationScoped,
    id: safeText().notNull(),
    agentId: safeText().notNull(),
    /** Null for feedback on the conversation as a whole. */
    messageId: safeText(),
    type: safeText().$type<(typeof FEEDBACK_TYPES)[number]>().notNull(),
    details: safeText(),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.id] }),
    belongsToConversation('feedback_conversation', table),
    index('feedback_by_conversation').on(table.tenantId, table.projectId, table.conversationId),
    index('feedback_by_time').on(table.tenantId, table.projectId, table.createdAt),
  ],
);
