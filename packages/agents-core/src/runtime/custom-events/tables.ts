import { index, primaryKey } from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, safeText, timestamps } from '../../db/columns.ts';
import type { JsonObject } from '../../definition/index.ts';
import { belongsToConversation } from '../conversations/tables.ts';
import { runtimeSchema } from '../schema.ts';

/** What an app reports of its own accord. These are no part of a conversation's log. */
export const customEvents = runtimeSchema.table(
  'custom_events',
  {
    ...agentScoped,
    id: safeText().notNull(),
    type: safeText().notNull(),
    conversationId: safeText(),
    messageId: safeText(),
    properties: orderedJson().$type<JsonObject>(),
    userProperties: orderedJson().$type<JsonObject>(),
    metadata: orderedJson().$type<JsonObject>(),
    createdAt: timestamps.createdAt,
  },
  (table) => [
    // An id is the client's, so one agent's key must not be able to take, or read back, another's.
    primaryKey({ columns: [table.tenantId, table.projectId, table.agentId, table.id] }),
    belongsToConversation('custom_events_conversation', table),
    index('custom_events_by_conversation').on(table.tenantId, table.projectId, table.conversationId),
    index('custom_events_by_time').on(table.tenantId, table.projectId, table.createdAt),
  ],
);
