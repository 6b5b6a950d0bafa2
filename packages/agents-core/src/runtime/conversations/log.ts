// The statements that run on every turn. Each is one prepared round trip and atomic by itself, which is
// why they are SQL on the driver and not Drizzle transactions.
import postgres from 'postgres';
import { toStorableJson, toStorableText } from '../../db/storable.ts';
import type { Store } from '../../db/stores.ts';
import { type JsonObject, PlatformError } from '../../definition/index.ts';
import type { ConversationScope } from '../../scopes.ts';
import { EVENT_FORMAT, type LogEvent, type RunStarted } from './events.ts';
import { MESSAGE_ID_INDEX, type RunStatus } from './tables.ts';
import { tallyOf } from './tally.ts';

export interface ConversationLog {
  agentId: string;
  activeSubAgentId: string;
  sealedHeaders: string | null;
  lastSeq: number;
  /** Set while a run is going, which `isBusy` tells, but also while it is suspended or its process is dead. */
  activeRunId: string | null;
  isBusy: boolean;
  cancelRequested: boolean;
  sealedBag: string | null;
  hasArtifacts: boolean;
  /** The start of the history that no summary stands for. */
  historyStartSeq: number;
  /** From there, or from `fromSeq` if that is later. */
  events: LogEvent[];
}

/** The conversation with its log, from one snapshot. */
export const readLog =
  ({ $client: sql }: Store) =>
  async ({
    scopes,
    fromSeq = 0,
  }: {
    scopes: ConversationScope;
    fromSeq?: number;
  }): Promise<ConversationLog | undefined> => {
    const [log] = await sql<ConversationLog[]>`
      select agent_id as "agentId", active_sub_agent_id as "activeSubAgentId", last_seq as "lastSeq",
        sealed_headers as "sealedHeaders", active_run_id as "activeRunId", history_start_seq as "historyStartSeq",
        coalesce(lease_expires_at > now(), false) as "isBusy", cancel_requested as "cancelRequested",
        (select sealed from runtime.variable_bags b
          where (b.tenant_id, b.project_id, b.conversation_id) = (c.tenant_id, c.project_id, c.id)) as "sealedBag",
        exists (select from runtime.artifacts a
          where (a.tenant_id, a.project_id, a.conversation_id) = (c.tenant_id, c.project_id, c.id)) as "hasArtifacts",
        array_to_json(array(
          select data from runtime.events e
          where (e.tenant_id, e.project_id, e.conversation_id) = (c.tenant_id, c.project_id, c.id)
            and seq >= greatest(c.history_start_seq, ${fromSeq})
          order by seq
        )) as events
      from runtime.conversations c
      where (tenant_id, project_id, id) = (${scopes.tenantId}, ${scopes.projectId}, ${scopes.conversationId})`;
    return log;
  };

export interface RunOpening {
  scopes: ConversationScope;
  runId: string;
  agentId: string;
  subAgentId: string;
  versionHash: string;
  executionMode: RunStarted['executionMode'];
  leaseMs: number;
  /** Used if the conversation is new. */
  title: string;
  isDraft: boolean;
  sealedHeaders: string | undefined;
  userProperties: JsonObject | undefined;
  properties: JsonObject | undefined;
  /** The length of the log when it was read. */
  seen: number;
  events: readonly LogEvent[];
}

/**
 * Takes the conversation for a new run, creating it if need be, and appends the run's first events.
 * Returns false, having changed nothing, if the log has grown since it was read or another run holds it.
 */
export const openRun =
  ({ $client: sql }: Store) =>
  async ({ scopes, seen, events, ...run }: RunOpening): Promise<boolean> => {
    const { count } = await sql`
      with taken as (
        insert into runtime.conversations as c (
          tenant_id, project_id, id, agent_id, title, sealed_headers, user_properties, properties,
          active_sub_agent_id, last_seq, active_run_id, lease_expires_at, is_draft
        ) values (
          ${scopes.tenantId}, ${scopes.projectId}, ${scopes.conversationId}, ${run.agentId},
          ${toStorableText(run.title)}, ${run.sealedHeaders ?? null}, ${jsonOrNull(run.userProperties)},
          ${jsonOrNull(run.properties)}, ${run.subAgentId}, ${seen + events.length}, ${run.runId},
          now() + ${run.leaseMs} * interval '1 millisecond', ${run.isDraft}
        )
        on conflict (tenant_id, project_id, id) do update set
          sealed_headers = coalesce(excluded.sealed_headers, c.sealed_headers),
          user_properties = coalesce(excluded.user_properties, c.user_properties),
          properties = coalesce(excluded.properties, c.properties),
          active_sub_agent_id = excluded.active_sub_agent_id, last_seq = excluded.last_seq,
          active_run_id = excluded.active_run_id, lease_expires_at = excluded.lease_expires_at,
          cancel_requested = false, status = 'running', turns = c.turns + 1, updated_at = now()
        where c.last_seq = ${seen} and c.active_run_id is null
        returning tenant_id, project_id, id, agent_id, is_draft
      ), opened as (
        insert into runtime.runs (
          tenant_id, project_id, conversation_id, agent_id, is_draft, id, version_hash, first_seq, execution_mode, status
        )
        select tenant_id, project_id, id, agent_id, is_draft, ${run.runId}, ${run.versionHash}, ${seen + 1},
          ${run.executionMode}, 'running'
        from taken
      )
      insert into runtime.events (tenant_id, project_id, conversation_id, seq, format, type, data)
      select tenant_id, project_id, id, ${seen} + position, ${EVENT_FORMAT}, data ->> 'type', data
      from taken, json_array_elements(${toStorableJson(events)}) with ordinality as batch (data, position)
    `.catch(explainRepeatedMessage);
    return count > 0;
  };

export interface Appending {
  scopes: ConversationScope;
  runId: string;
  events: readonly LogEvent[];
  /** Where the next turn starts, if these events change that. */
  activeSubAgentId: string | undefined;
  /** Where later turns start to read the log, if these events change that. */
  historyStartSeq: number | undefined;
  /** The variable bag, if it has changed. */
  sealedBag: string | undefined;
  /** Anything but `running` gives up the lease, and an ending frees the conversation. */
  status: RunStatus;
}

/** Returns false, having changed nothing, if the run no longer holds the conversation. */
export const appendEvents =
  ({ $client: sql }: Store) =>
  async ({ scopes, runId, events, status, ...changes }: Appending): Promise<boolean> => {
    const isRunning = status === 'running';
    const seen = (events[0]?.seq ?? 0) - 1;
    const { inputTokens, outputTokens, cost, errorCode } = tallyOf(events);
    const { count } = await sql`
      with held as (
        update runtime.conversations set
          last_seq = ${seen + events.length},
          active_sub_agent_id = coalesce(${changes.activeSubAgentId ?? null}, active_sub_agent_id),
          history_start_seq = coalesce(${changes.historyStartSeq ?? null}, history_start_seq),
          active_run_id = case when ${isRunning || status === 'suspended'} then active_run_id end,
          lease_expires_at = case when ${isRunning} then lease_expires_at end,
          status = ${errorCode === 'cancelled' ? errorCode : status}, cost = cost + ${cost},
          input_tokens = input_tokens + ${inputTokens}, output_tokens = output_tokens + ${outputTokens}
        where (tenant_id, project_id, id) = (${scopes.tenantId}, ${scopes.projectId}, ${scopes.conversationId})
          and active_run_id = ${runId} and last_seq = ${seen}
        returning tenant_id, project_id, id
      ), tallied as (
        update runtime.runs r set
          status = ${status}, error_code = ${errorCode}, cost = cost + ${cost},
          input_tokens = input_tokens + ${inputTokens}, output_tokens = output_tokens + ${outputTokens},
          busy_ms = busy_ms + extract(epoch from now() - updated_at) * 1000, updated_at = now(),
          awaits_webhooks = ${status === 'completed' || status === 'failed'} and not is_draft and exists (
            select from runtime.webhook_destinations d
            where (d.tenant_id, d.project_id) = (h.tenant_id, h.project_id) and enabled
          )
        from held h
        where ${!isRunning || inputTokens + outputTokens + cost > 0}
          and (r.tenant_id, r.project_id, r.conversation_id, r.id) = (h.tenant_id, h.project_id, h.id, ${runId})
      ), bag as (
        insert into runtime.variable_bags (tenant_id, project_id, conversation_id, sealed)
        select tenant_id, project_id, id, ${changes.sealedBag ?? null} from held
        where ${changes.sealedBag !== undefined}
        on conflict (tenant_id, project_id, conversation_id) do update set sealed = excluded.sealed
      )
      insert into runtime.events (tenant_id, project_id, conversation_id, seq, format, type, data)
      select tenant_id, project_id, id, ${seen} + position, ${EVENT_FORMAT}, data ->> 'type', data
      from held, json_array_elements(${toStorableJson(events)}) with ordinality as batch (data, position)`;
    return count > 0;
  };

function jsonOrNull(value: JsonObject | undefined): string | null {
  return value === undefined ? null : toStorableJson(value);
}

export function repeatedMessage(): PlatformError {
  return new PlatformError(
    'conflict',
    'This conversation already has a message with that id. Send a new id.',
  );
}

function explainRepeatedMessage(error: unknown): never {
  throw error instanceof postgres.PostgresError && error.constraint_name === MESSAGE_ID_INDEX
    ? repeatedMessage()
    : error;
}
