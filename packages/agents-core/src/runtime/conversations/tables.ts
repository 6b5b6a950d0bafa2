import { sql } from 'drizzle-orm';
import {
  boolean,
  foreignKey,
  index,
  integer,
  primaryKey,
  smallint,
  timestamp,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, projectScoped, safeText, timestamps } from '../../db/columns.ts';
import type { JsonObject } from '../../definition/index.ts';
import { runtimeSchema } from '../schema.ts';
import type { LogEvent } from './events.ts';

export const conversations = runtimeSchema.table(
  'conversations',
  {
    ...agentScoped,
    id: safeText().notNull(),
    title: safeText().notNull(),
    /** The last valid request headers, encrypted because they often hold tokens. */
    sealedHeaders: safeText(),
    userProperties: orderedJson().$type<JsonObject>(),
    properties: orderedJson().$type<JsonObject>(),
    /** The sub-agent at which the next turn starts. */
    activeSubAgentId: safeText().notNull(),
    lastSeq: integer().notNull(),
    /** The one run that may append to the log, for as long as its process renews the lease. */
    activeRunId: safeText(),
    leaseExpiresAt: timestamp({ withTimezone: true }),
    cancelRequested: boolean().notNull().default(false),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.id] }),
    index('conversations_by_recency').on(table.tenantId, table.projectId, table.updatedAt),
  ],
);

const conversationScoped = { ...projectScoped, conversationId: safeText().notNull() };

type ScopeColumns = Record<
  keyof typeof conversationScoped,
  Parameters<typeof foreignKey>[0]['columns'][number]
>;

function belongsToConversation(name: string, table: ScopeColumns): ReturnType<typeof foreignKey> {
  return foreignKey({
    name,
    columns: [table.tenantId, table.projectId, table.conversationId],
    foreignColumns: [conversations.tenantId, conversations.projectId, conversations.id],
  }).onDelete('cascade');
}

export type RunStatus = 'running' | 'completed' | 'failed';

export const runs = runtimeSchema.table(
  'runs',
  {
    ...conversationScoped,
    id: safeText().notNull(),
    /** The version of the project that the run started with, and keeps to. */
    versionHash: safeText().notNull(),
    status: safeText().$type<RunStatus>().notNull(),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId, table.id] }),
    belongsToConversation('runs_conversation', table),
  ],
);

export const MESSAGE_ID_INDEX = 'events_unique_message_id';

export const events = runtimeSchema.table(
  'events',
  {
    ...conversationScoped,
    seq: integer().notNull(),
    format: smallint().notNull(),
    type: safeText().$type<LogEvent['type']>().notNull(),
    data: orderedJson().$type<LogEvent>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId, table.seq] }),
    belongsToConversation('events_conversation', table),
    uniqueIndex(MESSAGE_ID_INDEX)
      .on(table.tenantId, table.projectId, table.conversationId, sql`(${table.data} ->> 'messageId')`)
      .where(sql`${table.type} = 'user-message'`),
  ],
);
