import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';
import { LRUCache } from 'lru-cache';

export interface StaticFile {
  type: string;
  etag: string;
  bytes: Uint8Array<ArrayBuffer>;
  gzipped: Uint8Array<ArrayBuffer> | undefined;
  /** The inline scripts of a page, as sources for a content security policy. */
  scriptHashes: string[];
}

const CACHED_BYTES = 32 * 2 ** 20;
const COMPRESSIBLE = /^text\/|json|javascript|xml/;
const INLINE_SCRIPT = /<script\b[^>]*>(.*?)<\/script>/gis;

/** Reads the files under `folder` by their URL paths, and nothing outside it. A rebuilt file is read again. */
export function staticFilesIn(folder: string): (urlPath: string) => Promise<StaticFile | undefined> {
  const cache = new LRUCache<string, StaticFile>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length + 1,
  });

  return async (urlPath) => {
    const segments = urlPath.split('/');
    if (segments.some((segment) => /^\.|[\\:]/.test(segment))) return undefined;
    const path = join(folder, ...segments);
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isFile()) return undefined;

    const key = `${stats.mtimeMs} ${stats.size} ${path}`;
    const file = cache.get(key) ?? (await load(path));
    cache.set(key, file);
    return file;
  };
}

async function load(path: string): Promise<StaticFile> {
  const bytes = await readFile(path);
  const type = getMimeType(path) ?? 'application/octet-stream';
  const scripts = type.startsWith('text/html') ? [...bytes.toString().matchAll(INLINE_SCRIPT)] : [];
  return {
    type,
    etag: `W/"${sha256(bytes)}"`,
    bytes,
    gzipped: COMPRESSIBLE.test(type) ? await promisify(gzip)(bytes) : undefined,
    // A browser hashes a script after it has turned every line ending into a line feed.
    scriptHashes: scripts.flatMap(([, code]) =>
      code ? `'sha256-${sha256(code.replace(/\r\n?/g, '\n'))}'` : [],
    ),
  };
}

function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64');
}
