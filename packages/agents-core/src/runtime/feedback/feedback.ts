import { randomUUID } from 'node:crypto';
import { desc, getTableColumns, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { type Listed, type PageRequest, pageFrom, rowsOf } from '../project-rows.ts';
import { feedback } from './tables.ts';

const { tenantId, projectId, ...columns } = getTableColumns(feedback);

export type Feedback = Omit<typeof feedback.$inferSelect, keyof ProjectScope>;
type NewFeedback = Omit<typeof feedback.$inferInsert, keyof ProjectScope | 'id'>;

interface OneFeedback {
  scopes: ProjectScope;
  id: string;
}

export const createFeedback =
  (db: Database) =>
  async ({ scopes, ...fields }: NewFeedback & { scopes: ProjectScope }): Promise<Feedback> => {
    const [created] = await db
      .insert(feedback)
      .values({ ...scopes, ...fields, id: randomUUID() })
      .returning(columns);
    if (!created) throw new Error('An insert returned no row.');
    return created;
  };

export const getFeedback =
  (db: Database) =>
  async ({ scopes, id }: OneFeedback): Promise<Feedback | undefined> => {
    const [found] = await db
      .select(columns)
      .from(feedback)
      .where(rowsOf(feedback, scopes, { id }));
    return found;
  };

type FeedbackQuery = PageRequest &
  Partial<Pick<Feedback, 'agentId' | 'conversationId' | 'messageId' | 'type'>> & { scopes: ProjectScope };

/** The newest come first. */
export const listFeedback =
  (db: Database) =>
  ({ scopes, page, limit, ...values }: FeedbackQuery): Promise<Listed<Feedback>> => {
    const filter = rowsOf(feedback, scopes, values);
    const query = db
      .select(columns)
      .from(feedback)
      .where(filter)
      .orderBy(desc(columns.createdAt), columns.id);
    return pageFrom(query, db.$count(feedback, filter), { page, limit });
  };

export const updateFeedback =
  (db: Database) =>
  async ({
    scopes,
    id,
    ...changes
  }: OneFeedback & Partial<Pick<Feedback, 'type' | 'details'>>): Promise<Feedback | undefined> => {
    const [updated] = await db
      .update(feedback)
      .set({ ...changes, updatedAt: sql`now()` })
      .where(rowsOf(feedback, scopes, { id }))
      .returning(columns);
    return updated;
  };

export const deleteFeedback =
  (db: Database) =>
  async ({ scopes, id }: OneFeedback): Promise<boolean> =>
    (await db.delete(feedback).where(rowsOf(feedback, scopes, { id }))).count > 0;
