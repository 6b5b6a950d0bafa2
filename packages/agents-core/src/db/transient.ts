import { DrizzleQueryError } from 'drizzle-orm';
import postgres from 'postgres';

/** SQLSTATE classes: connection, rollback (deadlock), resources, and an operator's intervention. */
const TRANSIENT_STATE = /^(08|40|53|57)/;
/** The driver's own codes. */
const LOST_CONNECTION = /^CONNECT(ION_\w+|_TIMEOUT)$/;

/** Whether the database was away or busy, so that the same statement may succeed later. */
export function isTransientFailure(error: unknown): boolean {
  if (error instanceof DrizzleQueryError) return isTransientFailure(error.cause);
  if (error instanceof postgres.PostgresError) return TRANSIENT_STATE.test(error.code);
  if (!(error instanceof Error && 'code' in error)) return false;
  const code = String(error.code);
  // The driver notes the query on a socket's error, which tells that from a file's or another service's.
  return (
    LOST_CONNECTION.test(code) ||
    (/^E(?!RR_)[A-Z_]+$/.test(code) && ('query' in error || isConnecting(error)))
  );
}

/** A transaction that gets no connection has no query yet. A host with several addresses gives an error for each. */
function isConnecting(error: Error): boolean {
  if (error instanceof AggregateError) return error.errors.some(isConnecting);
  return 'syscall' in error && (error.syscall === 'connect' || error.syscall === 'getaddrinfo');
}
