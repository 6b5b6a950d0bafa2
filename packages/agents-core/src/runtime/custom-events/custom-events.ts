import { desc, getTableColumns } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { AgentScope, ProjectScope } from '../../scopes.ts';
import { type Listed, type PageRequest, pageFrom, rowsOf } from '../project-rows.ts';
import { customEvents } from './tables.ts';

const { tenantId, projectId, ...columns } = getTableColumns(customEvents);

export type CustomEvent = Omit<typeof customEvents.$inferSelect, keyof ProjectScope>;

interface Recording {
  scopes: AgentScope;
  event: Omit<typeof customEvents.$inferInsert, keyof AgentScope>;
}

/** An id that the agent has seen before changes nothing, and gives the event as it was first sent. */
export const recordCustomEvent =
  (db: Database) =>
  async ({ scopes, event }: Recording): Promise<{ event: CustomEvent; isNew: boolean }> => {
    const [created] = await db
      .insert(customEvents)
      .values({ ...event, ...scopes })
      .onConflictDoNothing()
      .returning(columns);
    if (created) return { event: created, isNew: true };
    const [earlier] = await db
      .select(columns)
      .from(customEvents)
      .where(rowsOf(customEvents, scopes, { agentId: scopes.agentId, id: event.id }));
    return earlier ? { event: earlier, isNew: false } : recordCustomEvent(db)({ scopes, event });
  };

type CustomEventQuery = PageRequest &
  Partial<Pick<CustomEvent, 'agentId' | 'conversationId' | 'type'>> & { scopes: ProjectScope };

/** The newest come first. */
export const listCustomEvents =
  (db: Database) =>
  ({ scopes, page, limit, ...values }: CustomEventQuery): Promise<Listed<CustomEvent>> => {
    const filter = rowsOf(customEvents, scopes, values);
    const query = db.select(columns).from(customEvents).where(filter);
    const count = db.$count(customEvents, filter);
    return pageFrom(query.orderBy(desc(columns.createdAt), columns.id), count, { page, limit });
  };
