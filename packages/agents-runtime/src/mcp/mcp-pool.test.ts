import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startEverythingServer, type TestMcpTool } from '../testing/mcp-server.ts';
import { PATIENTLY, serve, testPool } from './test-support.ts';

const inputSchema = { type: 'object' } as const;

it.each(['streamable_http', 'sse'] as const)('works with the reference server over %s', async (type) => {
  const server = await startEverythingServer(type);
  onTestFinished(() => server.close());
  const target = { url: server.url, transport: { type } };
  const pool = testPool();
  expect(await pool.list(target)).toContainEqual(
    expect.objectContaining({
      name: 'echo',
      readOnly: true,
      inputSchema: expect.objectContaining({ required: ['message'] }),
    }),
  );
  expect(await pool.call(target, 'echo', { message: 'héllo' })).toEqual({ value: 'Echo: héllo' });
  expect(await pool.call(target, 'get-sum', { a: 'one' })).toMatchObject({ isError: true });
  expect((await pool.call(target, 'get-structured-content', { location: 'Chicago' })).value).toHaveProperty(
    'temperature',
  );
  const image = await pool.call(target, 'get-tiny-image');
  expect(image.media).toEqual([{ mediaType: 'image/png', base64: expect.stringMatching(/^iVBOR/) }]);
  expect(image.value).not.toContain('iVBOR');

  const slow = pool
    .call(target, 'trigger-long-running-operation', { duration: 50, steps: 500 })
    .catch(String);
  await new Promise((resolve) => setTimeout(resolve, 300));
  await server.close();
  expect(await slow).toMatch(/dropped the connection.*may have run/);
});

describe('the tool list', () => {
  it('follows every cursor, even an empty one, until one repeats', async () => {
    const next: Record<string, string> = { first: '', '': 'b', b: 'c', c: 'b' };
    const { target } = await serve({
      listTools: (cursor = 'first') => ({
        tools: [{ name: `at-${cursor}`, inputSchema }],
        nextCursor: next[cursor],
      }),
    });
    expect(await testPool().names(target)).toEqual(['at-first', 'at-', 'at-b', 'at-c']);
  });

  it('reads hints, and survives odd tools', async () => {
    const tools = JSON.parse(`[
      { "name": "read", "annotations": { "readOnlyHint": true } },
      { "name": "put", "description": null, "annotations": { "idempotentHint": true } },
      { "name": "send" }, { "title": "No name" }]`);
    const { target } = await serve({ listTools: () => ({ tools }) });
    expect(await testPool().list(target)).toEqual([
      { name: 'read', inputSchema, readOnly: true, idempotent: true },
      { name: 'put', inputSchema, readOnly: false, idempotent: true },
      { name: 'send', inputSchema, readOnly: false, idempotent: false },
    ]);
  });

  it('is cached, and refreshed with age while keeping its identity', async () => {
    const listTools = vi.fn(() => ({ tools: [{ name: 'ping', inputSchema }] }));
    const { target } = await serve({ listTools });
    const pool = testPool();
    const [first, second] = await Promise.all([pool.list(target), pool.list(target)]);
    expect(second).toBe(first);
    expect(await pool.list(target)).toBe(first);
    expect(listTools).toHaveBeenCalledTimes(1);

    vi.setSystemTime(Date.now() + 61_000);
    onTestFinished(() => void vi.useRealTimers());
    expect(await pool.list(target)).toBe(first);
    expect(listTools).toHaveBeenCalledTimes(2);
  });

  it.each(['streamable_http', 'sse'] as const)(
    'is refreshed when the server says so over %s',
    async (transport) => {
      const tools: Record<string, TestMcpTool> = { ping: { run: () => 'pong' } };
      const { target, sessions } = await serve({ tools, transport });
      const pool = testPool();
      const [ping] = await pool.list(target);
      tools.added = { run: () => 'new' };
      await vi.waitFor(async () => {
        for (const session of sessions.values()) await session.sendToolListChanged();
        expect(await pool.names(target)).toEqual(['ping', 'added']);
      }, PATIENTLY);
      expect((await pool.list(target))[0]).toBe(ping);
    },
  );
});

describe('pooling', () => {
  it('shares a session only between equal projects and headers', async () => {
    const { target, sessions } = await serve({
      tools: { whoami: { run: (_args, extra) => String(extra.requestInfo?.headers['x-user']) } },
    });
    const pool = testPool();
    const users = ['a', 'b', 'a', 'b'];
    const outputs = await Promise.all(
      users.map((user) => pool.call({ ...target, headers: { 'x-user': user } }, 'whoami')),
    );
    expect(outputs.map((output) => output.value)).toEqual(users);
    expect(sessions.size).toBe(2);
    await pool.list({
      ...target,
      headers: { 'x-user': 'a' },
      scope: { tenantId: 'acme', projectId: 'blog' },
    });
    expect(sessions.size).toBe(3);
    await pool.close();
    expect(sessions.size).toBe(0);
  });

  it.each([{ mcpConnections: 1 }, { mcpIdleMs: 20 }])(
    'closes sessions under %o, but none in use',
    async (limits) => {
      let answer = (_text: string) => {};
      const answered = new Promise<string>((resolve) => {
        answer = resolve;
      });
      const { target, sessions, calls } = await serve({ tools: { slow: { run: () => answered } } });
      const pool = testPool(limits);
      const slow = pool.call(target, 'slow');
      await vi.waitFor(() => expect(calls).toHaveLength(1), PATIENTLY);
      for (const user of ['a', 'b']) await pool.list({ ...target, headers: { 'x-user': user } });
      await vi.waitFor(() => expect(sessions.size).toBe(1), PATIENTLY);
      answer('done');
      expect(await slow).toEqual({ value: 'done' });
    },
  );
});

describe('transport settings', () => {
  it.each(['streamable_http', 'sse'] as const)('sends the headers of each over %s', async (type) => {
    const { url, requestHeaders } = await serve({ transport: type });
    const transport = {
      type,
      requestInit: { headers: { 'X-Plan': 'free', 'X-Team': 'red' }, cache: 'no-store' },
      eventSourceInit: { headers: { 'X-Stream': 'yes' } },
    };
    await testPool().call(
      { url: url.replace('//', '//ops:p%40ss@'), transport, headers: { 'x-plan': 'paid' } },
      'ping',
    );
    const streams = () =>
      requestHeaders.filter((headers) => headers['x-stream']).map((headers) => headers.accept);
    await vi.waitFor(() => expect(streams()).toEqual(['text/event-stream']), PATIENTLY);
    for (const headers of requestHeaders) {
      expect(headers).toMatchObject({
        'x-plan': 'paid',
        'x-team': 'red',
        pragma: 'no-cache',
        authorization: `Basic ${btoa('ops:p@ss')}`,
      });
    }
  });

  it('joins a session by its id and leaves it open, or starts one if it is gone', async () => {
    const { url, target, sessions } = await serve();
    await testPool().list(target);
    const [sessionId] = sessions.keys();
    const guest = testPool();
    expect(await guest.call({ url, transport: { sessionId } }, 'ping')).toEqual({ value: 'pong' });
    await guest.close();
    expect([...sessions.keys()]).toEqual([sessionId]);
    expect(await testPool().names({ url, transport: { sessionId: 'expired' } })).toEqual(['ping']);
  });

  it('names a setting or header that cannot be used', async () => {
    const { url } = await serve();
    const pool = testPool();
    await expect(
      pool.list({ url, transport: { reconnectionOptions: { maxRetries: 'many' } } }),
    ).rejects.toThrow('transport.reconnectionOptions.maxRetries');
    const message = await pool.list({ url, headers: { 'x-key': 'top\nsecret' } }).catch(String);
    expect(message).toContain('"x-key"');
    expect(message).not.toContain('secret');
  });
});
