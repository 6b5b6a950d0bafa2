import { and, eq, type SQL, sql } from 'drizzle-orm';
import {
  type AnyPgColumn,
  bigint,
  boolean,
  doublePrecision,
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
import type { ConversationScope } from '../../scopes.ts';
import { runtimeSchema } from '../schema.ts';
import type { LogEvent, RunStarted } from './events.ts';

export const CONVERSATION_STATUSES = ['running', 'suspended', 'completed', 'failed', 'cancelled'] as const;
export type ConversationStatus = (typeof CONVERSATION_STATUSES)[number];

/** Kept by the statements that append to the log, so that lists and charts never read it. */
const totals = {
  /** Whether the conversation began on unsaved edits. */
  isDraft: boolean().notNull().default(false),
  inputTokens: bigint({ mode: 'number' }).notNull().default(0),
  outputTokens: bigint({ mode: 'number' }).notNull().default(0),
  /** In US dollars, of the requests whose price is known. */
  cost: doublePrecision().notNull().default(0),
};

/**
 * Always true. An index that starts like the primary key has such a condition, so that only the queries
 * which state it can use it. Otherwise, until a young table is analysed, Postgres may pick that index to
 * find one row, and read all of the project's rows on every turn.
 */
export const IN_RECENCY_INDEX = sql`turns > 0`;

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
    /** A turn reads the log from here on. A summary stands for all that came before. */
    historyStartSeq: integer().notNull().default(1),
    /** The one run that may append to the log, while its process renews the lease. A suspended run has none. */
    activeRunId: safeText(),
    leaseExpiresAt: timestamp({ withTimezone: true }),
    cancelRequested: boolean().notNull().default(false),
    /** That of the last run. */
    status: safeText().$type<ConversationStatus>().notNull().default('running'),
    turns: integer().notNull().default(1),
    ...totals,
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.id] }),
    index('conversations_by_recency')
      .on(table.tenantId, table.projectId, table.updatedAt)
      .where(IN_RECENCY_INDEX),
  ],
);

export const conversationScoped = { ...projectScoped, conversationId: safeText().notNull() };

type ScopeColumns = Record<keyof typeof conversationScoped, AnyPgColumn>;

export function inConversation(table: ScopeColumns, scopes: ConversationScope): SQL | undefined {
  return and(
    eq(table.tenantId, scopes.tenantId),
    eq(table.projectId, scopes.projectId),
    eq(table.conversationId, scopes.conversationId),
  );
}

export function belongsToConversation(name: string, table: ScopeColumns): ReturnType<typeof foreignKey> {
  return foreignKey({
    name,
    columns: [table.tenantId, table.projectId, table.conversationId],
    foreignColumns: [conversations.tenantId, conversations.projectId, conversations.id],
  }).onDelete('cascade');
}

export type RunStatus = 'running' | 'suspended' | 'completed' | 'failed';

export const runs = runtimeSchema.table(
  'runs',
  {
    ...conversationScoped,
    id: safeText().notNull(),
    /** The version of the project that the run started with, and keeps to. */
    versionHash: safeText().notNull(),
    /** Where its events start in the log. They follow one another. */
    firstSeq: integer().notNull(),
    executionMode: safeText().$type<RunStarted['executionMode']>().notNull(),
    status: safeText().$type<RunStatus>().notNull(),
    errorCode: safeText(),
    agentId: safeText().notNull(),
    /** How long it had been running at `updatedAt`, less its waits for approval. */
    busyMs: doublePrecision().notNull().default(0),
    /** Set with its end if the project has a webhook destination, until the deliveries are queued. */
    awaitsWebhooks: boolean().notNull().default(false),
    ...totals,
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId, table.id] }),
    belongsToConversation('runs_conversation', table),
    index('runs_by_id').on(table.id),
    index('runs_awaiting_webhooks').on(table.updatedAt).where(sql`${table.awaitsWebhooks}`),
    index('runs_in_progress').on(table.createdAt).where(sql`${table.status} = 'running'`),
    index('runs_by_start').on(table.tenantId, table.projectId, table.createdAt).where(sql`first_seq > 0`),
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

/** What hooks keep for a conversation, encrypted because they may keep secrets. */
export const variableBags = runtimeSchema.table(
  'variable_bags',
  { ...conversationScoped, sealed: safeText().notNull() },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.conversationId] }),
    belongsToConversation('variable_bags_conversation', table),
  ],
);
