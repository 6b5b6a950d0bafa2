import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, locateData } from '@tandem/agents-api';
import { PlatformError } from '@tandem/agents-core';
import { applyEnvFiles } from '../config/env-files.ts';
import { KEY_FILE } from './archive.ts';

/** The data directory that `inkeep serve` would use here, and `INKEEP_ENCRYPTION_KEY` if that is set. */
export function findEmbeddedData(): { dataDirectory: string; encryptionKey?: string } {
  applyEnvFiles();
  const { storeUrls, ...data } = locateData(process.env);
  if (!storeUrls) return data;
  throw new PlatformError(
    'bad_request',
    'This command is for the embedded database, but a database URL is set. Use pg_dump and pg_restore for that one, or unset the URL.',
  );
}

export function readKey(dataDirectory: string): string | undefined {
  const path = join(dataDirectory, KEY_FILE);
  return existsSync(path) ? decodeText(readFileSync(path))?.trim() : undefined;
}
