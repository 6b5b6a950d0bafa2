import { integer, primaryKey } from 'drizzle-orm/pg-core';
import { orderedJson, safeText, timestamps } from '../../db/columns.ts';
import type { JsonObject } from '../../definition/index.ts';
import { belongsToConversation, conversationScoped } from '../conversations/tables.ts';
import { runtimeSchema } from '../schema.ts';

/** Text that is kept with a conversation but outside its log, so that no turn has to load it. */
export const artifacts = runtimeSchema.table(
  'artifacts',
  {
    ...conversationScoped,
    id: safeText().notNull(),
    source: safeText().$type<'tool' | 'hook'>().notNull(),
    mimeType: safeText().notNull(),
    content: safeText().notNull(),
    /** The length of `content` in UTF-16 code units. */
    size: integer().notNull(),
    metadata: orderedJson().$type<JsonObject>(),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId, table.id] }),
    belongsToConversation('artifacts_conversation', table),
  ],
);
