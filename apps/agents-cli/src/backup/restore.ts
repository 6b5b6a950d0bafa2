import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, PlatformError } from '@tandem/agents-core';
import { isEmbeddedPostgresRunning, openStores, startEmbeddedPostgres } from '@tandem/agents-core/db';
import { print, printWarning, withProgress } from '../terminal/output.ts';
import { CONTENTS, type Manifest, unpack } from './archive.ts';
import { findEmbeddedData, readKey } from './embedded-data.ts';

/** The backup is unpacked, started and migrated beside the present data, which moves only if all that works. */
export async function restore(path: string, { force }: { force?: boolean }): Promise<void> {
  const file = resolve(path);
  const { dataDirectory, encryptionKey } = findEmbeddedData();
  await refuseIfInUse(dataDirectory, force);

  mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });
  const staging = mkdtempSync(join(dataDirectory, 'restoring-'));
  try {
    const { createdAt } = await withProgress('Restoring', prepare(file, staging));
    await refuseIfInUse(dataDirectory, force);
    const kept = setAside(dataDirectory);
    for (const name of CONTENTS) renameSync(join(staging, name), join(dataDirectory, name));
    print(`Restored the backup of ${createdAt} to ${dataDirectory}.`);
    if (kept) print(`What it replaced is in ${kept}.`);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  if (encryptionKey && encryptionKey !== readKey(dataDirectory)) {
    printWarning("INKEEP_ENCRYPTION_KEY is not the backup's key. Unset it, or the secrets cannot be read.");
  }
}

async function refuseIfInUse(dataDirectory: string, force: boolean | undefined): Promise<void> {
  if (await isEmbeddedPostgresRunning(dataDirectory)) {
    throw new PlatformError('conflict', `A server is running on ${dataDirectory}. Stop it first.`);
  }
  if (!force && presentIn(dataDirectory).length > 0) {
    throw new PlatformError(
      'conflict',
      `${dataDirectory} already has data. Add --force to move that aside, or set INKEEP_DATA_DIR to a new folder.`,
    );
  }
}

async function prepare(file: string, staging: string): Promise<Manifest> {
  const manifest = await unpack(file, staging);
  if (presentIn(staging).length < CONTENTS.length) {
    throw new PlatformError('bad_request', `${file} lacks the database or its key. Nothing was changed.`);
  }
  const { url, stop } = await startEmbeddedPostgres({ dataDirectory: staging }).catch((error: Error) => {
    throw new PlatformError(
      'bad_request',
      `The PostgreSQL ${manifest.postgresVersion} database in ${file} does not start, so nothing was changed: ${messageOf(error.cause ?? error)}`,
    );
  });
  try {
    await (await openStores({ manageUrl: url, runtimeUrl: url })).close();
  } finally {
    await stop();
  }
  return manifest;
}

/** Returns the folder that now holds the data, and is a data directory in its own right. */
function setAside(dataDirectory: string): string | undefined {
  const names = presentIn(dataDirectory);
  if (names.length === 0) return undefined;
  const folder = join(dataDirectory, `replaced-${new Date().toISOString().replaceAll(':', '-')}`);
  mkdirSync(folder, { mode: 0o700 });
  for (const name of names) renameSync(join(dataDirectory, name), join(folder, name));
  return folder;
}

function presentIn(dataDirectory: string): string[] {
  return CONTENTS.filter((name) => existsSync(join(dataDirectory, name)));
}
