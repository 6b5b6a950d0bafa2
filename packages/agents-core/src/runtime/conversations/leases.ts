import { and, eq, isNotNull } from 'drizzle-orm';
import { toStorableJson } from '../../db/storable.ts';
import type { Database, Store } from '../../db/stores.ts';
import type { ConversationScope } from '../../scopes.ts';
import { isConversation } from './conversations.ts';
import { conversations } from './tables.ts';

export interface Lease extends ConversationScope {
  runId: string;
}

export interface RenewedLease {
  runId: string;
  cancelRequested: boolean;
}

/** Extends the leases of one process's runs. A run that is missing from the result has lost its conversation. */
export const renewLeases =
  ({ $client: sql }: Store) =>
  ({ leases, leaseMs }: { leases: readonly Lease[]; leaseMs: number }): Promise<RenewedLease[]> =>
    sql<RenewedLease[]>`
      update runtime.conversations set lease_expires_at = now() + ${leaseMs} * interval '1 millisecond'
      from json_to_recordset(${toStorableJson(leases)})
        as lease ("tenantId" text, "projectId" text, "conversationId" text, "runId" text)
      where (tenant_id, project_id, id, active_run_id) = ("tenantId", "projectId", "conversationId", "runId")
      returning "runId", cancel_requested as "cancelRequested"`;

/** Asks whichever process holds the conversation's run to stop it. Returns that run's id, if there is one. */
export const requestCancel =
  (db: Database) =>
  async ({
    scopes,
    agentId,
  }: {
    scopes: ConversationScope;
    agentId: string;
  }): Promise<string | undefined> => {
    const [row] = await db
      .update(conversations)
      .set({ cancelRequested: true })
      .where(
        and(isConversation(scopes), eq(conversations.agentId, agentId), isNotNull(conversations.activeRunId)),
      )
      .returning({ runId: conversations.activeRunId });
    return row?.runId ?? undefined;
  };
