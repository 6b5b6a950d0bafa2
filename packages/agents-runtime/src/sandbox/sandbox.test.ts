import { describe, expect, it } from 'vitest';
import { testSandbox } from './test-support.ts';

const PID = '() => process.pid';

describe('source', () => {
  it('runs a function however it was written', async () => {
    const sandbox = testSandbox();
    const forms = [
      '({ n }) => n * 2',
      'async function double({ n }) { return n * 2; }',
      'function ({ n }) { return n * 2 }',
      'async execute({ n }) { return n * 2; }',
      '\uFEFF// Doubles.\r\n/* Really. */\r\nasync ({ n }) => n * 2; // done',
      'async <T extends { n: number }>(input: T): Promise<number> => (input.n as number) * 2;',
      'execute({ n }: { n: number }): number { enum By { Two = 2 } return n * By.Two; }',
      'async({n})=>{const twice=__name(x=>x*2,"twice");return twice(n)}',
      '({ n }) => require("node:path").join("a", "b").length * 14',
      'async ({ n }: any) => (await import("node:util")).format("%d", n) * 2',
    ];
    for (const code of forms) expect(await sandbox.value(code, { input: { n: 21 } }), code).toBe(42);
  });

  it('says on which line the syntax is wrong', async () => {
    await expect(testSandbox().call('(a: number) => {\n  const b = ;\n}')).rejects.toMatchObject({
      kind: 'syntax',
      message: expect.stringContaining('(line 2)'),
    });
  });

  it('refuses code that is not a function, each time', async () => {
    const sandbox = testSandbox();
    await expect(sandbox.call('1 + 1')).rejects.toThrow('must be one function');
    await expect(sandbox.call('1 + 1')).rejects.toThrow('must be one function');
  });
});

describe('results and logs', () => {
  it('returns a large result whole, apart from what was printed', async () => {
    const text = 'é😀\n\u2028"'.repeat(30_000);
    const code = `({ text }) => {
      console.error('careful'); console.log({ a: 1 }); process.stdout.write('{"type":"done"}\\n');
      return { text };
    }`;
    expect(await testSandbox().call(code, { input: { text } })).toEqual({
      value: { text },
      logs: ['careful', '{ a: 1 }', '{"type":"done"}'],
    });
  });

  it('returns null for nothing, and refuses what JSON cannot hold', async () => {
    const sandbox = testSandbox();
    expect(await sandbox.value('() => {}')).toBeNull();
    await expect(sandbox.call('() => 1n')).rejects.toMatchObject({
      kind: 'output',
      message: expect.stringContaining('not JSON'),
    });
  });

  it('names the output limit', async () => {
    await expect(testSandbox({ sandboxOutputBytes: 1000 }).call('() => "é".repeat(600)')).rejects.toThrow(
      '1202 bytes, over the limit of 1000 bytes (AGENTS_FUNCTION_TOOL_SANDBOX_MAX_OUTPUT_SIZE_BYTES)',
    );
  });

  it('cuts a flood of logs, says so, and keeps the result', async () => {
    const sandbox = testSandbox({ sandboxOutputBytes: 1000 });
    const { value, logs } = await sandbox.call(
      '() => { for (let i = 0; i < 1e4; i++) console.log(""); return 1 }',
    );
    expect(value).toBe(1);
    expect(logs.length).toBeLessThan(100);
    expect(logs.at(-1)).toContain('MAX_OUTPUT_SIZE_BYTES');
  });

  it('reports a throw with its logs, and keeps the process', async () => {
    const sandbox = testSandbox();
    const pid = await sandbox.value(PID);
    await expect(
      sandbox.call('() => { console.log("before"); throw new RangeError("no stock") }'),
    ).rejects.toMatchObject({
      kind: 'thrown',
      message: 'RangeError: no stock',
      logs: ['before'],
    });
    await expect(sandbox.call('() => { throw { status: 7 } }')).rejects.toThrow('{ status: 7 }');
    expect(await sandbox.value(PID)).toBe(pid);
  });
});

describe('a faulty call costs only its own result', () => {
  it.each([
    ['spins', 'for (;;);', 'timeout', /within 300 ms .*AGENTS_FUNCTION_TOOL_EXECUTION_TIMEOUT_MS_DEFAULT/],
    ['never settles', 'await new Promise(() => {})', 'timeout', /within 300 ms/],
    ['exits', 'process.exit(3)', 'crash', /exit code 3/],
    [
      'throws in a callback',
      'await new Promise(() => setTimeout(() => { throw new Error("late") }))',
      'thrown',
      /^late$/,
    ],
    [
      'fills the heap',
      'const all = []; for (;;) all.push(new Array(1e5).fill(1.5))',
      'memory',
      /64 MB.*AGENTS_SANDBOX_MEMORY_MB/,
    ],
    ['hoards Buffers', 'globalThis.kept = Buffer.alloc(200e6, 1); for (;;);', 'memory', /64 MB/],
  ])('when it %s', async (_name, body, kind, message) => {
    const sandbox = testSandbox({ sandboxMemoryMb: 64 });
    const timeoutMs = kind === 'timeout' ? 300 : undefined;
    const faulty = sandbox.call(`async () => { console.log("started"); ${body} }`, { timeoutMs });
    const neighbour = sandbox.value('() => "fine"');
    await expect(faulty).rejects.toMatchObject({
      kind,
      message: expect.stringMatching(message),
      logs: ['started'],
    });
    expect(await neighbour).toBe('fine');
    expect(await sandbox.value('() => "fine"')).toBe('fine');
  });

  it.each([
    ['a timer', 'setTimeout(() => { for (;;); }, 30)', true],
    ['an unreferenced interval', 'setInterval(() => process.exit(1), 30).unref()', true],
    ['a rejection', 'Promise.reject(new Error("stray"))', true],
    ['the timer of a library', 'require("node:timers").setInterval(() => console.log("stray"), 20)', false],
  ])('when it leaves %s behind', async (_name, body, keepsProcess) => {
    const sandbox = testSandbox();
    const pid = await sandbox.value(`() => { ${body}; return process.pid }`);
    const next = await sandbox.call('() => new Promise((done) => setTimeout(done, 100, process.pid))');
    expect(next.logs).toEqual([]);
    expect(next.value === pid).toBe(keepsProcess);
  });

  it('when it is cancelled', async () => {
    const sandbox = testSandbox();
    await sandbox.call(PID);
    const signal = AbortSignal.timeout(50);
    const error = await sandbox.call('() => { for (;;); }', { signal }).catch((reason) => reason);
    expect(error).toBe(signal.reason);
    expect(await sandbox.value('() => 1')).toBe(1);
  });

  it('gives a call the memory that it asks for', async () => {
    const sandbox = testSandbox();
    const code = '() => Array.from({ length: 80 }, () => new Array(1e5).fill(0.5)).length';
    await expect(sandbox.call(code, { memoryMb: 32 })).rejects.toThrow(/32 MB.*its own limit/);
    expect(await sandbox.value(code)).toBe(80);
  });
});
