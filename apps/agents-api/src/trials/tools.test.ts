import { startMcpServer } from '@tandem/agents-runtime/testing';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { deployProject } from '../builder/test-project.ts';
import { startTestServer, type TestServer } from '../testing/index.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

it('lists the tools of an unsaved server afresh each time, with sample headers', async () => {
  const tools = { find: { annotations: { readOnlyHint: true }, run: () => '' } };
  const mcp = await startMcpServer({ tools });
  onTestFinished(() => mcp.close());
  const { request } = await deployProject(server);
  const tool = {
    headers: { 'x-user': '{{headers.user}}' },
    config: { type: 'mcp', mcp: { server: { url: mcp.url } } },
  };
  const discover = async () =>
    (await request('POST', '/tools/discover', { tool, headers: { User: 'u1' } })).body.data;

  expect(await discover()).toMatchObject({
    status: 'healthy',
    tools: [{ name: 'find', readOnly: true, inputSchema: { type: 'object' } }],
  });
  expect(mcp.requestHeaders[0]['x-user']).toBe('u1');
  tools.add = { run: () => '' };
  expect((await discover()).tools).toHaveLength(2);
  expect((await request('POST', '/tools/discover', {})).status).toBe(400);
});

it("says why an agent's server is unhealthy", async () => {
  const mcp = await startMcpServer({
    tools: {},
    intercept: (_, response) => !!response.writeHead(401).end(),
  });
  onTestFinished(() => mcp.close());
  const { request } = await deployProject(server, { model: [], mcp: { crm: mcp.url } });
  const health = { status: 'unhealthy', error: expect.stringContaining('401') };
  expect((await request('GET', '/agents/assistant/tool-status')).body.data).toMatchObject([
    { toolId: 'crm', subAgentIds: ['main'], ...health },
  ]);
  expect((await request('POST', '/tools/discover', { toolId: 'crm' })).body.data).toMatchObject(health);
});

it('runs a function on a checked input, and reports its result or error with its logs', async () => {
  const { request } = await deployProject(server);
  const executeCode =
    '({ n }: { n: number }) => { console.log("got", n); if (n < 0) throw new Error("Negative"); return n * 2; }';
  const inputSchema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] };
  const run = async (input) =>
    (await request('POST', '/functions/test', { executeCode, inputSchema, input })).body.data;
  expect(await run({ n: 2 })).toEqual({ result: 4, logs: ['got 2'], durationMs: expect.any(Number) });
  expect(await run({ n: -1 })).toMatchObject({
    error: expect.stringContaining('Negative'),
    logs: ['got -1'],
  });
  expect(await run({})).toMatchObject({ error: expect.stringContaining('do not fit'), logs: [] });
});
