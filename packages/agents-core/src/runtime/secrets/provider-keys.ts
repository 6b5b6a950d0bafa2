import { and, eq, sql } from 'drizzle-orm';
import type { Database, Store } from '../../db/stores.ts';
import type { TenantScope } from '../../scopes.ts';
import { providerKeys } from './tables.ts';

const CHANNEL = 'provider_keys';

const { tenantId, provider, sealed } = providerKeys;

export const listProviderKeys =
  (db: Database) =>
  ({ scopes }: { scopes: TenantScope }): Promise<{ provider: string; sealed: string }[]> =>
    db.select({ provider, sealed }).from(providerKeys).where(eq(tenantId, scopes.tenantId));

/** Stores a tenant's key for a provider, or without `sealed` deletes it, and tells every process. */
export const setProviderKey =
  (db: Database) =>
  ({
    scopes,
    ...key
  }: {
    scopes: TenantScope;
    provider: string;
    sealed: string | undefined;
  }): Promise<void> =>
    db.transaction(async (transaction) => {
      if (key.sealed === undefined) {
        await transaction
          .delete(providerKeys)
          .where(and(eq(tenantId, scopes.tenantId), eq(provider, key.provider)));
      } else {
        await transaction
          .insert(providerKeys)
          .values({ tenantId: scopes.tenantId, provider: key.provider, sealed: key.sealed })
          .onConflictDoUpdate({
            target: [tenantId, provider],
            set: { sealed: key.sealed, updatedAt: sql`now()` },
          });
      }
      await transaction.execute(sql`select pg_notify(${CHANNEL}, '')`);
    });

/** Calls `onChange` when any key changes, and whenever the connection is made, until the store is closed. */
export async function listenForProviderKeys(db: Store, onChange: () => void): Promise<void> {
  await db.$client.listen(CHANNEL, onChange, onChange);
}
