import { createHash } from 'node:crypto';
import { isObject, type ProjectDefinition } from '@tandem/agents-core';
import { z } from 'zod';
import { isSameServer, isThisMachine } from '../config/owner-token.ts';
import { isFile } from '../files.ts';
import { readState, statePath, writeState } from '../state-folder.ts';
import { displayPath, printWarning } from '../terminal/output.ts';
import type { RemoteProject } from './remote-project.ts';

const FILE = 'sync.json';
const FORMAT = 1;
/** A local server may take a new port at every start, and each port leaves a record. */
const MAX_LOCAL_RECORDS = 12;

const recordSchema = z.object({
  server: z.url(),
  tenantId: z.string(),
  projectId: z.string(),
  branch: z.string(),
  /** The branch's head just after the sync. */
  hash: z.string(),
  /** What the source and that version have in common. It need not be a version itself. */
  base: z.custom<ProjectDefinition>(isObject),
});
export type SyncRecord = z.infer<typeof recordSchema>;

// A base that was altered but still parses would pass for edits on both sides, so it is checked.
const fileSchema = z
  .object({ format: z.literal(FORMAT), checksum: z.string(), records: z.array(recordSchema) })
  .refine(({ checksum, records }) => checksum === checksumOf(records));

const warnedAbout = new Set<string>();

export function recordsPath(directory: string): string {
  return statePath(directory, FILE);
}

/** The latest first. A file that cannot be read counts as none. */
export function readRecords(directory: string): SyncRecord[] {
  const file = readState(directory, FILE, fileSchema);
  const path = recordsPath(directory);
  if (!file && isFile(path) && !warnedAbout.has(path)) {
    warnedAbout.add(path);
    printWarning(
      `${displayPath(path)} is damaged, or from a newer version. Going on as in a fresh checkout.`,
    );
  }
  return file?.records ?? [];
}

/** The records, of any branch, that may be about this project. Only its history can tell which are. */
export function recordsOf(directory: string, remote: RemoteProject): SyncRecord[] {
  const { apiUrl } = remote.connection;
  return readRecords(directory).filter(
    (record) =>
      isAbout(record, remote) &&
      (isSameServer(record.server, apiUrl) || (isLocal(record.server) && isLocal(apiUrl))),
  );
}

export function saveRecord(
  directory: string,
  remote: RemoteProject,
  { branch, hash, base }: Pick<SyncRecord, 'branch' | 'hash' | 'base'>,
): void {
  const { apiUrl: server, tenantId } = remote.connection;
  const record: SyncRecord = { server, tenantId, projectId: remote.id, branch, hash, base };
  const earlier = readRecords(directory);
  if (JSON.stringify(earlier[0]) === JSON.stringify(record)) return;

  const others = earlier.filter(
    (each) => !(isAbout(each, remote) && each.branch === branch && isSameServer(each.server, server)),
  );
  const dropped = others.filter((each) => isLocal(each.server)).slice(MAX_LOCAL_RECORDS);
  const records = [record, ...others.filter((each) => !dropped.includes(each))];
  writeState(directory, FILE, { format: FORMAT, checksum: checksumOf(records), records });
}

function isAbout({ tenantId, projectId }: SyncRecord, remote: RemoteProject): boolean {
  return tenantId === remote.connection.tenantId && projectId === remote.id;
}

function isLocal(server: string): boolean {
  return isThisMachine(new URL(server));
}

function checksumOf(records: SyncRecord[]): string {
  return createHash('sha256').update(JSON.stringify(records)).digest('hex');
}
