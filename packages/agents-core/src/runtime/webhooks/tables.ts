import { sql } from 'drizzle-orm';
import { boolean, foreignKey, index, integer, primaryKey, timestamp } from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, projectScoped, safeText, timestamps } from '../../db/columns.ts';
import { belongsToConversation } from '../conversations/tables.ts';
import { runtimeSchema } from '../schema.ts';

export const WEBHOOK_EVENT_TYPES = [
  'conversation.created',
  'conversation.updated',
  'feedback.created',
  'event.created',
  'conversation.execution.error',
  'conversation.generation.error',
  'conversation.tool.error',
  'conversation.context.error',
] as const;
export type WebhookEventType = (typeof WEBHOOK_EVENT_TYPES)[number];

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;

export const webhookDestinations = runtimeSchema.table(
  'webhook_destinations',
  {
    ...projectScoped,
    id: safeText().notNull(),
    name: safeText().notNull(),
    url: safeText().notNull(),
    eventTypes: orderedJson().$type<WebhookEventType[]>().notNull(),
    /** Empty for every agent. */
    agentIds: orderedJson().$type<string[]>().notNull(),
    enabled: boolean().notNull(),
    sealedSecret: safeText().notNull(),
    sealedHeaders: safeText(),
    headerNames: orderedJson().$type<string[]>().notNull(),
    ...timestamps,
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.projectId, table.id] })],
);

/** One event on its way to one destination, and afterwards the record of how that went. */
export const webhookDeliveries = runtimeSchema.table(
  'webhook_deliveries',
  {
    ...agentScoped,
    id: safeText().notNull(),
    destinationId: safeText().notNull(),
    type: safeText().$type<WebhookEventType>().notNull(),
    occurredAt: timestamp({ withTimezone: true }).notNull(),
    conversationId: safeText(),
    /** The payload shows the conversation up to here. A copy for each turn would grow with their square. */
    lastSeq: integer(),
    /** The rest of the payload's `data`. */
    data: orderedJson().$type<object>().notNull(),
    status: safeText().$type<(typeof DELIVERY_STATUSES)[number]>().notNull().default('pending'),
    attempts: integer().notNull().default(0),
    /** Also pushed back while a process makes an attempt, so that another makes it again if that one dies. */
    dueAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
    /** These three are of the last attempt. */
    responseStatus: integer(),
    error: safeText(),
    durationMs: integer(),
    ...timestamps,
  },
  (table) => [
    primaryKey({ columns: [table.tenantId, table.projectId, table.id] }),
    belongsToConversation('webhook_deliveries_conversation', table),
    foreignKey({
      name: 'webhook_deliveries_destination',
      columns: [table.tenantId, table.projectId, table.destinationId],
      foreignColumns: [webhookDestinations.tenantId, webhookDestinations.projectId, webhookDestinations.id],
    }).onDelete('cascade'),
    index('webhook_deliveries_by_conversation').on(table.tenantId, table.projectId, table.conversationId),
    index('webhook_deliveries_due')
      .on(table.destinationId, table.dueAt)
      .where(sql`${table.status} = 'pending'`),
    index('webhook_deliveries_by_time').on(
      table.tenantId,
      table.projectId,
      table.destinationId,
      table.createdAt,
    ),
  ],
);
