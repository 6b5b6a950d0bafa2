import type { Context, MiddlewareHandler } from 'hono';
import { type StaticFile, staticFilesIn } from './static-files.ts';

const API_PATH =
  /^\/(manage|run|api|tenants|evals|work-apps|\.well-known|health|ready|metrics|openapi\.json)(\/|$)/;
const HASHED_ASSETS = '/_next/static/';

const NOT_BUILT = `<!doctype html>
<html lang="en">
<title>Tandem</title>
<h1>The builder is not built</h1>
<p>Run <code>npm run build</code> and reload. The API works without it: see <a href="/openapi.json">its routes</a>.</p>
</html>`;

/** Answers every GET outside the API with a file of the builder, or with its shell. None holds any data. */
export function serveBuilder(folder: string): MiddlewareHandler {
  const read = staticFilesIn(folder);

  return async (c, next) => {
    const { method, path } = c.req;
    if (API_PATH.test(path) || (method !== 'GET' && method !== 'HEAD')) return next();

    const isHashed = path.startsWith(HASHED_ASSETS);
    const file = (await read(path)) ?? (isHashed ? undefined : await read('/index.html'));
    c.header('content-security-policy', policyFor(file?.scriptHashes ?? []));
    c.header('x-frame-options', 'DENY');
    c.header('x-content-type-options', 'nosniff');
    c.header('referrer-policy', 'same-origin');
    c.header('cache-control', file && isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
    if (file) return send(c, file);
    return isHashed ? c.text('This file is not part of the present build.', 404) : c.html(NOT_BUILT, 404);
  };
}

function send(c: Context, { type, etag, bytes, gzipped }: StaticFile): Response {
  c.header('etag', etag);
  c.header('vary', 'accept-encoding');
  if (c.req.header('if-none-match') === etag) return c.body(null, 304);
  c.header('content-type', type);
  if (!gzipped || !/\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(c.req.header('accept-encoding') ?? ''))
    return c.body(bytes);
  return c.body(gzipped, 200, { 'content-encoding': 'gzip' });
}

function policyFor(scriptHashes: string[]): string {
  return [
    "default-src 'self'",
    ["script-src 'self'", ...scriptHashes].join(' '),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
