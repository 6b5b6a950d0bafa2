import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { decodeText } from '@tandem/agents-sdk/loader-support';
import { isFile, realPathOf } from '../../files.ts';
import type { Overlay } from '../../loader/overlay.ts';
import { encodeLike } from './saved-form.ts';

/** `path` is absolute. The texts have `\n` line ends and no byte-order mark; `undefined` is no file. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** A file's bytes as they were read, and as they are to be. */
export interface PendingFile {
  path: string;
  original: Uint8Array | undefined;
  content: Uint8Array | undefined;
}

interface Entry extends FileChange {
  original: Uint8Array | undefined;
}

const NOT_SOURCE = new Set(['node_modules', 'dist', 'build']);

/** A project's files with a pull's changes laid over them, in memory. Each file is read from the disk once. */
export class Workspace {
  /** The project's folder, with links resolved. */
  readonly root: string;
  readonly #entries = new Map<string, Entry>();
  #sourcesOnDisk: string[] | undefined;

  constructor(projectDirectory: string) {
    this.root = realPathOf(projectDirectory);
  }

  /** Gives `undefined` if there is no such file, or if it is not text. */
  read(path: string): string | undefined {
    return this.#entry(path).after;
  }

  has(path: string): boolean {
    const entry = this.#entries.get(path);
    return entry && entry.before !== entry.after ? entry.after !== undefined : isFile(path);
  }

  /** `undefined` deletes the file. */
  set(path: string, text: string | undefined): void {
    this.#entry(path).after = text;
  }

  /** Whether a write to `path` would land in the project, once `..` and links are followed. */
  contains(path: string): boolean {
    const inner = relative(this.root, realPathOf(path));
    const steps = inner.split(sep);
    return inner !== '' && !isAbsolute(inner) && steps[0] !== '..' && !steps.includes('node_modules');
  }

  /** The project's TypeScript and JavaScript files, whether or not `index.ts` leads to them. */
  sourcePaths(): string[] {
    this.#sourcesOnDisk ??= listSources(this.root);
    const known = [...this.#entries.keys()].filter(isSourcePath);
    return [...new Set([...this.#sourcesOnDisk, ...known])].filter((path) => this.read(path) !== undefined);
  }

  changes(): FileChange[] {
    return this.#changed().map(({ path, before, after }) => ({ path, before, after }));
  }

  pendingFiles(): PendingFile[] {
    const index = this.#entry(join(this.root, 'index.ts')).original;
    const hasCrlf = index !== undefined && Buffer.from(index).includes('\r\n');
    return this.#changed().map(({ path, original, before, after }) => {
      const model =
        (before !== undefined && original) || Buffer.from(hasCrlf && isSourcePath(path) ? '\r\n' : '');
      return { path, original, content: after === undefined ? undefined : encodeLike(model, after) };
    });
  }

  overlay(): Overlay {
    return new Map(this.pendingFiles().map(({ path, content }) => [realPathOf(path), content]));
  }

  #changed(): Entry[] {
    const changed = [...this.#entries.values()].filter(({ before, after }) => before !== after);
    return changed.sort((left, right) => (left.path < right.path ? -1 : 1));
  }

  #entry(path: string): Entry {
    let entry = this.#entries.get(path);
    if (!entry) {
      const original = isFile(path) ? readFileSync(path) : undefined;
      const before = original && decodeText(original);
      entry = { path, original, before, after: before };
      this.#entries.set(path, entry);
    }
    return entry;
  }
}

export function isSourcePath(path: string): boolean {
  return /\.m?[jt]s$/.test(path);
}

function listSources(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || NOT_SOURCE.has(entry.name)) return [];
    if (entry.isDirectory()) return listSources(path);
    return entry.isFile() && isSourcePath(path) ? [path] : [];
  });
}
