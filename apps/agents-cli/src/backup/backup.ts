import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { PlatformError } from '@tandem/agents-core';
import { databaseDirectory, snapshotEmbeddedPostgres } from '@tandem/agents-core/db';
import { createCipher } from '@tandem/agents-core/runtime';
import { displayPath, print, printWarning, withProgress } from '../terminal/output.ts';
import { KEY_FILE, pack } from './archive.ts';
import { findEmbeddedData, readKey } from './embedded-data.ts';

export async function backup(path: string, { force }: { force?: boolean }): Promise<void> {
  const file = resolve(path);
  const { dataDirectory, encryptionKey = readKey(dataDirectory) } = findEmbeddedData();
  if (!existsSync(databaseDirectory(dataDirectory))) {
    throw new PlatformError('not_found', `There is no database in ${dataDirectory}. Check INKEEP_DATA_DIR.`);
  }
  if (!encryptionKey) {
    throw new PlatformError(
      'bad_request',
      `${dataDirectory} has no ${KEY_FILE}. Set INKEEP_ENCRYPTION_KEY as the server has it, or the backup's secrets could not be read.`,
    );
  }
  if (existsSync(file) && !force) {
    throw new PlatformError('conflict', `${file} exists. Choose another name, or add --force to replace it.`);
  }

  await withProgress('Backing up', writeBackup(dataDirectory, encryptionKey, file));
  print(
    `Backed up ${dataDirectory} to ${displayPath(file)}. It holds the key to your secrets: keep it private.`,
  );
}

/** The file appears only when it is whole. */
async function writeBackup(dataDirectory: string, encryptionKey: string, file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  const staging = await mkdtemp(`${file}.unfinished-`);
  try {
    const { postgresVersion, sealedSample } = await snapshotEmbeddedPostgres(dataDirectory, staging);
    if (sealedSample) warnOfWrongKey(encryptionKey, sealedSample);
    await writeFile(join(staging, KEY_FILE), `${encryptionKey}\n`, { mode: 0o600 });
    await pack(staging, join(staging, 'archive'), postgresVersion);
    await rename(join(staging, 'archive'), file);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

function warnOfWrongKey(encryptionKey: string, sealed: string): void {
  try {
    createCipher(encryptionKey).decrypt(sealed);
  } catch {
    printWarning(
      'The key in this backup does not open the stored secrets. Set INKEEP_ENCRYPTION_KEY as the server has it, and back up again.',
    );
  }
}
