import { type Database, sql } from '@tandem/agents-core/db';
import type { Db, PgBoss } from 'pg-boss';
import type { Logger } from 'pino';

const POOL_SIZE = 3;
/** How often the jobs of dead processes are looked for. */
const SUPERVISE_SECONDS = 5;
const FLOW_SECONDS = 3600;

/** Loads pg-boss, and creates or migrates its schema. Any number of processes may do so at once. */
export async function startBoss(databaseUrl: string, logger: Logger): Promise<PgBoss> {
  const { PgBoss } = await import('pg-boss');
  const boss = new PgBoss({
    connectionString: withStandardSslModes(databaseUrl),
    application_name: 'tandem-jobs',
    max: POOL_SIZE,
    useListenNotify: true,
    schedule: false,
    registerInstance: false,
    superviseIntervalSeconds: SUPERVISE_SECONDS,
    monitorIntervalSeconds: SUPERVISE_SECONDS,
    flowIntervalSeconds: FLOW_SECONDS,
  });
  // The message alone: the driver hangs its client, with the password, on some errors.
  const warn = ({ message }: { message: string }): void => logger.warn(`Background jobs: ${message}`);
  boss.on('error', warn).on('warning', warn);
  try {
    return await boss.start();
  } catch (error) {
    await boss.stop({ graceful: false });
    throw error;
  }
}

/** Whether any process has ever had a job for this database. */
export async function isBossInstalled(db: Database): Promise<boolean> {
  const rows = await db.execute(sql`select 1 where to_regclass('pgboss.version') is not null`);
  return rows.length > 0;
}

export async function inTransaction(transaction: Database): Promise<Db> {
  const { fromDrizzle } = await import('pg-boss');
  return fromDrizzle(transaction, sql);
}

/** pg-boss's driver takes `sslmode=require` for `verify-full` unless told otherwise. The stores' does not. */
function withStandardSslModes(url: string): string {
  return /[?&]sslmode=/.test(url) ? `${url}&uselibpqcompat=true` : url;
}
