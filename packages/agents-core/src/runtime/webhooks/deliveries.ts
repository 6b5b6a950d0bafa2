import { randomUUID } from 'node:crypto';
import { and, desc, lt, lte, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { type Listed, type PageRequest, pageFrom, rowsOf } from '../project-rows.ts';
import { webhookDeliveries as deliveries, webhookDestinations as destinations } from './tables.ts';

export type Delivery = typeof deliveries.$inferSelect;

export type WebhookEvent = Pick<
  typeof deliveries.$inferInsert,
  'type' | 'agentId' | 'occurredAt' | 'conversationId' | 'lastSeq' | 'data'
>;

export interface DestinationScope extends ProjectScope {
  destinationId: string;
}

interface Attempt
  extends Pick<Delivery, 'id' | 'status' | 'attempts' | 'responseStatus' | 'error' | 'durationMs'> {
  scopes: ProjectScope;
  retryInMs?: number;
}

/** A statement takes at most 65,535 parameters. */
const ROWS_PER_INSERT = 1000;

/** Adds a delivery of each event for each destination that wants it, and returns the ids of those. */
export const createDeliveries =
  (transaction: Database) =>
  async ({ scopes, events }: { scopes: ProjectScope; events: WebhookEvent[] }): Promise<string[]> => {
    const enabled = await transaction
      .select()
      .from(destinations)
      .where(rowsOf(destinations, scopes, { enabled: true }))
      .for('key share');
    const rows = events.flatMap((event) =>
      enabled
        .filter(({ eventTypes }) => eventTypes.includes(event.type))
        .filter(({ agentIds }) => agentIds.length === 0 || agentIds.includes(event.agentId))
        .map(({ tenantId, projectId, id: destinationId }) => ({
          ...event,
          tenantId,
          projectId,
          destinationId,
          id: `msg_${randomUUID()}`,
        })),
    );
    const destinationIds = [...new Set(rows.map(({ destinationId }) => destinationId))];
    while (rows.length > 0) await transaction.insert(deliveries).values(rows.splice(0, ROWS_PER_INSERT));
    return destinationIds;
  };

function pendingFor({ destinationId, ...scopes }: DestinationScope): SQL | undefined {
  // A literal, so that a prepared statement can use the partial index.
  return and(rowsOf(deliveries, scopes, { destinationId }), sql`${deliveries.status} = 'pending'`);
}

const fromNow = (ms: number): SQL => sql`now() + ${ms} * interval '1 millisecond'`;

export const hasPendingDeliveries =
  (db: Database) =>
  async ({ scopes }: { scopes: DestinationScope }): Promise<boolean> =>
    (await db.select({ id: deliveries.id }).from(deliveries).where(pendingFor(scopes)).limit(1)).length > 0;

/** Takes the deliveries that have been due longest. Unless an attempt is recorded, they are due after `leaseMs`. */
export const claimDeliveries =
  (db: Database) =>
  ({
    scopes,
    limit,
    leaseMs,
  }: {
    scopes: DestinationScope;
    limit: number;
    leaseMs: number;
  }): Promise<Delivery[]> => {
    const due = db
      .select({ id: deliveries.id })
      .from(deliveries)
      .where(and(pendingFor(scopes), lte(deliveries.dueAt, sql`now()`)))
      .orderBy(deliveries.dueAt)
      .limit(limit)
      .for('update', { skipLocked: true });
    return db
      .update(deliveries)
      .set({ dueAt: fromNow(leaseMs) })
      .where(and(rowsOf(deliveries, scopes), sql`${deliveries.id} = any(array(${due}))`))
      .returning();
  };

/** A delivery that already has an outcome keeps it. */
export const recordAttempt =
  (db: Database) =>
  async ({ scopes, id, retryInMs = 0, ...state }: Attempt): Promise<void> => {
    await db
      .update(deliveries)
      .set({ ...state, dueAt: fromNow(retryInMs), updatedAt: sql`now()` })
      .where(rowsOf(deliveries, scopes, { id, status: 'pending' }));
  };

type DeliveryQuery = PageRequest & {
  scopes: ProjectScope;
  destinationId: string;
  status?: Delivery['status'];
};

/** The newest come first. */
export const listDeliveries =
  (db: Database) =>
  ({ scopes, page, limit, ...values }: DeliveryQuery): Promise<Listed<Delivery>> => {
    const filter = rowsOf(deliveries, scopes, values);
    const query = db
      .select()
      .from(deliveries)
      .where(filter)
      .orderBy(desc(deliveries.createdAt), deliveries.id);
    return pageFrom(query, db.$count(deliveries, filter), { page, limit });
  };

/** Of every tenant. */
export const pruneDeliveries =
  (db: Database) =>
  async ({ keepDays }: { keepDays: number }): Promise<void> => {
    await db.delete(deliveries).where(lt(deliveries.updatedAt, sql`now() - ${keepDays} * interval '1 day'`));
  };
