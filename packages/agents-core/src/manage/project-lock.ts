import { sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import type { ProjectScope } from '../scopes.ts';

/** The lock is advisory because a project that is being created has no row to lock. */
export function withProjectLock<T>(
  db: Database,
  { tenantId, projectId }: ProjectScope,
  work: (transaction: Database) => Promise<T>,
): Promise<T> {
  const key = JSON.stringify(['manage', tenantId, projectId]);
  return db.transaction(
    async (transaction) => {
      await transaction.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
      return work(transaction);
    },
    // At a stricter level, the reads would see the project as it was before the wait for the lock.
    { isolationLevel: 'read committed' },
  );
}
