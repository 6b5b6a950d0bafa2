import { drizzle } from 'drizzle-orm/postgres-js';
import postgres, { type Sql } from 'postgres';
import { messageOf, PlatformError } from '../errors.ts';
import { migrate, type StoreName } from './migrate.ts';
import type { Stores } from './stores.ts';

export interface StoreUrls {
  manageUrl: string;
  runtimeUrl: string;
}

const CONNECT_TIMEOUT_SECONDS = 10;
const CLOSE_TIMEOUT_SECONDS = 5;
/** The driver's own pauses grow to 20 seconds, in which requests hang and leases lapse although the database is back. */
const LONGEST_RECONNECT_SECONDS = 0.5;

/** Connects to both stores and brings them up to date. When it fails, it leaves no connection open. */
export async function openStores({ manageUrl, runtimeUrl }: StoreUrls): Promise<Stores> {
  const manage = createPool(manageUrl);
  const runtime = runtimeUrl === manageUrl ? manage : createPool(runtimeUrl);
  const close = async (): Promise<void> => {
    await Promise.all(
      [...new Set([manage, runtime])].map((pool) => pool.end({ timeout: CLOSE_TIMEOUT_SECONDS })),
    );
  };

  try {
    await prepare(manage, 'manage');
    await prepare(runtime, 'runtime');
  } catch (error) {
    await close();
    throw error;
  }
  return {
    manage: drizzle(manage, { casing: 'snake_case' }),
    runtime: drizzle(runtime, { casing: 'snake_case' }),
    close,
  };
}

function createPool(url: string): Sql {
  // In a URL that does not parse, part of the password may be taken for the host, so nothing is quoted.
  if (
    !/^postgres(ql)?:\/\/([^/?#]*@)?([\w.%,-]|\[[\da-f:]+\]|:\d+(?=[,/?]|$))*(\/[^@?]*)?(\?[^@]*)?$/i.test(
      url,
    )
  ) {
    throw new PlatformError(
      'bad_request',
      'The database URL must look like postgres://user:password@host:5432/database, with any "/", "?", "#" or "@" in its parts percent-encoded.',
    );
  }
  return postgres(url, {
    connect_timeout: CONNECT_TIMEOUT_SECONDS,
    backoff: (attempt) => Math.min(attempt / 20, LONGEST_RECONNECT_SECONDS),
    connection: { application_name: 'tandem' },
    onnotice: () => {},
  });
}

async function prepare(pool: Sql, store: StoreName): Promise<void> {
  try {
    const [settings] = await pool<{ server_encoding: string }[]>`show server_encoding`;
    if (settings?.server_encoding !== 'UTF8') {
      throw new Error(`its encoding is ${settings?.server_encoding}, and it must be created with UTF8`);
    }
    await migrate(pool, store);
  } catch (error) {
    if (error instanceof PlatformError) throw error;
    const { host, port, database, user } = pool.options;
    // Node reports a host with several addresses as one error for each, under an empty message.
    const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    throw new PlatformError(
      'service_unavailable',
      `Cannot use the database "${database}" at ${host[0]}:${port[0]} as "${user}": ${reason}. Check the database URL, and that Postgres is running.`,
    );
  }
}
