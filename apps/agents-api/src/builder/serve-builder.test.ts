import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startTestServer, type TestServer } from '../testing/index.ts';
import { staticFilesIn } from './static-files.ts';

const SHELL = '<script src="/a.js"></script><script>start()</script>';
const distFolder = mkdtempSync(join(tmpdir(), 'tandem-dist-'));
const folder = join(distFolder, 'builder');
let server: TestServer;

const get = (path, headers?) => server.request('GET', path, undefined, { token: null, headers });

function build() {
  mkdirSync(join(folder, '_next/static/[[...path]]'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), SHELL);
  writeFileSync(join(folder, '_next/static/[[...path]]/page.js'), 'run()');
  writeFileSync(join(distFolder, 'private.txt'), 'private');
}

beforeAll(async () => {
  server = await startTestServer({}, { distFolder });
});
afterAll(async () => {
  await server.close();
  rmSync(distFolder, { recursive: true });
});

it('says so when the builder is not built', async () => {
  rmSync(folder, { recursive: true, force: true });
  expect((await get('/')).body).toContain('npm run build');
  expect((await server.request('GET', '/manage/templates')).body.detail).toContain('npm run build');
});

it('serves the shell for any page, allowing only its own scripts', async () => {
  build();
  const { body, headers } = await get('/default/projects/shop/agents/v1.2');
  const hash = createHash('sha256').update('start()').digest('base64');
  expect(body).toBe(SHELL);
  expect(headers.get('content-security-policy')).toContain(`script-src 'self' 'sha256-${hash}';`);
  expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  expect(headers.get('cache-control')).toBe('no-cache');
  expect((await get('/', { 'if-none-match': headers.get('etag') })).status).toBe(304);
});

it('serves hashed assets compressed and for good, and no shell in place of a missing one', async () => {
  build();
  const path = '/_next/static/%5B%5B...path%5D%5D/page.js';
  const { body, headers } = await get(path);
  expect([body, headers.get('content-encoding')]).toEqual(['run()', 'gzip']);
  expect(headers.get('cache-control')).toContain('immutable');
  expect((await get(path, { 'accept-encoding': 'identity' })).headers.has('content-encoding')).toBe(false);
  expect((await get('/_next/static/gone.js')).status).toBe(404);
});

it('reads nothing outside its folder, and leaves the API guarded', async () => {
  build();
  for (const path of ['/../private.txt', '/_next/../../private.txt', '/..\\private.txt', '/\0']) {
    expect(await staticFilesIn(folder)(path), path).toBeUndefined();
  }
  expect((await get('/..%2Fprivate.txt')).body).toBe(SHELL);
  expect((await get('/manage/nothing')).status).toBe(401);
  expect((await server.request('POST', '/default/projects', {}, { token: null })).status).toBe(401);
});
