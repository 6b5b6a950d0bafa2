import { and, eq, gt, inArray, isNull, lte, or, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ConversationScope } from '../../scopes.ts';
import { inConversation } from '../conversations/tables.ts';
import { approvals } from './tables.ts';

export type Approval = typeof approvals.$inferSelect;

export interface Decision {
  toolCallId: string;
  approved: boolean;
  reason?: string;
}

type NewApproval = Pick<Approval, 'toolCallId' | 'runId'>;

/** Opens a call to a decision, for `waitMs` if that is given. */
export const openApproval =
  (db: Database) =>
  async ({
    scopes,
    waitMs,
    ...approval
  }: NewApproval & { scopes: ConversationScope; waitMs?: number }): Promise<void> => {
    const expiresAt = waitMs === undefined ? null : sql`now() + ${waitMs} * interval '1 millisecond'`;
    await db
      .insert(approvals)
      .values({ ...scopes, ...approval, expiresAt })
      .onConflictDoNothing();
  };

/** Returns false if the call was decided before, has expired or does not exist. The first decision stands. */
export const decideApproval =
  (db: Database) =>
  async ({ scopes, toolCallId, ...decision }: Decision & { scopes: ConversationScope }): Promise<boolean> => {
    const isInTime = or(isNull(approvals.expiresAt), gt(approvals.expiresAt, sql`now()`));
    const decided = await db
      .update(approvals)
      .set({ ...decision, updatedAt: sql`now()` })
      .where(
        and(
          inConversation(approvals, scopes),
          eq(approvals.toolCallId, toolCallId),
          isNull(approvals.approved),
          isInTime,
        ),
      )
      .returning({ toolCallId: approvals.toolCallId });
    return decided.length > 0;
  };

interface Denial {
  scopes: ConversationScope;
  reason: string;
  onlyExpired?: boolean;
}

export const denyUndecided =
  (db: Database) =>
  async ({ scopes, reason, onlyExpired }: Denial): Promise<void> => {
    const isExpired = onlyExpired ? lte(approvals.expiresAt, sql`now()`) : undefined;
    await db
      .update(approvals)
      .set({ approved: false, reason, updatedAt: sql`now()` })
      .where(and(inConversation(approvals, scopes), isNull(approvals.approved), isExpired));
  };

export const listApprovals =
  (db: Database) =>
  ({ scopes }: { scopes: ConversationScope }): Promise<Approval[]> =>
    db.select().from(approvals).where(inConversation(approvals, scopes)).orderBy(approvals.createdAt);

export const markTakenUp =
  (db: Database) =>
  async ({ scopes, toolCallIds }: { scopes: ConversationScope; toolCallIds: string[] }): Promise<void> => {
    if (toolCallIds.length === 0) return;
    await db
      .update(approvals)
      .set({ isTakenUp: true })
      .where(and(inConversation(approvals, scopes), inArray(approvals.toolCallId, toolCallIds)));
  };
