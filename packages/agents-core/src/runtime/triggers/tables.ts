import { sql } from 'drizzle-orm';
import { boolean, index, integer, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, safeText } from '../../db/columns.ts';
import type { Json } from '../../definition/index.ts';
import { runtimeSchema } from '../schema.ts';

export type TriggerKind = 'webhook' | 'schedule';

export const INVOCATION_STATUSES = ['pending', 'running', 'completed', 'failed', 'cancelled'] as const;
export type InvocationStatus = (typeof INVOCATION_STATUSES)[number];

/** One firing of a trigger for one user. It holds all that is needed to run it, or to run it again. */
export const triggerInvocations = runtimeSchema.table(
  'trigger_invocations',
  {
    ...agentScoped,
    id: safeText().notNull(),
    kind: safeText().$type<TriggerKind>().notNull(),
    triggerId: safeText().notNull(),
    /** Whether a person asked for it, by "run now" or "rerun". */
    isManual: boolean().notNull(),
    runAsUserId: safeText(),
    ref: safeText(),
    /** `data` goes along with the text. */
    message: orderedJson().$type<{ text: string; data?: Json }>().notNull(),
    /** The request headers that the agent declares, encrypted. */
    sealedHeaders: safeText(),
    maxRetries: integer().notNull().default(0),
    retryDelaySeconds: integer().notNull().default(0),
    timeoutSeconds: integer(),
    status: safeText().$type<InvocationStatus>().notNull().default('pending'),
    attemptNumber: integer().notNull().default(1),
    /** That of the current attempt, chosen before it starts so that it cannot start twice. */
    conversationId: safeText().notNull(),
    /** Those of the attempts that have started. */
    conversationIds: orderedJson().$type<string[]>().notNull(),
    errorMessage: safeText(),
    scheduledFor: timestamp({ withTimezone: true }).notNull(),
    createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
    startedAt: timestamp({ withTimezone: true }),
    completedAt: timestamp({ withTimezone: true }),
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.id] }),
    index('trigger_invocations_by_trigger').on(table.triggerId, table.projectId, table.createdAt),
    index('trigger_invocations_by_conversation').on(table.conversationId),
    index('trigger_invocations_by_end').on(table.completedAt).where(sql`${table.completedAt} is not null`),
  ],
);

/** The latest due time of each schedule that some process has taken. */
export const scheduleClaims = runtimeSchema.table(
  'schedule_claims',
  {
    ...agentScoped,
    triggerId: safeText().notNull(),
    dueAt: timestamp({ withTimezone: true }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.projectId, table.agentId, table.triggerId] })],
);
