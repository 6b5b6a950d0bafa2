import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { z } from 'zod';
import { realPathOf } from '../../files.ts';
import { readState } from '../../state-folder.ts';
import { displayPath } from '../../terminal/output.ts';
import { BACKUPS, backUp, dropsText, RECENT_BACKUPS } from './backups.ts';
import type { PendingFile, Workspace } from './workspace.ts';

/** Holds the files of a write that is under way, and its journal. */
const STAGE = join('.inkeep', 'writing');
const JOURNAL = 'journal.json';

const journalSchema = z.array(
  z.object({ file: z.string(), before: z.string().optional(), after: z.string().optional() }),
);

/**
 * Makes a workspace's changes. All are checked, backed up and staged before the first file is touched, each
 * file changes in one step, and a journal lets `resumeWrite` go on from an interruption. `isLasting` keeps
 * the backup for good, whatever the changes look like.
 */
export function writeFiles(workspace: Workspace, { isLasting = false } = {}): { backupDirectory?: string } {
  const { root } = workspace;
  const folder = join(root, STAGE);
  const files = workspace.pendingFiles().filter(({ path, content }) => !holds(path, content));
  if (files.length === 0) return {};
  for (const file of files) checkWritable(workspace, file);
  for (const path of [folder, join(root, BACKUPS), join(root, RECENT_BACKUPS)]) checkInside(workspace, path);

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const ignore = join(root, '.inkeep', '.gitignore');
  if (!lstatSync(ignore, { throwIfNoEntry: false })) writeFileSync(ignore, '*\n');
  const backupDirectory = backUp(root, files, isLasting || workspace.changes().some(dropsText));
  for (const [index, { path, original, content }] of files.entries()) {
    if (content) writeFileSync(join(folder, String(index)), content);
    if (content && original) chmodSync(join(folder, String(index)), statSync(path).mode);
  }
  const journal = workspace.changes().map(({ path, ...texts }) => ({ file: relative(root, path), ...texts }));
  writeFileSync(join(folder, JOURNAL), JSON.stringify(journal));

  // What is new comes before what imports it, and what is deleted goes last.
  const rank = ({ path, original, content }: PendingFile): number =>
    content ? Number(original !== undefined || path === join(root, 'index.ts')) : 2;
  for (const [index, { path, content }] of [...files.entries()].sort(
    ([, left], [, right]) => rank(left) - rank(right),
  )) {
    mkdirSync(dirname(path), { recursive: true });
    if (content) renameSync(join(folder, String(index)), realPathOf(path));
    else remove(root, path);
  }
  rmSync(folder, { recursive: true });
  return backupDirectory ? { backupDirectory } : {};
}

/**
 * Lays over the workspace what an interrupted write did not get to, but for files that have been edited
 * since. Says whether there was any.
 */
export function resumeWrite(workspace: Workspace): boolean {
  const journal = readState(workspace.root, join('writing', JOURNAL), journalSchema) ?? [];
  const rest = journal
    .map(({ file, ...texts }) => ({ path: join(workspace.root, file), ...texts }))
    .filter(({ path, before }) => workspace.contains(path) && workspace.read(path) === before);
  for (const { path, after } of rest) workspace.set(path, after);
  return rest.length > 0;
}

function checkWritable(workspace: Workspace, { path, original }: PendingFile): void {
  checkInside(workspace, path);
  if (!holds(path, original)) throw changedError(path);
}

export function changedError(path: string): Error {
  return new Error(`${displayPath(path)} changed during the pull, so nothing was written. Pull again.`);
}

function checkInside(workspace: Workspace, path: string): void {
  if (workspace.contains(path)) return;
  throw new Error(`${displayPath(path)} leads out of the project's folder, so nothing was written.`);
}

/** Deletes a file, and the folders that it leaves empty. */
function remove(root: string, path: string): void {
  rmSync(path, { force: true });
  for (let folder = dirname(path); folder !== root; folder = dirname(folder)) {
    if (realPathOf(folder) !== folder || readdirSync(folder).length > 0) return;
    rmdirSync(folder);
  }
}

function holds(path: string, expected: Uint8Array | undefined): boolean {
  const bytes = bytesAt(path);
  return bytes && expected ? bytes.equals(expected) : !bytes && !expected;
}

function bytesAt(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}
