import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { inProject, testSandbox } from './test-support.ts';

const PID = '() => process.pid';
const PATIENTLY = { timeout: 30_000 };

/** A process that has ended but has not been collected yet does not count. */
function isRunning(pid: unknown): boolean {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).includes('Z');
  } catch {
    return false;
  }
}

/** `code` runs until its request, which appears in `held`, is answered. */
async function startGate() {
  const held: ServerResponse[] = [];
  const server = createServer((_request, response) => held.push(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    held,
    code: `async () => (await fetch("${url}")).text()`,
    holds: (count: number) => vi.waitFor(() => expect(held).toHaveLength(count), PATIENTLY),
  };
}

it('serves many quick calls with few processes', async () => {
  const sandbox = testSandbox();
  const pids = new Set();
  const caller = async () => {
    for (let turn = 0; turn < 30; turn++) pids.add(await sandbox.value(PID));
  };
  await Promise.all(Array.from({ length: 16 }, caller));
  expect(pids.size).toBeLessThanOrEqual(4);
});

it('grows until slow calls run side by side', async () => {
  const sandbox = testSandbox();
  const gate = await startGate();
  const calls = Array.from({ length: 5 }, () => sandbox.value(gate.code));
  await gate.holds(5);
  for (const response of gate.held) response.end('done');
  expect(await Promise.all(calls)).toEqual(Array(5).fill('done'));
});

it("keeps room for others while one project's calls hang", async () => {
  const sandbox = testSandbox({ sandboxProcesses: 4 });
  const gate = await startGate();
  Promise.allSettled(Array.from({ length: 6 }, () => sandbox.call(gate.code)));
  await gate.holds(3);
  expect(await sandbox.value('() => "served"', inProject('blog'))).toBe('served');
  expect(gate.held).toHaveLength(3);
});

it("gives a freed place to a waiting project before the holder's own queue", async () => {
  const sandbox = testSandbox({ sandboxProcesses: 1 });
  const gate = await startGate();
  Promise.allSettled([sandbox.call(gate.code), sandbox.call(gate.code)]);
  await gate.holds(1);
  const other = sandbox.value('() => "served"', inProject('blog'));
  gate.held[0]?.end();
  expect(await other).toBe('served');
  await gate.holds(2);
});

it('replaces an idle process of another project when full', async () => {
  const sandbox = testSandbox({ sandboxProcesses: 1 });
  const first = await sandbox.value(PID);
  expect(await sandbox.value(PID, inProject('blog'))).not.toBe(first);
  await vi.waitFor(() => expect(isRunning(first)).toBe(false), PATIENTLY);
});

it('lets a queued call be cancelled without harm to the running one', async () => {
  const sandbox = testSandbox({ sandboxProcesses: 1 });
  const gate = await startGate();
  const running = sandbox.value(gate.code);
  await gate.holds(1);
  await expect(sandbox.call(PID, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  gate.held[0]?.end('done');
  expect(await running).toBe('done');
});

it('reaps idle processes', async () => {
  const sandbox = testSandbox({ sandboxIdleMs: 50 });
  const pid = await sandbox.value(PID);
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), PATIENTLY);
  expect(await sandbox.value('() => 1')).toBe(1);
});

it('ends its processes and their calls when closed', async () => {
  const sandbox = testSandbox();
  const pid = await sandbox.value(PID);
  expect(isRunning(pid)).toBe(true);
  const gate = await startGate();
  const hanging = sandbox.call(gate.code).catch((error) => error.kind);
  await gate.holds(1);
  await sandbox.close();
  expect(await hanging).toBe('unavailable');
  expect(isRunning(pid)).toBe(false);
  await expect(sandbox.call(PID)).rejects.toThrow('closed');
});

it('takes a spinning process along when the server is killed', async () => {
  const gate = await startGate();
  const spin = `async () => { await (${gate.code})(); for (;;); }`;
  const script = `
    import { readLimits } from '@tandem/agents-core';
    import { createSandbox } from './sandbox.ts';
    const sandbox = createSandbox({ limits: readLimits({}), cacheDirectory: 'unused', env: {}, logger: console });
    const call = (code) => sandbox.call({ scope: {}, code, input: {}, signal: new AbortController().signal });
    console.log(String((await call('${PID}')).value));
    await call(${JSON.stringify(spin)});`;
  const server = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname });
  onTestFinished(() => void server.kill('SIGKILL'));
  const pid = Number(String(await once(server.stdout, 'data')));
  await gate.holds(1);
  gate.held[0]?.end();
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(isRunning(pid)).toBe(true);
  server.kill('SIGKILL');
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), PATIENTLY);
});
