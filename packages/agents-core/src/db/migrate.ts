import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import type { Sql, TransactionSql } from 'postgres';
import { PlatformError } from '../errors.ts';

export type StoreName = 'manage' | 'runtime';

/** "tand" in ASCII. Every release must use the same number, or two of them could migrate at once. */
const MIGRATION_LOCK = 0x74616e64;

/**
 * Applies the migrations that the store lacks, all or none. Any number of processes may call it at once:
 * the lock is taken before any DDL, the ledger's included.
 */
export async function migrate(client: Sql, store: StoreName): Promise<void> {
  const migrationsFolder = fileURLToPath(new URL(`migrations/${store}`, import.meta.url));
  const migrations = readMigrationFiles({ migrationsFolder });

  // Under a stricter isolation level, a process that waited for the lock would not see the winner's work.
  await client.begin('isolation level read committed', async (sql) => {
    await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`;
    const applied = await readLedger(sql, store);
    if (applied.some((id) => !migrations.some((migration) => migration.folderMillis === id))) {
      throw new PlatformError(
        'conflict',
        `The ${store} store was migrated by a newer release of Tandem. Upgrade this one, or restore a backup from before the upgrade.`,
      );
    }
    for (const migration of migrations.filter(({ folderMillis }) => !applied.includes(folderMillis))) {
      for (const statement of migration.sql) await sql.unsafe(statement);
      await sql`insert into tandem.migrations (store, id) values (${store}, ${migration.folderMillis})`;
    }
  });
}

/** The ids of the applied migrations. An id is the time that drizzle-kit gave the migration in its journal. */
async function readLedger(sql: TransactionSql, store: StoreName): Promise<number[]> {
  const existing = await sql`select from pg_tables where schemaname = 'tandem' and tablename = 'migrations'`;
  if (existing.length === 0) {
    await sql`create schema if not exists tandem`;
    await sql`
      create table tandem.migrations (
        store text,
        id bigint,
        applied_at timestamptz not null default now(),
        primary key (store, id)
      )`;
  }
  const rows = await sql<{ id: string }[]>`select id from tandem.migrations where store = ${store}`;
  return rows.map(({ id }) => Number(id));
}
