import { type HookPoint, type Limits, readLimits } from '@tandem/agents-core';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createSandbox } from '../sandbox/sandbox.ts';
import { temporaryDirectory } from '../sandbox/test-support.ts';
import { Secrets } from '../secrets/secrets.ts';
import { HookArtifacts } from './hook-artifacts.ts';
import { type HookCall, runHook } from './run-hook.ts';

const tool = { name: 'lookup', type: 'function', readonly: false, sideEffects: true } as const;
const conversation = { tenantId: 'acme', projectId: 'shop', conversationId: 'c1', taskId: 'r1' };
const usage = { inputTokens: 1, outputTokens: 2, totalTokens: 3, cost: 0 };

function setUp(overrides: Partial<Limits> = {}) {
  const limits = { ...readLimits({}), ...overrides };
  const logger = pino({ level: 'silent' });
  const sandbox = createSandbox({ limits, cacheDirectory: temporaryDirectory(), env: {}, logger });
  onTestFinished(() => sandbox.close());
  const saved: string[] = [];
  const shelf = {
    list: async () => [],
    read: async () => saved.join(''),
    save: async ({ id, mimeType, content }) => ({ id, mimeType, size: saved.push(content) }),
  };
  const mcpSignals: AbortSignal[] = [];
  const host = {
    artifacts: new HookArtifacts(shelf, new Secrets(), limits),
    mcp: {
      listTools: async () => [],
      callTool: (_name, _args, signal) => new Promise<never>(() => mcpSignals.push(signal)),
    },
    credentials: { get: (id) => id },
  };
  const run = (executeCode: string, rest: Partial<HookCall<HookPoint>> = {}) =>
    runHook(
      { sandbox },
      {
        point: 'after-result',
        definition: { executeCode },
        input: { tool, args: { id: 1 }, result: 'found', isError: false },
        conversation,
        headers: { plan: 'pro' },
        usage,
        bag: {},
        host,
        signal: new AbortController().signal,
        ...rest,
      },
    );
  return { run, saved, mcpSignals };
}
const proceed = (result) => ({ result: { action: 'proceed', result } });
const failure = (text) => ({ error: expect.stringContaining(text) });

describe('results', () => {
  it('gives the hook its context, and keeps its logs', async () => {
    const outcome = await setUp().run(`({ conversation, headers, usage, tool, console }) => {
      console.log('seen', 1);
      return { action: 'proceed', result: [conversation, headers.plan, usage.totalTokens, tool.name] };
    }`);
    expect(outcome).toMatchObject({
      ...proceed([{ ...conversation, headers: { plan: 'pro' }, usage }, 'pro', 3, 'lookup']),
      logs: ['seen 1'],
    });
  });

  it('takes nothing as proceed, and ignores changes made in place', async () => {
    expect(await setUp().run('({ args }) => { args.id = 2; }')).toEqual({
      result: { action: 'proceed' },
      bagChanges: { set: {}, deleted: [] },
      logs: [],
    });
  });

  it('says what is allowed, without quoting values', async () => {
    const { run } = setUp();
    for (const [returned, fault] of [
      ['"hunter2"', 'is not an object'],
      ['false', 'is not an object'],
      ['() => "hunter2"', 'is not an object'],
      ['{ action: "hunter2" }', 'has a missing or wrong "action"'],
      ['{ action: "block", result: "hunter2" }', 'has a missing or wrong "action"'],
      ['{ action: "abort" }', 'has a missing or wrong "reason"'],
      ['{ action: "proceed", reslut: "hunter2" }', 'has the unknown field "reslut"'],
    ]) {
      expect(await run(`() => (${returned})`)).toEqual({
        logs: [],
        error: `The hook's result ${fault}. At after-result, return nothing, { action: 'proceed', result? } or { action: 'abort', reason }.`,
      });
    }
  });

  it('carries 20 MB of text or rows in and out, and to an artifact', async () => {
    const { run, saved } = setUp();
    const rows = Array.from({ length: 200_000 }, (_, id) => ({ id, note: `é€ ${id}`.padEnd(80, '.') }));
    for (const result of ['€ line\n'.repeat(3_000_000), rows]) {
      const outcome = await run(
        `async ({ result, artifacts }) => {
          await artifacts.write('all', result);
          return { action: 'proceed', result: result.slice(1) };
        }`,
        { input: { tool, args: {}, result, isError: false } },
      );
      expect(outcome).not.toHaveProperty('error');
      expect(outcome).toHaveProperty('result.result.length', result.length - 1);
      expect(saved.pop()?.length).toBeGreaterThan(20_000_000);
    }
  }, 60_000);

  it('names the limit that a result or a request passes', async () => {
    const { run } = setUp({ hookOutputBytes: 500 });
    for (const code of [
      '() => ({ action: "proceed", result: "x".repeat(500) })',
      '({ artifacts }) => artifacts.write("a", "x".repeat(500))',
    ]) {
      expect(await run(code)).toMatchObject(failure('500 bytes (AGENTS_HOOK_MAX_OUTPUT_BYTES)'));
    }
  });

  it("rejects with the signal's reason", async () => {
    const controller = new AbortController();
    const { run, mcpSignals } = setUp();
    const running = run('({ mcp }) => mcp.callTool("slow")', { signal: controller.signal });
    await expect.poll(() => mcpSignals.length, { timeout: 10_000 }).toBe(1);
    controller.abort('stopped');
    await expect(running).rejects.toBe('stopped');
    expect(mcpSignals[0].aborted).toBe(true);
  });
});

describe('the variable bag', () => {
  it('takes any key, hands out copies and reports only changes', async () => {
    const outcome = await setUp().run(
      `({ variableBag: bag }) => {
        bag.get('list').push(2);
        bag.getAll().list.push(3);
        const own = { a: 1, absent: undefined };
        bag.set('__proto__', own);
        own.a = 2;
        const result = [bag.get('list'), bag.get('constructor') ?? 'none', bag.delete('old'), bag.delete('no')];
        return { action: 'proceed', result };
      }`,
      { bag: { list: [1], old: true } },
    );
    expect(outcome).toMatchObject(proceed([[1], 'none', true, false]));
    expect(JSON.stringify(outcome)).toContain('"bagChanges":{"set":{"__proto__":{"a":1}},"deleted":["old"]}');
  });

  it('refuses what is not JSON', async () => {
    const { run } = setUp();
    for (const [value, found] of [
      ['new Set()', 'an instance of Set'],
      ['{ at: new Date() }', 'an instance of Date'],
      ['[NaN]', 'NaN'],
      ['undefined', 'undefined'],
      ['1n', 'a bigint'],
    ]) {
      expect(await run(`({ variableBag }) => variableBag.set('v', ${value})`)).toMatchObject(
        failure(`The variable "v" cannot hold ${found}.`),
      );
    }
  });

  it('is capped as a whole, and a replaced value counts once', async () => {
    const { run } = setUp({ hookBagBytes: 100 });
    const bag = { a: 'x'.repeat(60) };
    const setting = (key) => run(`({ variableBag }) => variableBag.set('${key}', 'y'.repeat(60))`, { bag });
    expect(await setting('a')).toHaveProperty('result');
    expect(await setting('b')).toMatchObject(
      failure('135 bytes, over the limit of 100 bytes (AGENTS_HOOK_MAX_VARIABLE_BAG_BYTES)'),
    );
  });
});

describe('requests to the server', () => {
  it('finish in order when the hook does not await them', async () => {
    const { run, saved } = setUp();
    await run(`({ artifacts }) => {
      artifacts.append('log', 'a');
      artifacts.append('log', 'b').then(() => artifacts.append('log', 'c'));
    }`);
    expect(saved).toEqual(['a', 'b', 'c']);
  });

  it('are refused with a context that was kept from an earlier call', async () => {
    const { run, saved } = setUp();
    const code = `async ({ artifacts }) => { await (globalThis.kept ??= artifacts).append('log', 'a'); }`;
    await run(code);
    expect(await run(code)).toMatchObject(failure('a call of the hook that has ended'));
    expect(saved).toEqual(['a']);
  });

  it('name a wrong argument', async () => {
    expect(await setUp().run('({ artifacts }) => artifacts.write(7, "text")')).toMatchObject(
      failure('artifacts.write() was given a wrong "key"'),
    );
  });
});
