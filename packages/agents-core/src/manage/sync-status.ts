import type { Database } from '../db/stores.ts';
import type { ProjectScope } from '../scopes.ts';
import { announceChange } from './notifications.ts';
import { isInProject } from './rows/read-rows.ts';
import { type SyncState, syncStatuses } from './tables/version-tables.ts';

export interface SyncStatus {
  state: SyncState;
  message?: string;
  updatedAt: Date;
}

export const setSyncStatus =
  (db: Database) =>
  ({
    scopes,
    state,
    message,
  }: Omit<SyncStatus, 'updatedAt'> & { scopes: ProjectScope }): Promise<SyncStatus> =>
    db.transaction(async (transaction) => {
      const set = { state, message: message ?? null, updatedAt: new Date() };
      await transaction
        .insert(syncStatuses)
        .values({ ...scopes, ...set })
        .onConflictDoUpdate({ target: [syncStatuses.tenantId, syncStatuses.projectId], set });
      await announceChange(transaction, scopes);
      return { ...set, message };
    });

export const getSyncStatus =
  (db: Database) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<SyncStatus | undefined> => {
    const [row] = await db.select().from(syncStatuses).where(isInProject(syncStatuses, scopes));
    return row && { state: row.state, message: row.message ?? undefined, updatedAt: row.updatedAt };
  };
