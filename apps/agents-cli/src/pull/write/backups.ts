import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { realPathOf } from '../../files.ts';
import type { FileChange, PendingFile } from './workspace.ts';

/** What is here is never removed. */
export const BACKUPS = join('.inkeep', 'backups');
/** For pulls that only changed values of which the server's history has the old ones. */
export const RECENT_BACKUPS = join(BACKUPS, 'recent');

const RECENT_COUNT = 20;
const COMMENT = /(?<=^|\s)(\/\/.*|\/\*[\s\S]*?\*\/)/g;

/** Whether the change takes away a file or a comment, which no version on the server need hold. */
export function dropsText({ before, after }: FileChange): boolean {
  if (before === undefined) return false;
  const kept = new Set(after?.match(COMMENT));
  return after === undefined || (before.match(COMMENT) ?? []).some((comment) => !kept.has(comment));
}

/** Copies the files as they are into a new folder, and gives its path. */
export function backUp(root: string, files: PendingFile[], isLasting: boolean): string | undefined {
  if (!files.some(({ original }) => original)) return undefined;
  const backups = join(root, isLasting ? BACKUPS : RECENT_BACKUPS);
  mkdirSync(backups, { recursive: true });
  if (!isLasting) keepLatest(backups, RECENT_COUNT - 1);
  const folder = mkdtempSync(join(backups, `${new Date().toISOString().slice(0, 19).replaceAll(':', '-')}-`));
  for (const { path, original } of files) {
    if (!original) continue;
    // The suffix keeps editors, compilers and test runners from taking a copy for source.
    const copy = `${join(folder, relative(root, realPathOf(path)))}.bak`;
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, original);
  }
  return folder;
}

function keepLatest(backups: string, count: number): void {
  const folders = readdirSync(backups, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^\d{4}-\d\d-\d\dT/.test(entry.name))
    .map(({ name }) => ({ name, madeAt: statSync(join(backups, name)).mtimeMs }))
    .sort((left, right) => right.madeAt - left.madeAt);
  for (const { name } of folders.slice(count)) rmSync(join(backups, name), { recursive: true, force: true });
}
