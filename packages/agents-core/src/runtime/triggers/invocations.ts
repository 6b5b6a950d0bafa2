import { and, desc, inArray, lt, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { AgentScope, ProjectScope } from '../../scopes.ts';
import { type Listed, type PageRequest, pageFrom, rowsOf } from '../project-rows.ts';
import {
  type InvocationStatus,
  scheduleClaims,
  type TriggerKind,
  triggerInvocations as table,
} from './tables.ts';

export { INVOCATION_STATUSES, type TriggerKind } from './tables.ts';

export type Invocation = typeof table.$inferSelect;
export type NewInvocation = typeof table.$inferInsert;

export interface TriggerScope extends AgentScope {
  kind: TriggerKind;
  triggerId: string;
}

export const addInvocations =
  (db: Database) =>
  (invocations: NewInvocation[]): Promise<Invocation[]> =>
    db.insert(table).values(invocations).returning();

export const getInvocation =
  (db: Database) =>
  async ({
    scopes,
    id,
  }: {
    scopes: ProjectScope | TriggerScope;
    id: string;
  }): Promise<Invocation | undefined> => {
    const [found] = await db
      .select()
      .from(table)
      .where(rowsOf(table, scopes, { ...scopes, id }));
    return found;
  };

/** Newest first. */
export const listInvocations =
  (db: Database) =>
  ({
    scopes,
    status,
    ...page
  }: PageRequest & { scopes: TriggerScope; status?: InvocationStatus }): Promise<Listed<Invocation>> => {
    const wanted = rowsOf(table, scopes, { ...scopes, status });
    const query = db
      .select()
      .from(table)
      .where(wanted)
      .orderBy(desc(table.createdAt), desc(table.scheduledFor), table.id);
    return pageFrom(query, db.$count(table, wanted), page);
  };

/** Changes an invocation unless its status or attempt has changed since it was read. Returns it if it did. */
export const moveInvocation =
  (db: Database) =>
  async (from: Invocation, changes: Partial<Invocation>): Promise<Invocation | undefined> => {
    const { id, status, attemptNumber } = from;
    const [moved] = await db
      .update(table)
      .set(changes)
      .where(rowsOf(table, from, { id, status, attemptNumber }))
      .returning();
    return moved;
  };

/** Ends an invocation as cancelled, wherever it has got to. Returns undefined if it is over already. */
export const cancelInvocation =
  (db: Database) =>
  async ({ scopes, id }: { scopes: ProjectScope; id: string }): Promise<Invocation | undefined> => {
    const [cancelled] = await db
      .update(table)
      .set({ status: 'cancelled', completedAt: new Date() })
      .where(and(rowsOf(table, scopes, { id }), inArray(table.status, ['pending', 'running'])))
      .returning();
    return cancelled;
  };

/** Deletes the invocations of any tenant that ended more than `days` ago. */
export const deleteOldInvocations =
  (db: Database) =>
  async ({ days }: { days: number }): Promise<void> => {
    const limit = sql`to_timestamp(greatest(extract(epoch from now()) - ${days}::numeric * 86400, 0))`;
    await db.delete(table).where(lt(table.completedAt, limit));
  };

export type ScheduleClaim = typeof scheduleClaims.$inferSelect;

/** Of every tenant. */
export const listScheduleClaims = (db: Database) => (): Promise<ScheduleClaim[]> =>
  db.select().from(scheduleClaims);

/** True for exactly one caller, and for none if a later time has been claimed. */
export const claimDueTime =
  (db: Database) =>
  async (claim: ScheduleClaim): Promise<boolean> => {
    const { tenantId, projectId, agentId, triggerId, dueAt } = scheduleClaims;
    const claimed = await db
      .insert(scheduleClaims)
      .values(claim)
      .onConflictDoUpdate({
        target: [tenantId, projectId, agentId, triggerId],
        set: { dueAt: claim.dueAt },
        setWhere: lt(dueAt, claim.dueAt),
      })
      .returning({ dueAt });
    return claimed.length > 0;
  };
