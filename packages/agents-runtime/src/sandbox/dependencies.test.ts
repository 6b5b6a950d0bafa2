import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { startRegistry } from '../testing/npm-registry.ts';
import { temporaryDirectory, testSandbox } from './test-support.ts';

it('loads CommonJS and ES packages both ways, without running their scripts', async () => {
  const registry = await startRegistry();
  const marker = join(temporaryDirectory(), 'ran');
  registry.publish('inner', 'module.exports = "inner"');
  registry.publish('classic', 'exports.name = "classic " + require("inner")', {
    dependencies: { inner: '1' },
    scripts: { postinstall: `touch "${marker}"` },
  });
  registry.publish('modern', 'export const name = "modern"', { type: 'module' });
  const sandbox = testSandbox({}, registry.options);
  const code = `async () =>
    [require('classic'), await import('classic'), require('modern'), await import('modern')].map((m) => m.name)`;
  const dependencies = { classic: '^1.0.0', modern: 'latest' };
  expect(await sandbox.value(code, { dependencies })).toEqual([
    'classic inner',
    'classic inner',
    'modern',
    'modern',
  ]);
  expect(existsSync(marker)).toBe(false);

  const input = await sandbox.value('() => require.resolve("modern")', { dependencies });
  await expect(
    sandbox.call('(path) => require("fs").readFileSync(path)', { input: String(input) }),
  ).rejects.toThrow('reading files outside its own dependencies');
  await expect(sandbox.call('() => import("modern")')).rejects.toThrow(
    /Cannot find "modern".*"dependencies"/,
  );
});

it('installs once for servers that race, and not again after a restart', async () => {
  const registry = await startRegistry();
  registry.publish('one', 'module.exports = 1');
  registry.publish('two', 'module.exports = 2');
  const code = '() => require("one") + require("two")';
  const calls = [testSandbox({}, registry.options), testSandbox({}, registry.options)].flatMap((sandbox) =>
    [1, 2].map(() => sandbox.value(code, { dependencies: { one: '1', two: '1' } })),
  );
  expect(await Promise.all(calls)).toEqual([3, 3, 3, 3]);
  expect(registry.installed()).toHaveLength(1);

  registry.requests = 0;
  expect(await testSandbox({}, registry.options).value(code, { dependencies: { two: '1', one: '1' } })).toBe(
    3,
  );
  expect(registry.requests).toBe(0);
});

it('says why an install failed, leaves nothing behind, and tries again', async () => {
  const registry = await startRegistry();
  const sandbox = testSandbox({}, registry.options);
  const call = () => sandbox.value('() => require("late")', { dependencies: { late: '1.0.0' } });
  await expect(call()).rejects.toMatchObject({
    kind: 'install',
    message: expect.stringMatching(/late@1\.0\.0.*404/),
  });
  expect(registry.installed()).toEqual([]);
  registry.publish('late', 'module.exports = "here"');
  expect(await call()).toBe('here');
});

it('installs again when the cache was emptied', async () => {
  const registry = await startRegistry();
  registry.publish('one', 'module.exports = 1');
  registry.publish('two', 'module.exports = 2');
  const sandbox = testSandbox({}, registry.options);
  const dependencies = { one: '1', two: '1' };
  expect(await sandbox.value('() => require("one")', { dependencies })).toBe(1);
  rmSync(registry.options.cacheDirectory, { recursive: true });
  expect(await sandbox.value('() => require("two")', { dependencies })).toBe(2);
});

it('gives up on a silent registry, and lets a caller leave sooner', async () => {
  const registry = await startRegistry();
  registry.hangs = true;
  const sandbox = testSandbox({ sandboxInstallTimeoutMs: 500 }, registry.options);
  const dependencies = { slow: '1' };
  const patient = sandbox.call('() => 1', { dependencies }).catch((error) => error.message);
  await expect(
    sandbox.call('() => 1', { dependencies, signal: AbortSignal.timeout(10) }),
  ).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect(await patient).toContain('AGENTS_SANDBOX_INSTALL_TIMEOUT_MS');
});

it('installs from the registry only', async () => {
  const registry = await startRegistry();
  await expect(
    testSandbox({}, registry.options).call('() => 1', { dependencies: { local: 'file:..' } }),
  ).rejects.toThrow('Paths and URLs are not installed');
});
