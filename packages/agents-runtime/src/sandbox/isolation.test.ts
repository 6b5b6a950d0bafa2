import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { inProject, temporaryDirectory, testSandbox } from './test-support.ts';

it("hides the server's environment", async () => {
  const sandbox = testSandbox({}, { env: { ...process.env, OPENAI_API_KEY: 'sk-test' } });
  expect(await sandbox.value('() => ({ ...process.env })')).toEqual({});
  expect(await sandbox.value('() => JSON.stringify(process.report.getReport())')).not.toContain('sk-test');
});

it('refuses files, processes, threads and signals', async () => {
  const directory = temporaryDirectory();
  const secret = join(directory, 'secret.json');
  writeFileSync(secret, '"secret"');
  const sandbox = testSandbox();
  const input = { directory, secret, out: join(directory, 'out') };
  const attempts = [
    'require("fs").readFileSync(secret)',
    'require("fs/promises").readFile(secret)',
    'require("fs").readdirSync(directory)',
    'require("fs").readFileSync("/proc/self/environ")',
    'require(secret)',
    'process.loadEnvFile(secret)',
    'require("fs").writeFileSync(out, "x")',
    'require("fs").rmSync(secret)',
    'require("v8").writeHeapSnapshot(out)',
    'require("v8").setFlagsFromString("--no-opt")',
    'require("trace_events").createTracing({ categories: ["node"] })',
    'require("net").createServer().listen(out)',
    'require("child_process").execFileSync(process.execPath, ["-v"])',
    'new (require("worker_threads").Worker)("", { eval: true })',
    'process.binding("fs")',
    'process.kill(process.pid, 0)',
    'process._kill(process.pid, 0)',
    'process._debugProcess(process.pid)',
    '(await import("node:process")).kill(process.pid, 0)',
    '(await import("node:os")).setPriority(process.pid, 1)',
  ];
  for (const attempt of attempts) {
    await expect(
      sandbox.call(`async ({ directory, secret, out }) => ${attempt}`, { input }),
      attempt,
    ).rejects.toThrow(/The sandbox does not allow|can be loaded/);
  }
  await expect(
    sandbox.call('({ out }) => new (require("node:sqlite").DatabaseSync)(out)', { input }),
  ).rejects.toThrow('node:sqlite');
  expect(readdirSync(directory)).toEqual(['secret.json']);
});

it('shares a process within a project, and never beyond it', async () => {
  const sandbox = testSandbox({ sandboxProcesses: 4 });
  const count = '() => (globalThis.count = (globalThis.count ?? 0) + 1)';
  expect(await sandbox.value(count, inProject('shop'))).toBe(1);
  expect(await sandbox.value(count, inProject('shop'))).toBe(2);
  expect(await sandbox.value(count, inProject('blog'))).toBe(1);
  expect(await sandbox.value(count, inProject('shop', 'other-tenant'))).toBe(1);
});

it('lets a function fetch, and stays warm afterwards', async () => {
  const server = createServer((request, response) => response.end(JSON.stringify({ path: request.url })));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const input = `http://127.0.0.1:${(server.address() as AddressInfo).port}/stock`;
  const code = 'async (url) => [await (await fetch(url)).json(), process.pid]';
  const sandbox = testSandbox();
  const first = await sandbox.value(code, { input });
  expect(first).toEqual([{ path: '/stock' }, expect.any(Number)]);
  expect(await sandbox.value(code, { input })).toEqual(first);
});
