import type { Config, ConfigOptions } from '../config/config-file.ts';
import { DEFAULT_TENANT_ID, normaliseUrl, resolveConfig } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { isThisMachine } from '../config/owner-token.ts';
import { locateProject } from '../push/locate-project.ts';
import { type AddressOptions, describeDatabase, runServer } from '../server/run-server.ts';
import { paint, print } from '../terminal/output.ts';
import { latestOnly } from './latest-only.ts';
import { LiveProject } from './live-project.ts';
import { watchProject } from './watch-project.ts';

export interface DevOptions extends AddressOptions, ConfigOptions {
  project?: string;
  env?: string;
  message: string;
}

export async function dev(options: DevOptions): Promise<void> {
  const local = locateProject(options);
  applyEnvFiles(local.directory);
  // The terminal is for the project's news. The server's own log shows only what needs attention.
  process.env.LOG_LEVEL ||= 'warn';
  const config = await resolveConfig(options, local.configPath);
  const project = new LiveProject(local, { environment: options.env, message: options.message });
  const serverOptions = {
    host: options.host,
    port: options.port ?? (process.env.PORT || localPort(config)),
    projectEnv: project.variablesFor,
  };

  await runServer(serverOptions, async (server, stopRequested) => {
    print(`${paint('dim', 'Project: ')} ${local.directory}`);
    print(`${paint('dim', 'Database:')} ${describeDatabase(server)}`);
    print(`${paint('dim', 'Server:  ')} ${paint('cyan', server.url)}\n`);

    // Whatever server the config names, `dev` pushes only to its own.
    const connection = {
      tenantId: config.tenantId ?? DEFAULT_TENANT_ID,
      apiUrl: server.url,
      apiKey: server.ownerToken,
    };
    const pushes = latestOnly((signal) => project.push(connection, signal));
    const stopWatching = await watchProject({
      directory: local.directory,
      serverDirectories: [server.dataDirectory, server.databaseDirectory ?? server.dataDirectory],
      onChange: pushes.restart,
    });
    pushes.restart();
    await stopRequested;
    await stopWatching();
    await pushes.stop();
  });
}

/** Listening where the config points lets the other commands find this server. */
function localPort({ apiUrl }: Config): string | undefined {
  const url = apiUrl === undefined ? undefined : new URL(normaliseUrl(apiUrl));
  return (url && isThisMachine(url) && url.port) || undefined;
}
