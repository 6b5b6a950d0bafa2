import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Limits, readLimits } from '@tandem/agents-core';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { createSandbox, type SandboxCall, type SandboxOptions, type SandboxResult } from './sandbox.ts';

export interface TestSandbox {
  call(code: string, options?: Partial<SandboxCall>): Promise<SandboxResult>;
  value(code: string, options?: Partial<SandboxCall>): Promise<unknown>;
  close(): Promise<void>;
}

export function temporaryDirectory(): string {
  const directory = mkdtempSync(join(tmpdir(), 'tandem sandbox-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** A sandbox that closes with the current test. */
export function testSandbox(
  limits: Partial<Limits> = {},
  options: Partial<SandboxOptions> = {},
): TestSandbox {
  const sandbox = createSandbox({
    limits: { ...readLimits({}), ...limits },
    cacheDirectory: temporaryDirectory(),
    env: {},
    logger: pino({ level: 'silent' }),
    ...options,
  });
  onTestFinished(() => sandbox.close());
  const call: TestSandbox['call'] = (code, rest) =>
    sandbox.call({ ...inProject('shop'), code, input: {}, signal: new AbortController().signal, ...rest });
  return { call, value: async (code, rest) => (await call(code, rest)).value, close: () => sandbox.close() };
}

export function inProject(projectId: string, tenantId = 'acme'): Pick<SandboxCall, 'scope'> {
  return { scope: { tenantId, projectId } };
}
