// Shows a thread the files as a pull would leave them, while the disk stays as it is. It takes the place of
// `node:fs` functions, since a project reads prompts and skills by itself and not only through imports.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { realPathOf } from '../files.ts';

/** Contents by real path. `undefined` hides a file. */
export type Overlay = ReadonlyMap<string, Uint8Array | undefined>;

type FileFunction = (path: unknown, ...rest: unknown[]) => unknown;

let installed: Overlay | undefined;

export function installedOverlay(): Overlay | undefined {
  return installed;
}

/** There is no way back, so this is for a thread that ends after one load. */
export function installOverlay(overlay: Overlay): void {
  installed = overlay;
  const folders = foldersOf(overlay);
  const { existsSync, readdirSync, statSync } = fs;
  const ownFile = fileURLToPath(import.meta.url);

  /** Lets `answer` stand in for the function where the overlay has the path. */
  function cover(owner: object, name: string, answer: (path: string, options: unknown) => unknown): void {
    const original: FileFunction = Reflect.get(owner, name);
    const covered: FileFunction = (path, ...rest) => {
      const real = typeof path === 'string' || path instanceof URL ? realPathOf(toPath(path)) : '';
      if (overlay.get(real) || folders.has(real)) return answer(real, rest[0]);
      return original(overlay.has(real) ? `${real}.deleted-by-pull` : path, ...rest);
    };
    Reflect.set(owner, name, Object.assign(covered, original));
  }

  function read(path: string, options: unknown): string | Buffer {
    const bytes = Buffer.from(overlay.get(path) ?? []);
    const encoding = typeof options === 'string' ? options : Object(options).encoding;
    return encoding ? bytes.toString(encoding) : bytes;
  }

  function list(folder: string, options: unknown): unknown[] {
    const onDisk = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    const entries = new Map<string, object>(onDisk.map((entry) => [entry.name, entry]));
    for (const name of folders.get(folder) ?? []) {
      const path = resolve(folder, name);
      const isFolder = folders.has(path);
      if (!isFolder && !overlay.get(path)) entries.delete(name);
      else if (!entries.has(name))
        entries.set(name, { name, parentPath: folder, isFile: () => !isFolder, isDirectory: () => isFolder });
    }
    const names = [...entries.keys()].sort();
    return Object(options).withFileTypes ? names.map((name) => entries.get(name)) : names;
  }

  cover(fs, 'readFileSync', read);
  cover(fs.promises, 'readFile', async (path, options) => read(path, options));
  cover(fs, 'readdirSync', list);
  cover(fs, 'existsSync', () => true);
  cover(fs, 'realpathSync', (path) => path);
  cover(fs, 'statSync', (path) => statSync(folders.has(path) ? dirname(ownFile) : ownFile));
  syncBuiltinESMExports();
}

function toPath(path: string | URL): string {
  return typeof path === 'string' ? resolve(path) : fileURLToPath(path);
}

/** Each folder above a file of the overlay, with the names in it that lead to one. */
function foldersOf(overlay: Overlay): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const file of overlay.keys()) {
    for (let path = file; dirname(path) !== path; path = dirname(path)) {
      folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(basename(path)));
    }
  }
  return folders;
}
