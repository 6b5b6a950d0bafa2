// A backup is a gzipped tar of a data directory: `backup.json`, `encryption-key` and `postgres/`.
import { createReadStream, createWriteStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { messageOf, PlatformError } from '@tandem/agents-core';
import { create, extract } from 'tar';
import { z } from 'zod';

export const KEY_FILE = 'encryption-key';
/** The parts of a data directory that a backup holds, and a restore replaces. */
export const CONTENTS = [KEY_FILE, 'postgres'];

const MANIFEST_FILE = 'backup.json';
const FORMAT = 1;

const manifestSchema = z.object({ format: z.int(), createdAt: z.iso.datetime(), postgresVersion: z.int() });
export type Manifest = z.infer<typeof manifestSchema>;

export async function pack(folder: string, file: string, postgresVersion: number): Promise<void> {
  const manifest: Manifest = { format: FORMAT, createdAt: new Date().toISOString(), postgresVersion };
  await writeFile(join(folder, MANIFEST_FILE), `${JSON.stringify(manifest)}\n`);
  await pipeline(
    create({ cwd: folder, portable: true, strict: true }, [MANIFEST_FILE, ...CONTENTS]),
    createGzip(),
    createWriteStream(file, { mode: 0o600, flush: true }),
  );
}

export async function unpack(file: string, folder: string): Promise<Manifest> {
  const manifest = await readArchive(file, folder).catch((error: NodeJS.ErrnoException) => {
    const isOfContent = !error.syscall || error.path === join(folder, MANIFEST_FILE);
    throw new PlatformError(
      'bad_request',
      isOfContent
        ? `${file} is damaged, or was not made by "inkeep backup". Nothing was changed.`
        : `Cannot unpack ${file}: ${messageOf(error)}. Nothing was changed.`,
      { cause: error },
    );
  });
  if (manifest.format === FORMAT) return manifest;
  throw new PlatformError('conflict', `${file} was made by a newer release of Tandem. Upgrade this one.`);
}

async function readArchive(file: string, folder: string): Promise<Manifest> {
  // gzip's checksum comes last, and tar stops reading before it.
  const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
  await pipeline(createReadStream(file), createGunzip(), discard);
  await extract({
    file,
    cwd: folder,
    strict: true,
    preserveOwner: false,
    // An idle database is mostly zeros.
    maxDecompressionRatio: Number.POSITIVE_INFINITY,
    filter: (_path, entry) => 'type' in entry && ['File', 'Directory'].includes(entry.type),
  });
  return manifestSchema.parse(JSON.parse(await readFile(join(folder, MANIFEST_FILE), 'utf8')));
}
