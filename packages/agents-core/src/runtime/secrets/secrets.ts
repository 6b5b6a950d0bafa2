import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ProjectScope } from '../../scopes.ts';
import { type SecretStore, secrets } from './tables.ts';

export type StoredSecret = Omit<typeof secrets.$inferSelect, keyof ProjectScope>;

function inProject(scopes: ProjectScope): SQL | undefined {
  return and(eq(secrets.tenantId, scopes.tenantId), eq(secrets.projectId, scopes.projectId));
}

export const listSecrets =
  (db: Database) =>
  ({ scopes }: { scopes: ProjectScope }): Promise<StoredSecret[]> =>
    db.select().from(secrets).where(inProject(scopes)).orderBy(secrets.key);

export const saveSecret =
  (db: Database) =>
  async ({
    scopes,
    secret,
  }: {
    scopes: ProjectScope;
    secret: Omit<StoredSecret, 'createdAt' | 'updatedAt'>;
  }): Promise<StoredSecret> => {
    const [saved] = await db
      .insert(secrets)
      .values({ ...scopes, ...secret })
      .onConflictDoUpdate({
        target: [secrets.tenantId, secrets.projectId, secrets.store, secrets.key],
        set: { ...secret, updatedAt: sql`now()` },
      })
      .returning();
    if (!saved) throw new Error('An upsert returned no row.');
    return saved;
  };

/** Deletes one secret, or all those of the project. Says whether there was any. */
export const deleteSecrets =
  (db: Database) =>
  async ({
    scopes,
    only,
  }: {
    scopes: ProjectScope;
    only?: { store: SecretStore; key: string };
  }): Promise<boolean> => {
    const deleted = await db
      .delete(secrets)
      .where(and(inProject(scopes), only && and(eq(secrets.store, only.store), eq(secrets.key, only.key))))
      .returning({ key: secrets.key });
    return deleted.length > 0;
  };
