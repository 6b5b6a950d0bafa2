import { findConfigFile } from './config-file.ts';
import { type Connection, type ConnectionOptions, resolveConnection } from './connection.ts';
import { applyEnvFiles } from './env-files.ts';

export interface Connected {
  connection: Connection;
  configPath: string | undefined;
}

/** The connection of a command that needs no project folder. */
export async function connectHere(options: ConnectionOptions): Promise<Connected> {
  applyEnvFiles();
  const configPath = findConfigFile(options, [process.cwd()]);
  return { connection: await resolveConnection(options, configPath), configPath };
}
