import { randomBytes } from 'node:crypto';
import postgres from 'postgres';
import { openStores } from '../db/open-stores.ts';
import type { Stores } from '../db/stores.ts';

export const TEST_POSTGRES_VARIABLE = 'TANDEM_TEST_POSTGRES_URL';

const MIGRATED_TEMPLATE = 'migrated';

/** Migrating once, and copying the result, spares every test server most of its start. */
export async function createMigratedTemplate(): Promise<void> {
  const url = await createDatabase(MIGRATED_TEMPLATE, 'template1');
  await (await openStores({ manageUrl: url, runtimeUrl: url })).close();
}

/** The URL of a new database, empty unless asked otherwise, which lasts until the end of the test run. */
export function createTestDatabase({ migrated = false } = {}): Promise<string> {
  return createDatabase(`test_${randomBytes(8).toString('hex')}`, migrated ? MIGRATED_TEMPLATE : 'template1');
}

async function createDatabase(name: string, template: string): Promise<string> {
  const serverUrl = process.env[TEST_POSTGRES_VARIABLE];
  if (!serverUrl) throw new Error('No test Postgres is running. Run vitest from the root of the repository.');
  const sql = postgres(serverUrl, { max: 1, fetch_types: false });
  try {
    await sql`create database ${sql(name)} template ${sql(template)}`;
  } finally {
    await sql.end();
  }
  return new URL(name, serverUrl).href;
}

/** Both stores, migrated, in a new database. Close them when done. */
export async function createTestStores(): Promise<Stores> {
  const url = await createTestDatabase({ migrated: true });
  return openStores({ manageUrl: url, runtimeUrl: url });
}
