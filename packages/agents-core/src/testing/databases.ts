import { randomBytes } from 'node:crypto';
import postgres from 'postgres';
import { openStores } from '../db/open-stores.ts';
import type { Stores } from '../db/stores.ts';

export const TEST_POSTGRES_VARIABLE = 'TANDEM_TEST_POSTGRES_URL';

/** The URL of a new, empty database, which lasts until the end of the test run. */
export async function createTestDatabase(): Promise<string> {
  const serverUrl = process.env[TEST_POSTGRES_VARIABLE];
  if (!serverUrl) throw new Error('No test Postgres is running. Run vitest from the root of the repository.');
  const name = `test_${randomBytes(8).toString('hex')}`;
  const sql = postgres(serverUrl, { max: 1, fetch_types: false });
  try {
    await sql`create database ${sql(name)}`;
  } finally {
    await sql.end();
  }
  return new URL(name, serverUrl).href;
}

/** Both stores, migrated, in a new database. Close them when done. */
export async function createTestStores(): Promise<Stores> {
  const url = await createTestDatabase();
  return openStores({ manageUrl: url, runtimeUrl: url });
}
