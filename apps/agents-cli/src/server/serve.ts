import { join } from 'node:path';
import { DEFAULT_TENANT_ID } from '../config/connection.ts';
import { applyEnvFiles } from '../config/env-files.ts';
import { print } from '../terminal/output.ts';
import { builderUrl } from './builder-link.ts';
import { type AddressOptions, describeDatabase, runServer } from './run-server.ts';

/** This output is often collected, so the link in it must soon be worth nothing. */
const LINK_MINUTES = 15;

export async function serve(options: AddressOptions): Promise<void> {
  applyEnvFiles();
  await runServer(options, async (server, stopRequested) => {
    print(`Database: ${describeDatabase(server)}`);
    print(`Owner token: ${join(server.dataDirectory, 'owner-token')}`);
    const token = server.signInToken(LINK_MINUTES * 60_000);
    print(
      `Builder (signs in for the next ${LINK_MINUTES} minutes): ${builderUrl(server.url, DEFAULT_TENANT_ID)}#token=${token}`,
    );
    print(`Ready at ${server.url}`);
    await stopRequested;
  });
}
