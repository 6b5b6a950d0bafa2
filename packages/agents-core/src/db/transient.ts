import postgres from 'postgres';

/** SQLSTATE classes: connection, rollback (deadlock), resources, and an operator's intervention. */
const TRANSIENT_STATE = /^(08|40|53|57)/;

/** Whether the database was away or busy, so that the same statement may succeed later. */
export function isTransientFailure(error: unknown): boolean {
  if (error instanceof postgres.PostgresError) return TRANSIENT_STATE.test(error.code);
  if (!(error instanceof Error)) return false;
  return (
    ('code' in error &&
      /^(E[A-Z_]+|CONNECT\w+)$/.test(String(error.code)) &&
      !String(error.code).startsWith('ERR_')) ||
    isTransientFailure(error.cause)
  );
}
