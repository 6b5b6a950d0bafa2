import { and, count, eq, gt, isNull, or, type SQL, sql } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import type { ApprovalRequested } from '../conversations/events.ts';
import { conversations, events } from '../conversations/tables.ts';
import { type Listed, type PageRequest, pageFrom, rowsOf } from '../project-rows.ts';
import { approvals } from './tables.ts';

export interface WaitingCall {
  request: ApprovalRequested;
  runId: string;
  agentId: string;
  conversationId: string;
  conversationTitle: string;
  isDraft: boolean;
  createdAt: Date;
  expiresAt: Date | null;
}

function sameConversation(table: Record<keyof ProjectScope, AnyPgColumn>, id: AnyPgColumn): SQL | undefined {
  return and(
    eq(table.tenantId, approvals.tenantId),
    eq(table.projectId, approvals.projectId),
    eq(id, approvals.conversationId),
  );
}

const ofActiveRun = and(
  sameConversation(conversations, conversations.id),
  eq(conversations.activeRunId, approvals.runId),
);

const isItsRequest = and(
  sameConversation(events, events.conversationId),
  eq(events.type, 'approval-requested'),
  // `case`, so that no other event's JSON is parsed.
  sql`case when ${events.type} = 'approval-requested' then ${events.data} ->> 'toolCallId' end = ${approvals.toolCallId}`,
);

/** The calls of a project that can still be decided, longest waiting first. */
export const listWaitingCalls =
  (db: Database) =>
  ({
    scopes,
    agentId,
    ...page
  }: PageRequest & { scopes: ProjectScope; agentId?: string }): Promise<Listed<WaitingCall>> => {
    const waits = and(
      rowsOf(approvals, scopes),
      sql`not ${approvals.isTakenUp}`,
      isNull(approvals.approved),
      or(isNull(approvals.expiresAt), gt(approvals.expiresAt, sql`now()`)),
      agentId === undefined ? undefined : eq(conversations.agentId, agentId),
    );
    const calls = db
      .select({
        request: sql<ApprovalRequested>`${events.data}`,
        runId: approvals.runId,
        agentId: conversations.agentId,
        conversationId: approvals.conversationId,
        conversationTitle: conversations.title,
        isDraft: conversations.isDraft,
        createdAt: approvals.createdAt,
        expiresAt: approvals.expiresAt,
      })
      .from(approvals)
      .innerJoin(conversations, ofActiveRun)
      .innerJoin(events, isItsRequest)
      .where(waits)
      .orderBy(approvals.createdAt, approvals.toolCallId);
    const total = db
      .select({ total: count() })
      .from(approvals)
      .innerJoin(conversations, ofActiveRun)
      .innerJoin(events, isItsRequest)
      .where(waits)
      .then(([row]) => row?.total ?? 0);
    return pageFrom(calls, total, page);
  };
