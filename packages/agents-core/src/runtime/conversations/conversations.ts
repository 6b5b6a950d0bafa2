import { and, asc, desc, eq, getTableColumns, gt, gte, ilike, lt, or, type SQL } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ConversationScope, ProjectScope } from '../../scopes.ts';
import type { LogEvent } from './events.ts';
import {
  type ConversationStatus,
  conversations,
  events,
  IN_RECENCY_INDEX,
  inConversation,
  runs,
} from './tables.ts';

const {
  tenantId,
  projectId,
  sealedHeaders,
  lastSeq,
  historyStartSeq,
  activeRunId,
  leaseExpiresAt,
  cancelRequested,
  ...publicColumns
} = getTableColumns(conversations);
const { id, agentId, title, status, isDraft, updatedAt } = publicColumns;

export type Conversation = Pick<typeof conversations.$inferSelect, keyof typeof publicColumns>;

function inProject(scopes: ProjectScope): SQL | undefined {
  return and(eq(tenantId, scopes.tenantId), eq(projectId, scopes.projectId));
}

export function isConversation(scopes: ConversationScope): SQL | undefined {
  return and(inProject(scopes), eq(conversations.id, scopes.conversationId));
}

export const getConversation =
  (db: Database) =>
  async ({ scopes }: { scopes: ConversationScope }): Promise<Conversation | undefined> => {
    const [conversation] = await db.select(publicColumns).from(conversations).where(isConversation(scopes));
    return conversation;
  };

interface ConversationQuery {
  scopes: ProjectScope;
  agentId?: string;
  /** Part of the title or the id, in any case. */
  q?: string;
  status?: ConversationStatus;
  isDraft?: boolean;
  /** Last used from `from`, and before `to`. */
  from?: Date;
  to?: Date;
  page: number;
  limit: number;
}

function matches(query: Omit<ConversationQuery, 'scopes' | 'page' | 'limit'>): SQL | undefined {
  const pattern = query.q && `%${query.q.replace(/[\\%_]/g, '\\$&').replaceAll('\0', '\ufffd')}%`;
  return and(
    query.agentId ? eq(agentId, query.agentId) : undefined,
    pattern ? or(ilike(title, pattern), ilike(id, pattern)) : undefined,
    query.status && eq(status, query.status),
    query.isDraft === undefined ? undefined : eq(isDraft, query.isDraft),
    query.from && gte(updatedAt, query.from),
    query.to && lt(updatedAt, query.to),
  );
}

/** The most recently used come first. */
export const listConversations =
  (db: Database) =>
  async ({
    scopes,
    page,
    limit,
    ...query
  }: ConversationQuery): Promise<{ items: Conversation[]; total: number }> => {
    const filter = and(inProject(scopes), IN_RECENCY_INDEX, matches(query));
    const [items, total] = await Promise.all([
      db
        .select(publicColumns)
        .from(conversations)
        .where(filter)
        .orderBy(desc(updatedAt), asc(id))
        .limit(limit)
        .offset((page - 1) * limit),
      db.$count(conversations, filter),
    ]);
    return { items, total };
  };

export const listEvents =
  (db: Database) =>
  async ({ scopes, afterSeq = 0 }: { scopes: ConversationScope; afterSeq?: number }): Promise<LogEvent[]> => {
    const rows = await db
      .select({ data: events.data })
      .from(events)
      .where(and(inConversation(events, scopes), gt(events.seq, afterSeq)))
      .orderBy(asc(events.seq));
    return rows.map(({ data }) => data);
  };

export const getRun =
  (db: Database) =>
  async ({
    scopes,
    runId,
  }: {
    scopes: ConversationScope;
    runId: string;
  }): Promise<typeof runs.$inferSelect | undefined> => {
    const [run] = await db
      .select()
      .from(runs)
      .where(and(inConversation(runs, scopes), eq(runs.id, runId)));
    return run;
  };
