import { unwatchFile, watchFile } from 'node:fs';
import type { RunningServer } from '@tandem/agents-api';
import type { ProjectScope } from '@tandem/agents-core';
import type { Config, ConfigOptions } from '../config/config-file.ts';
import { DEFAULT_TENANT_ID, normaliseUrl, resolveConfig } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { isThisMachine } from '../config/owner-token.ts';
import { locateProject } from '../push/locate-project.ts';
import { builderUrl, openInBrowser } from '../server/builder-link.ts';
import { type AddressOptions, describeDatabase, runServer } from '../server/run-server.ts';
import { recordsPath } from '../sync/records.ts';
import { paint, print } from '../terminal/output.ts';
import { LiveProject } from './live-project.ts';
import { watchProject } from './watch-project.ts';

const RECORD_POLL_MS = 500;
const WARM_AFTER_MS = 1000;
const LINK_LIFETIME_MS = 7 * 24 * 60 * 60_000;

export interface DevOptions extends AddressOptions, ConfigOptions {
  project?: string;
  env?: string;
  message: string;
  openBrowser?: boolean;
}

export async function dev(options: DevOptions): Promise<void> {
  const local = locateProject(options);
  applyEnvFiles(local.directory);
  // The terminal is for the project's news. The server's own log shows only what needs attention.
  process.env.LOG_LEVEL ||= 'warn';
  const config = await resolveConfig(options, local.configPath);
  let project: LiveProject | undefined;
  const tenantId = config.tenantId ?? DEFAULT_TENANT_ID;
  const serverOptions = {
    homeTenantId: tenantId,
    host: options.host,
    port: options.port ?? (process.env.PORT || localPort(config)),
    projectEnv: (scopes: ProjectScope) => project?.variablesFor(scopes) ?? {},
  };

  await runServer(serverOptions, async (server, stopRequested) => {
    print(`${paint('dim', 'Project: ')} ${local.directory}`);
    print(`${paint('dim', 'Database:')} ${describeDatabase(server)}`);
    print(`${paint('dim', 'Server:  ')} ${paint('cyan', server.url)}\n`);

    // Whatever server the config names, `dev` pushes only to its own.
    const connection = {
      tenantId,
      apiUrl: server.url,
      apiKey: server.ownerToken,
    };
    const onFirstRound = (projectId: string | undefined): void => {
      const link = `${builderUrl(server.url, tenantId, projectId)}#token=${server.signInToken(LINK_LIFETIME_MS)}`;
      print(`${paint('dim', 'Builder: ')} ${paint('cyan', link)}`);
      if (options.openBrowser) openInBrowser(link);
    };
    project = new LiveProject(local, connection, {
      environment: options.env,
      message: options.message,
      onFirstRound,
    });
    await keepInStep(project, local.directory, server, stopRequested);
  });
}

async function keepInStep(
  project: LiveProject,
  directory: string,
  { dataDirectory, databaseDirectory = dataDirectory }: RunningServer,
  stopRequested: Promise<void>,
): Promise<void> {
  const stopWatching = await watchProject({
    directory,
    serverDirectories: [dataDirectory, databaseDirectory],
    onTouch: () => project.touch(),
    onChange: () => project.sync(),
  });
  watchFile(recordsPath(directory), { interval: RECORD_POLL_MS }, () => project.retry());
  project.sync();
  // Loaded ahead of need, or the first change on the server would wait for it.
  const warming = setTimeout(() => import('../pull/edit/edit-project.ts'), WARM_AFTER_MS);
  await stopRequested;
  clearTimeout(warming);
  unwatchFile(recordsPath(directory));
  await stopWatching();
  await project.stop();
}

/** Listening where the config points lets the other commands find this server. */
function localPort({ apiUrl }: Config): string | undefined {
  const url = apiUrl === undefined ? undefined : new URL(normaliseUrl(apiUrl));
  return (url && isThisMachine(url) && url.port) || undefined;
}
