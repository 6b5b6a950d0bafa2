import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import type { TestMcpTool } from '../testing/mcp-server.ts';
import { PATIENTLY, serve, testPool } from './test-support.ts';

/** A tool that runs until it is cancelled, or for `steps` reports of progress. */
function slowTool(onCancel = () => {}): TestMcpTool {
  return {
    async run({ steps }, { signal, sendNotification, _meta }) {
      signal.addEventListener('abort', onCancel);
      if (steps === undefined) await new Promise(() => {});
      for (let progress = 0; progress < Number(steps) && !signal.aborted; progress++) {
        const params = { progressToken: _meta?.progressToken ?? 'none', progress };
        await sendNotification({ method: 'notifications/progress', params });
        await sleep(50);
      }
      return 'finished';
    },
  };
}

describe.each(['streamable_http', 'sse'] as const)('over %s', (transport) => {
  it('starts a new session after a restart, and runs each call once', async () => {
    const tools: Record<string, TestMcpTool> = { ping: { run: () => 'pong' } };
    const { target, sessions, calls } = await serve({ transport, tools });
    const pool = testPool();
    await pool.list(target);
    sessions.clear();
    tools.added = { run: () => 'new' };
    const outputs = await Promise.all([1, 2, 3].map((n) => pool.call(target, 'ping', { n })));
    expect(outputs).toEqual(Array(3).fill({ value: 'pong' }));
    expect(calls.map((call) => call.args.n).sort()).toEqual([1, 2, 3]);
    expect(sessions.size).toBe(1);
    expect(await pool.names(target)).toEqual(['ping', 'added']);
  });

  it('does not repeat a call whose connection broke, and recovers', async () => {
    const server = await serve({ transport, tools: { pay: slowTool() } });
    const pool = testPool();
    const outcome = pool.call(server.target, 'pay').catch(String);
    await vi.waitFor(() => expect(server.calls).toHaveLength(1), PATIENTLY);
    server.dropConnections();
    expect(await outcome).toMatch(/"orders".*dropped the connection.*"pay" may have run/);
    expect(await pool.names(server.target)).toEqual(['pay']);
    expect(server.calls).toHaveLength(1);
  });

  it('tells the server when a call is cancelled', async () => {
    const onCancel = vi.fn();
    const { target, calls } = await serve({ transport, tools: { wait: slowTool(onCancel) } });
    const controller = new AbortController();
    const outcome = testPool()
      .call(target, 'wait', {}, controller.signal)
      .catch((reason) => reason);
    await vi.waitFor(() => expect(calls).toHaveLength(1), PATIENTLY);
    controller.abort(new Error('stop'));
    expect(await outcome).toBe(controller.signal.reason);
    await vi.waitFor(() => expect(onCancel).toHaveBeenCalled(), PATIENTLY);
  });

  it('reports a refused login without secrets or retries, and only to that user', async () => {
    const { url, target, requestHeaders } = await serve({
      transport,
      intercept: (request, response) =>
        request.headers.authorization !== 'Bearer good' &&
        Boolean(response.writeHead(401).end(`${request.url} ${request.headers.authorization}`)),
    });
    const pool = testPool();
    const keyed = { ...target, url: `${url}/path-secret?key=query-secret` };
    await expect(
      pool.list({ ...keyed, headers: { authorization: 'Bearer header-secret' } }),
    ).rejects.toMatchObject({
      code: 'bad_gateway',
      message: `The MCP server "orders" (${new URL(url).origin}) refused the login (HTTP 401). Check its credential and headers.`,
    });
    expect(requestHeaders).toHaveLength(1);
    expect(await pool.names({ ...keyed, headers: { authorization: 'Bearer good' } })).toEqual(['ping']);
  });

  it('says when nothing listens, while other servers work', async () => {
    const [down, up] = await Promise.all([serve({ transport }), serve({ transport })]);
    await down.close();
    const pool = testPool({ mcpRetries: 1 });
    await expect(pool.list(down.target)).rejects.toThrow(/"orders".*cannot be reached \(ECONNREFUSED\)/);
    expect(await pool.names(up.target)).toEqual(['ping']);
  });

  it('suggests the other transport', async () => {
    const { url } = await serve({ transport });
    const type = transport === 'sse' ? 'streamable_http' : 'sse';
    await expect(testPool().list({ url, transport: { type } })).rejects.toThrow('streamable_http or sse');
  });
});

describe('time limits', () => {
  it('waits as long as a tool reports progress', async () => {
    const { target } = await serve({ tools: { work: slowTool() } });
    expect(await testPool({ mcpRequestTimeoutMs: 1500 }).call(target, 'work', { steps: 40 })).toEqual({
      value: 'finished',
    });
  });

  it.each([
    [{ mcpRequestTimeoutMs: 500 }, {}, 'AGENTS_MCP_TOOL_REQUEST_TIMEOUT_MS_DEFAULT'],
    [{ mcpTotalTimeoutMs: 500 }, { steps: 1e6 }, 'AGENTS_MCP_TOOL_MAX_TOTAL_TIMEOUT_MS'],
  ])('cancels a call that passes %o', async (limits, input, variable) => {
    const onCancel = vi.fn();
    const { target, calls } = await serve({ tools: { work: slowTool(onCancel) } });
    await expect(testPool(limits).call(target, 'work', input)).rejects.toThrow(variable);
    await vi.waitFor(() => expect(onCancel).toHaveBeenCalled(), PATIENTLY);
    expect(calls).toHaveLength(1);
  });
});

describe('a server that is down', () => {
  it('is retried at first, then asked once a turn until it is back', async () => {
    let failing = true;
    const { url, requestHeaders } = await serve({
      intercept: (_request, response) => failing && Boolean(response.writeHead(503).end()),
    });
    const target = {
      url,
      transport: { reconnectionOptions: { maxRetries: 2, initialReconnectionDelay: 1 } },
    };
    const pool = testPool();
    await expect(pool.list(target)).rejects.toThrow('HTTP 503');
    expect(requestHeaders).toHaveLength(3);
    await expect(pool.list({ ...target, headers: { 'x-user': 'another' } })).rejects.toThrow('HTTP 503');
    await vi.waitFor(() => expect(requestHeaders).toHaveLength(4), PATIENTLY);
    failing = false;
    await vi.waitFor(async () => expect(await pool.names(target)).toEqual(['ping']), PATIENTLY);
  });

  it('makes only the first turn wait for its timeout', async () => {
    let waiting = 0;
    const { target } = await serve({
      intercept(_request, response) {
        waiting++;
        response.on('close', () => waiting--);
        return true;
      },
    });
    const pool = testPool({ mcpConnectionTimeoutMs: 2500 });
    await expect(pool.list(target)).rejects.toThrow('AGENTS_MCP_TOOL_CONNECTION_TIMEOUT_MS');
    for (const _turn of [1, 2]) await expect(pool.list(target)).rejects.toThrow('did not connect');
    await vi.waitFor(() => expect(waiting).toBe(1), PATIENTLY);
  });

  it('is not sent a call again after answering it with a server error', async () => {
    let refused = -1;
    const { target } = await serve({
      intercept: (request, response) =>
        refused >= 0 && request.method === 'POST' && Boolean(++refused && response.writeHead(502).end()),
    });
    const pool = testPool();
    await pool.list(target);
    refused = 0;
    await expect(pool.call(target, 'ping')).rejects.toThrow(/HTTP 502.*may have run/);
    expect(refused).toBe(1);
  });
});

it('keeps secrets out of what a server says', async () => {
  const { url } = await serve({
    listTools() {
      throw new Error('Token header-secret may not use /mcp?key=query-secret');
    },
  });
  await expect(
    testPool().list({ url: `${url}?key=query-secret`, headers: { authorization: 'Bearer header-secret' } }),
  ).rejects.toThrow('answered with an error: Token [redacted] may not use /mcp?key=[redacted]');
});

it('says when a URL leads to a web page', async () => {
  const { target } = await serve({
    intercept: (_request, response) =>
      Boolean(response.writeHead(200, { 'content-type': 'text/html' }).end('<p>')),
  });
  await expect(testPool().list(target)).rejects.toThrow(/did not answer as an MCP server.*text\/html/);
});
