import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../db/embedded/embedded-postgres.ts';
import { createMigratedTemplate, TEST_POSTGRES_VARIABLE } from './databases.ts';

/** Starts the one Postgres of a test run. Workers inherit the variable that holds its URL. */
export default async function setup(): Promise<() => Promise<void>> {
  const dataDirectory = mkdtempSync(join(tmpdir(), 'tandem-test-postgres-'));
  // Under root, Postgres runs as another user, who may need a copy of the binaries from here.
  chmodSync(dataDirectory, 0o711);
  const binariesCache = join(dataDirectory, 'cache');
  const postgres = await startEmbeddedPostgres({ dataDirectory, binariesCache, durable: false });
  process.env[TEST_POSTGRES_VARIABLE] = postgres.url;
  await createMigratedTemplate();
  return async () => {
    await postgres.stop();
    rmSync(dataDirectory, { recursive: true, force: true });
  };
}
