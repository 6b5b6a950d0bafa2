import {
  type RunningServer,
  type ServerOptions,
  type SourceGenerator,
  startServer,
} from '@tandem/agents-api';
import { printNote, withProgress } from '../terminal/output.ts';

/** Ctrl+C under `npm start` arrives several times at once: from the terminal, and from each parent. */
const ECHO_MS = 1000;

export interface AddressOptions {
  port?: string;
  host?: string;
}

const generateSource: SourceGenerator = async (...request) =>
  (await import('./component-source.ts')).componentSource(...request);

/** Keeps a server up while `use` runs, then drains it. `stopRequested` settles on SIGINT, SIGTERM or SIGHUP. */
export async function runServer(
  { port, host, ...options }: AddressOptions & Pick<ServerOptions, 'projectEnv' | 'homeTenantId'>,
  use: (server: RunningServer, stopRequested: Promise<void>) => Promise<void>,
): Promise<void> {
  const stopRequested = whenStopRequested();
  if (port !== undefined) process.env.PORT = port;
  if (host !== undefined) process.env.HOST = host;
  // Not a copy, so that the server sees a provider key that is added to .env later.
  const server = await withProgress(
    'Starting the server',
    startServer({ ...options, env: process.env, generateSource }),
  );
  try {
    await use(server, stopRequested);
  } finally {
    await withProgress('Finishing open requests', server.close());
  }
}

export function describeDatabase({ databaseDirectory }: RunningServer): string {
  return databaseDirectory ?? 'external, from the database URL in the environment';
}

/** A second request ends the process without draining. */
function whenStopRequested(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        firstAt ??= Date.now();
        resolve();
        if (Date.now() - firstAt < ECHO_MS) return;
        printNote('Stopped without waiting for open requests.');
        process.exit(1);
      });
    }
  });
}
