import { and, eq, isNotNull, sql } from 'drizzle-orm';
import { toStorableJson } from '../../db/storable.ts';
import type { Database, Store } from '../../db/stores.ts';
import type { ConversationScope } from '../../scopes.ts';
import { isConversation } from './conversations.ts';
import { EVENT_FORMAT, type LogEvent, type RunResumed } from './events.ts';
import { conversations } from './tables.ts';

export interface Lease extends ConversationScope {
  runId: string;
}

export interface HeldLease extends Lease {
  /** The length of the log when its holder took the run. */
  takenAtSeq: number;
}

export interface RenewedLease {
  runId: string;
  cancelRequested: boolean;
}

/**
 * Extends the leases of one process's runs. A run that is missing from the result has lost its conversation,
 * or has been taken over, in which case the lease is its new holder's to renew.
 */
export const renewLeases =
  ({ $client: sql }: Store) =>
  ({ leases, leaseMs }: { leases: readonly HeldLease[]; leaseMs: number }): Promise<RenewedLease[]> =>
    sql<RenewedLease[]>`
      update runtime.conversations set lease_expires_at = now() + ${leaseMs} * interval '1 millisecond'
      from json_to_recordset(${toStorableJson(leases)})
        as lease ("tenantId" text, "projectId" text, "conversationId" text, "runId" text, "takenAtSeq" integer)
      where (tenant_id, project_id, id, active_run_id) = ("tenantId", "projectId", "conversationId", "runId")
        and lease_expires_at is not null
        and (
          select max(seq) from runtime.events e
          where (e.tenant_id, e.project_id, e.conversation_id) = ("tenantId", "projectId", "conversationId")
            and seq > "takenAtSeq" and type = 'run-resumed'
        ) is null
      returning "runId", cancel_requested as "cancelRequested"`;

/** Lets another process take the run over at once, unless the log has grown past `lastSeq`, and so one has. */
export const releaseLease =
  (db: Database) =>
  async ({ scopes, lastSeq }: { scopes: ConversationScope; lastSeq: number }): Promise<void> => {
    await db
      .update(conversations)
      .set({ leaseExpiresAt: sql`now()` })
      .where(
        and(
          isConversation(scopes),
          eq(conversations.lastSeq, lastSeq),
          isNotNull(conversations.leaseExpiresAt),
        ),
      );
  };

/** Conversations of every tenant whose run could go on, but has no process: its lease has lapsed, or its wait is over. */
export const findStrandedRuns =
  ({ $client: sql }: Store) =>
  ({ limit }: { limit: number }): Promise<Lease[]> =>
    sql<Lease[]>`
      with candidates as (
        select tenant_id, project_id, conversation_id, id as run_id, false as is_decided
        from runtime.runs where status = 'running'
        union
        select tenant_id, project_id, conversation_id, run_id, true
        from runtime.approvals where not is_taken_up and (approved is not null or expires_at <= now())
      )
      select c.tenant_id as "tenantId", c.project_id as "projectId", c.id as "conversationId", run_id as "runId"
      from candidates r join runtime.conversations c
        on (c.tenant_id, c.project_id, c.id, c.active_run_id) = (r.tenant_id, r.project_id, r.conversation_id, r.run_id)
      where coalesce(c.lease_expires_at <= now(), is_decided)
      order by c.lease_expires_at limit ${limit}`;

/**
 * Takes over a run that no process holds, because it is suspended or its lease has lapsed. The event that
 * this appends is what keeps its former holder from writing. Returns the version that the run keeps to,
 * or nothing if the log has grown since it was read or the run is held after all.
 */
export const reclaimRun =
  ({ $client: sql }: Store) =>
  async ({ scopes, event, leaseMs }: Reclaiming): Promise<ReclaimedRun | undefined> => {
    const [run] = await sql<ReclaimedRun[]>`
      with taken as (
        update runtime.conversations
        set last_seq = ${event.seq}, status = 'running',
          lease_expires_at = now() + ${leaseMs} * interval '1 millisecond'
        where (tenant_id, project_id, id) = (${scopes.tenantId}, ${scopes.projectId}, ${scopes.conversationId})
          and active_run_id = ${event.runId} and last_seq = ${event.seq - 1}
          and coalesce(lease_expires_at <= now(), true)
        returning tenant_id, project_id, id, cancel_requested
      ), logged as (
        insert into runtime.events (tenant_id, project_id, conversation_id, seq, format, type, data)
        select tenant_id, project_id, id, ${event.seq}, ${EVENT_FORMAT}, ${event.type}, ${toStorableJson(event)}
        from taken
      )
      update runtime.runs r set status = 'running', updated_at = now() from taken t
      where (r.tenant_id, r.project_id, r.conversation_id, r.id) = (t.tenant_id, t.project_id, t.id, ${event.runId})
      returning version_hash as "versionHash", cancel_requested as "cancelRequested"`;
    return run;
  };

export interface ReclaimedRun {
  versionHash: string;
  cancelRequested: boolean;
}

interface Reclaiming {
  scopes: ConversationScope;
  event: LogEvent<RunResumed>;
  leaseMs: number;
}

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
