import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { temporaryDirectory } from '../sandbox/test-support.ts';

export interface TestRegistry {
  requests: number;
  hangs: boolean;
  publish(name: string, source: string, fields?: object): void;
  /** For a sandbox that installs from here. */
  options: { env: Record<string, string>; cacheDirectory: string };
  installed(): string[];
}

/** A loopback npm registry that closes with the current test. */
export async function startRegistry(): Promise<TestRegistry> {
  const routes = new Map<string, string | Buffer>();
  const registry = { requests: 0, hangs: false };
  const server = createServer((request, response) => {
    registry.requests++;
    const body = routes.get(request.url ?? '');
    if (!registry.hangs) response.writeHead(body ? 200 : 404).end(body ?? '{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const home = temporaryDirectory();

  function publish(name: string, source: string, fields = {}): void {
    const manifest = { name, version: '1.0.0', main: 'index.js', ...fields };
    const folder = join(home, name, 'package');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'index.js'), source);
    routes.set(`/${name}.tgz`, execFileSync('tar', ['-czf', '-', '-C', join(home, name), 'package']));
    const versions = { '1.0.0': { ...manifest, dist: { tarball: `${url}/${name}.tgz` } } };
    routes.set(`/${name}`, JSON.stringify({ name, 'dist-tags': { latest: '1.0.0' }, versions }));
  }

  const options = { env: { HOME: home, npm_config_registry: url }, cacheDirectory: temporaryDirectory() };
  const installed = (): string[] =>
    readdirSync(options.cacheDirectory).filter((name) => name !== 'npm-cache');
  return Object.assign(registry, { publish, options, installed });
}
