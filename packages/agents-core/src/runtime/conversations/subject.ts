import { sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import { PlatformError } from '../../errors.ts';
import type { ConversationScope } from '../../scopes.ts';
import { isConversation } from './conversations.ts';
import { conversations, events, inConversation, runs } from './tables.ts';

export interface Subject {
  agentId: string;
  lastSeq: number;
  /** Whether the conversation began on unsaved edits. */
  isDraft: boolean;
}

interface SubjectQuery {
  scopes: ConversationScope;
  /** To a caller who is bound to one agent, the conversations of others do not exist. */
  agentId: string | undefined;
  /** As a transcript gives it. */
  messageId?: string | null;
}

/** Finds the conversation that something is said about, and keeps it from deletion until the transaction ends. */
export const holdSubject =
  (transaction: Database) =>
  async ({ scopes, agentId, messageId }: SubjectQuery): Promise<Subject> => {
    const [subject] = await transaction
      .select({
        agentId: conversations.agentId,
        lastSeq: conversations.lastSeq,
        isDraft: conversations.isDraft,
      })
      .from(conversations)
      .where(isConversation(scopes))
      .for('key share');
    if (!subject || (agentId !== undefined && subject.agentId !== agentId)) {
      throw new PlatformError('not_found', `There is no conversation "${scopes.conversationId}".`);
    }
    if (messageId && !(await hasMessage(transaction, scopes, messageId))) {
      const message = `The conversation "${scopes.conversationId}" has no message "${messageId}".`;
      throw new PlatformError('not_found', message);
    }
    return subject;
  };

/** An answer has the id of its run. */
async function hasMessage(db: Database, scopes: ConversationScope, id: string): Promise<boolean> {
  const found = await db.execute(sql`
    select 1 from ${runs} where ${inConversation(runs, scopes)} and ${runs.id} = ${id}
    union all
    select 1 from ${events} where ${inConversation(events, scopes)} and ${id} = case ${events.type}
      when 'user-message' then ${events.data} ->> 'messageId'
      when 'imported-message' then 'imported-' || ${events.seq}
    end
    limit 1`);
  return found.length > 0;
}
