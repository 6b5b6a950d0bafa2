import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { rowsOf } from '../project-rows.ts';
import { webhookDestinations as destinations } from './tables.ts';

export type Destination = typeof destinations.$inferSelect;
export type DestinationFields = Omit<Destination, keyof ProjectScope | 'id' | 'createdAt' | 'updatedAt'>;

interface DestinationQuery {
  scopes: ProjectScope;
  id?: string;
}

export const createDestination =
  (db: Database) =>
  async ({ scopes, ...fields }: DestinationFields & { scopes: ProjectScope }): Promise<Destination> => {
    const [created] = await db
      .insert(destinations)
      .values({ ...scopes, ...fields, id: randomUUID() })
      .returning();
    if (!created) throw new Error('An insert returned no row.');
    return created;
  };

/** One destination, or all those of the project, oldest first. */
export const listDestinations =
  (db: Database) =>
  ({ scopes, id }: DestinationQuery): Promise<Destination[]> =>
    db
      .select()
      .from(destinations)
      .where(rowsOf(destinations, scopes, { id }))
      .orderBy(destinations.createdAt);

export const updateDestination =
  (db: Database) =>
  async ({
    scopes,
    id,
    ...changes
  }: Required<DestinationQuery> & Partial<DestinationFields>): Promise<Destination | undefined> => {
    const [updated] = await db
      .update(destinations)
      .set({ ...changes, updatedAt: sql`now()` })
      .where(rowsOf(destinations, scopes, { id }))
      .returning();
    return updated;
  };

/** Its deliveries go with it. Says whether it existed. */
export const deleteDestination =
  (db: Database) =>
  async ({ scopes, id }: Required<DestinationQuery>): Promise<boolean> =>
    (await db.delete(destinations).where(rowsOf(destinations, scopes, { id }))).count > 0;
