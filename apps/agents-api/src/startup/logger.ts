import { type DestinationStream, type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

/** Shorter ones, such as a bypass secret of "test", would blank out ordinary words. */
const SHORTEST_MASKED_SECRET = 8;
const DEEPEST_CAUSE = 5;

/** JSON lines, on stderr unless told otherwise, with the server's secrets masked wherever they turn up. */
export function createLogger(settings: Settings, destination: DestinationStream = process.stderr): Logger {
  const { ownerToken, encryptionKey, manageBypassSecret, runBypassSecret, metricsToken } = settings;
  const secrets = [ownerToken, encryptionKey, manageBypassSecret, runBypassSecret, metricsToken].flatMap(
    (secret = '') => (secret.length < SHORTEST_MASKED_SECRET ? [] : [JSON.stringify(secret).slice(1, -1)]),
  );
  const mask = (line: string): string =>
    secrets
      .reduce((masked, secret) => masked.replaceAll(secret, '[secret]'), line)
      .replace(/(sk_[\w-]{12}\.)[\w-]+/g, '$1[secret]')
      .replace(/(:\/\/[^\s"\\/:@]*:)[^\s"\\/]+@/g, '$1[secret]@');

  return pino(
    {
      level: settings.logLevel,
      serializers: { err: describeError, error: describeError },
      hooks: { streamWrite: mask },
    },
    destination,
  );
}

/** Keeps only known fields: libraries hang whole requests, headers and query parameters on their errors. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error;
  if (depth > DEEPEST_CAUSE) return undefined;
  const cause = error.cause instanceof Error ? describeError(error.cause, depth + 1) : undefined;
  // Drizzle also writes the parameters into its message, and so into its stack.
  if ('query' in error && 'params' in error) return { type: 'QueryError', query: error.query, cause };
  const code = 'code' in error ? error.code : undefined;
  return { type: error.name, message: error.message, code, stack: error.stack, cause };
}
