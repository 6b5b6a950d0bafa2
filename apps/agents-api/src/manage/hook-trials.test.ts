import { startMcpServer } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { credentialIn } from '../testing/credentials.ts';
import { startTestServer } from '../testing/index.ts';
import { emptyTenant, SHOP } from './test-tenant.ts';

const server = await startTestServer({
  INKEEP_EXPOSED_ENV: 'CRM_*',
  CRM_TOKEN: 'crm-secret',
  AGENTS_MCP_TOOL_MAX_RETRIES: '0',
  AGENTS_MCP_TOOL_CONNECTION_TIMEOUT_MS: '120000',
  AGENTS_HOOK_MAX_ARTIFACT_CHARACTERS: '100',
});
afterAll(() => server.close());

const credentialReferences = credentialIn('crm', 'CRM_TOKEN');

async function shop(fields = {}) {
  const { tenantId, request } = emptyTenant(server);
  const models = { base: { model: 'mock/echo' } };
  await server.pushProject({ id: 'shop', name: 'Shop', models, credentialReferences, ...fields }, tenantId);
  const post = (path, body) => request('POST', `${SHOP}/hooks/${path}`, body);
  const attempt = async (executeCode, rest = {}) =>
    (await post('test', { hookPoint: 'after-result', executeCode, ...rest })).body.data;
  const evaluate = async (expression, rest = {}) => {
    const code = `async ({ mcp, artifacts }) => ({ action: 'proceed', result: await ${expression} })`;
    const { result, error } = await attempt(code, rest);
    return error ?? result.result;
  };
  return { post, attempt, evaluate };
}

it('runs a saved hook on a sample, with secrets redacted, and keeps nothing', async () => {
  const executeCode = `async ({ args, headers, variableBag, artifacts, credentials }) => {
    const key = await credentials.get('crm');
    console.log('using', key);
    variableBag.set('count', variableBag.get('count') + 1);
    await artifacts.append('log', key);
    return { action: 'proceed', args: { ...args, key, length: key.length, plan: headers.plan } };
  }`;
  const { post } = await shop({
    hookDefinitions: { sign: { id: 'sign', name: 'Sign', executeCode } },
    hooks: {
      sign: {
        id: 'sign',
        name: 'Sign',
        hookDefinitionId: 'sign',
        scope: 'project',
        hookPoint: 'before-args',
      },
    },
  });
  const trial = { sample: { args: { id: 7 } }, variableBag: { count: 1 }, headers: { plan: 'pro' } };
  await post('sign/test', trial);
  expect((await post('sign/test', trial)).body.data).toEqual({
    result: { action: 'proceed', args: { id: 7, key: '[redacted]', length: 10, plan: 'pro' } },
    logs: ['using [redacted]'],
    durationMs: expect.any(Number),
    variableBag: { count: 2 },
    artifacts: [
      { artifactId: 'hook:log', key: 'log', mimeType: 'text/plain', size: 10, content: '[redacted]' },
    ],
  });
  expect((await post('sing/test', {})).status).toBe(404);
});

it('fills in a sample for each point', async () => {
  const { attempt } = await shop();
  const seen = async (hookPoint, sample = {}) => {
    const code = `({ tool, args, result, isError, subAgent, delegationType, payload }) =>
      console.log(JSON.stringify({ tool, args, result, isError, subAgent, delegationType, payload }))`;
    return JSON.parse((await attempt(code, { hookPoint, sample })).logs[0]);
  };
  const subAgent = { agentId: 'example', name: 'Example' };
  expect(await seen('before-args', { tool: { readonly: true } })).toEqual({
    tool: { name: 'example_tool', type: 'function', readonly: true, sideEffects: false },
    args: {},
  });
  expect(await seen('after-result')).toMatchObject({
    tool: { sideEffects: true },
    result: null,
    isError: false,
  });
  expect(await seen('before-delegation')).toMatchObject({ subAgent, delegationType: 'delegate' });
  expect(await seen('after-delegation')).toEqual({ subAgent, result: '' });
});

it("refuses another point's sample", async () => {
  const { post } = await shop();
  const reply = await post('test', {
    hookPoint: 'before-args',
    executeCode: '() => {}',
    sample: { result: 1 },
  });
  expect(reply.status).toBe(400);
  expect(JSON.stringify(reply.body)).toMatch(/sample.*result/);
});

it('reports a failure with its logs, and drops its changes to the bag', async () => {
  const { attempt } = await shop();
  const code = `({ variableBag }) => { variableBag.set('a', 2); console.log('so far'); throw new Error('No.'); }`;
  expect(await attempt(code, { variableBag: { a: 1 } })).toMatchObject({
    error: 'No.',
    logs: ['so far'],
    variableBag: { a: 1 },
  });
  expect((await attempt('() => {')).error).toContain('not one valid JavaScript or TypeScript function');
});

it('caps artifacts together, counting a replaced one once', async () => {
  const { evaluate } = await shop();
  const twice = (key) => `Promise.all(['a', '${key}'].map((key) => artifacts.write(key, 'x'.repeat(60))))`;
  expect(await evaluate(twice('a'))).toHaveLength(2);
  expect(await evaluate(twice('b'))).toContain('AGENTS_HOOK_MAX_ARTIFACT_CHARACTERS');
});

describe('MCP servers', () => {
  async function mcpTool(id, tools, { mcp = {}, intercept = () => false } = {}) {
    const started = await startMcpServer({ tools, intercept });
    onTestFinished(() => started.close());
    return { [id]: { id, name: id, config: { type: 'mcp', mcp: { server: { url: started.url }, ...mcp } } } };
  }
  const says = (text) => ({ run: () => text });

  it('offer their active tools, by server where names collide', async () => {
    const refuses = { run: () => Promise.reject(new Error('Not today.')) };
    const { evaluate } = await shop({
      tools: {
        ...(await mcpTool('crm', { find: says('crm'), drop: says('') }, { mcp: { activeTools: ['find'] } })),
        ...(await mcpTool('wiki', { find: says('wiki'), edit: refuses })),
      },
    });
    const listed = await evaluate('mcp.listTools()');
    expect(listed.map(({ server, name }) => `${server}/${name}`)).toEqual([
      'crm/find',
      'wiki/find',
      'wiki/edit',
    ]);
    expect(await evaluate('mcp.callTool("wiki/find")')).toBe('wiki');
    expect(await evaluate('mcp.callTool("find")')).toContain('Call it as "crm/find" or "wiki/find".');
    expect(await evaluate('mcp.callTool("crm/drop")')).toContain('The MCP tool "drop" was not found.');
    expect(await evaluate('mcp.callTool("edit")')).toBe('The MCP tool "edit" failed. Not today.');
  });

  it('that fail or hang do not break calls to another', async () => {
    const fails = (_request, response) => Boolean(response.writeHead(500).end());
    const { evaluate } = await shop({
      tools: {
        ...(await mcpTool('down', {}, { intercept: fails })),
        ...(await mcpTool('hung', {}, { intercept: () => true })),
        ...(await mcpTool('wiki', { find: says('{"a":1}') })),
      },
    });
    expect(await evaluate('mcp.callTool("find")')).toBe('{"a":1}');
    expect(await evaluate('mcp.callTool("down/find")')).toContain('"down"');
  });
});
