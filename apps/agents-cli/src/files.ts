import { realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A folder on the way is closed to us, or is a file.
    return undefined;
  }
}

/** An absolute path with its links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** The first of `names` in `directory`, else in the nearest folder above that has one. */
export function findUpward(directory: string, names: readonly string[]): string | undefined {
  const found = names.map((name) => join(directory, name)).find(isFile);
  const parent = dirname(directory);
  return found ?? (parent === directory ? undefined : findUpward(parent, names));
}
