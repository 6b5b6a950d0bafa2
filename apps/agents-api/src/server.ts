import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { type Environment, type ProjectScope, readLimits } from '@tandem/agents-core';
import type { Stores } from '@tandem/agents-core/db';
import { createCipher } from '@tandem/agents-core/runtime';
import { createRuntime, type Runtime } from '@tandem/agents-runtime';
import type { DestinationStream } from 'pino';
import { createApp } from './app.ts';
import { signersOf } from './auth/sessions.ts';
import { DIST_FOLDER } from './builder/dist-folder.ts';
import type { SourceGenerator } from './builder/source.ts';
import type { Services } from './context.ts';
import { Jobs } from './jobs/jobs.ts';
import { createMetrics } from './metrics/metrics.ts';
import { announce } from './startup/data-directory.ts';
import { openDatabase } from './startup/database.ts';
import { selectExposed } from './startup/exposed-env.ts';
import { listen } from './startup/listener.ts';
import { createLogger } from './startup/logger.ts';
import { loadSettings } from './startup/settings.ts';
import type { Scheduler } from './triggers/scheduler.ts';
import { startTriggers } from './triggers/start-triggers.ts';

export interface ServerOptions {
  /** The source of every setting, limit and provider key. */
  env: Environment;
  /** Variables that a project may read, over those that `INKEEP_EXPOSED_ENV` names. */
  projectEnv?: (scope: ProjectScope) => Environment;
  /** Where log lines go instead of stderr. */
  logDestination?: DestinationStream;
  /** The tenant that the builder opens first. */
  homeTenantId?: string;
  /** Holds the builder and the templates, in place of those of this build. */
  distFolder?: string;
  /** Turns a component into TypeScript. The generator is the CLI's, which this package does not import. */
  generateSource?: SourceGenerator;
}

export interface RunningServer {
  url: string;
  ownerToken: string;
  dataDirectory: string;
  /** Where the embedded Postgres keeps its files, if it is in use. */
  databaseDirectory: string | undefined;
  /** A token for a link to the builder. It starts a session until it expires, and is good for nothing else. */
  signInToken(lifetimeMs: number): string;
  /** Refuses new turns, lets runs and responses finish, then stops everything. Safe to call again. */
  close(): Promise<void>;
}

/** Resolves when the server is ready for requests. When it fails, it leaves nothing running. */
export async function startServer({
  env,
  projectEnv,
  logDestination,
  homeTenantId = 'default',
  distFolder = DIST_FOLDER,
  generateSource,
}: ServerOptions): Promise<RunningServer> {
  const limits = readLimits(env);
  const settings = loadSettings(env);
  const { dataDirectory, ownerToken } = settings;
  const logger = createLogger(settings, logDestination);
  const cipher = createCipher(settings.encryptionKey);
  const exposed = selectExposed(env, settings.exposedVariables);

  // The port comes first: a second server then fails at once, before it touches the database or a run.
  const listener = await listen(settings.host, settings.port);
  let stores: Stores | undefined;
  let runtime: Runtime | undefined;
  let jobs: Jobs | undefined;
  let scheduler: Scheduler | undefined;
  const shutdown = new AbortController();
  // Each open change feed listens to it.
  setMaxListeners(0, shutdown.signal);
  const metrics = createMetrics(() => runtime?.load() ?? { activeRuns: 0, sandboxProcesses: 0 });
  let withdraw: (() => void) | undefined;

  async function stop(): Promise<void> {
    try {
      await listener.close(async () => {
        withdraw?.();
        shutdown.abort();
        await Promise.all([scheduler?.stopped(), jobs?.drain(), runtime?.close()]);
      });
    } finally {
      metrics.close();
      await jobs?.close();
      await stores?.close();
    }
  }

  try {
    const database = await openDatabase(settings, logger);
    stores = database.stores;
    const exposedEnv = (scope: ProjectScope): Environment => ({ ...exposed, ...projectEnv?.(scope) });
    jobs = new Jobs({
      store: stores.runtime,
      databaseUrl: database.runtimeUrl,
      logger,
      drainMs: limits.drainMs,
    });
    runtime = createRuntime({
      stores,
      env,
      limits,
      logger,
      cipher,
      countRun: metrics.countRun,
      cacheDirectory: join(dataDirectory, 'cache'),
      exposedEnv,
    });
    const services: Services = {
      stores,
      runtime,
      jobs,
      metrics,
      limits,
      logger,
      settings,
      stopping: shutdown.signal,
      homeTenantId,
      distFolder,
      cipher,
      exposedEnv,
      generateSource,
    };
    const app = createApp(services);
    scheduler = startTriggers(services);
    jobs.start();
    listener.serve(getRequestListener(app.fetch));
    withdraw = announce(dataDirectory, listener.url);

    let stopped: Promise<void> | undefined;
    const close = (): Promise<void> => (stopped ??= stop());
    const signInToken = (lifetimeMs: number): string => signersOf(settings)[0].issue('sign-in', lifetimeMs);
    return {
      url: listener.url,
      signInToken,
      ownerToken,
      dataDirectory,
      databaseDirectory: database.directory,
      close,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
