import { sql } from 'drizzle-orm';
import type { Database, Store } from '../db/stores.ts';
import type { ProjectScope } from '../scopes.ts';

const CHANNEL = 'manage_changes';

const payloadOf = ({ tenantId, projectId }: ProjectScope): string => JSON.stringify([tenantId, projectId]);

/** Wakes the project's listeners in every process, once the transaction commits. It says nothing of what changed. */
export async function announceChange(db: Database, scopes: ProjectScope): Promise<void> {
  await db.execute(sql`select pg_notify(${CHANNEL}, ${payloadOf(scopes)})`);
}

/** Calls `wake` on each announcement, and each time the connection is made, as some may have been missed by then. */
export function listenForChanges(
  db: Store,
  scopes: ProjectScope,
  wake: () => void,
): Promise<{ unlisten(): Promise<void> }> {
  const own = payloadOf(scopes);
  return db.$client.listen(CHANNEL, (payload) => payload === own && wake(), wake);
}

/** The same for every project of every tenant. It lasts until the store is closed. */
export async function listenForAnyChange(db: Store, wake: () => void): Promise<void> {
  await db.$client.listen(CHANNEL, wake, wake);
}
