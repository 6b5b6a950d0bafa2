import type { PgDatabase } from 'drizzle-orm/pg-core';
import type { PostgresJsDatabase, PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import type { Sql } from 'postgres';

/** A pool or a transaction. Column names are the snake_case of their keys. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

/** A pool, whose driver is at hand for the few statements that run on every turn. */
export type Store = PostgresJsDatabase & { $client: Sql };

export interface Stores {
  manage: Store;
  runtime: Store;
  close(): Promise<void>;
}
