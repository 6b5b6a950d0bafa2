import { join } from 'node:path';
import { applyEnvFiles } from '../config/env-files.ts';
import { print } from '../terminal/output.ts';
import { type AddressOptions, describeDatabase, runServer } from './run-server.ts';

export async function serve(options: AddressOptions): Promise<void> {
  applyEnvFiles();
  await runServer(options, async (server, stopRequested) => {
    print(`Database: ${describeDatabase(server)}`);
    print(`Owner token: ${join(server.dataDirectory, 'owner-token')}`);
    print(`Ready at ${server.url}`);
    await stopRequested;
  });
}
