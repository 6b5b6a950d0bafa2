import { readdirSync, rmSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** A process or a page that started on the previous build may still import that build's chunks. */
const STALE_AFTER_MS = 10 * 60_000;

/**
 * Stands in for emptying the folder before a build, which would break whatever is running from it.
 * `except` names a subfolder that another build writes.
 */
export function removeStaleFiles(folder: string, { except }: { except?: string } = {}): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (name.split(sep)[0] === except) continue;
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && Date.now() - stats.mtimeMs > STALE_AFTER_MS) rmSync(path);
  }
}
