import { startEverythingServer, startMcpServer } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { calls, callsAll, deployAgent, startTestServer, toolResults } from '../../testing/index.ts';

const server = await startTestServer({
  INKEEP_EXPOSED_ENV: 'CRM_*',
  CRM_TOKEN: 'crm-secret',
  PRIVATE_TOKEN: 'server-secret',
  AGENTS_MCP_TOOL_MAX_RETRIES: '0',
});
afterAll(() => server.close());

async function mcpServer(tools, options = {}) {
  const started = await startMcpServer({ tools, ...options });
  onTestFinished(() => started.close());
  return started;
}
const says = (text) => ({ run: () => text });
const toolNames = (agent) => agent.provider.requests[0].tools.map(({ name }) => name);
const crm = (url, rest = {}, mcp = {}) => ({
  crm: { id: 'crm', name: 'CRM', config: { type: 'mcp', mcp: { server: { url }, ...mcp } }, ...rest },
});

describe('function tools', () => {
  const order = {
    executeCode: '(input: object) => input',
    inputSchema: {
      type: 'object',
      properties: {
        id: { type: 'string' },
        size: { enum: ['s', 'm'], default: 'm' },
        note: { type: 'string' },
        owner: { type: ['string', 'null'] },
        address: { type: 'object', properties: { floor: { type: 'integer' } } },
      },
      required: ['id'],
    },
  };

  it('take null as absent where a field is optional and not nullable', async () => {
    const input = { id: 'A7', size: null, note: null, owner: null, address: { floor: null } };
    const agent = await deployAgent(server, {
      model: [calls('order', input), 'Done.'],
      functions: { order },
    });
    const reply = await agent.say('Go');
    expect(reply.operations('tool_result')[0].output).toEqual({
      id: 'A7',
      size: 'm',
      owner: null,
      address: {},
    });
    expect(reply.operations('tool_call')[0].input).toEqual(input);
  });

  it('tell the model what is wrong with its call', async () => {
    const agent = await deployAgent(server, {
      model: [callsAll(['order', { id: null, size: 'xl' }], ['ordr']), 'Sorry.'],
      functions: { order },
    });
    await agent.say('Go');
    const [invalid, unknown] = toolResults(agent.provider.requests[1]);
    expect(invalid).toContain('id: This is required. size: It must be one of ["s","m"].');
    expect(unknown).toContain('Did you mean "order"?');
  });

  it('show a throw as an error of that call alone', async () => {
    const agent = await deployAgent(server, {
      model: [callsAll(['broken'], ['fine']), 'One failed.'],
      functions: {
        broken: '() => { console.log("trying"); throw new Error("No such order") }',
        fine: '() => 1',
      },
    });
    const reply = await agent.say('Go');
    expect(reply.text).toBe('One failed.');
    expect(reply.frames.find(({ type }) => type === 'tool-output-error').errorText).toContain(
      'No such order',
    );
    expect(reply.frames.find(({ type }) => type === 'tool-output-available').output).toBe(1);
    expect(reply.operations('tool_result').find(({ error }) => error).logs).toEqual([
      expect.stringContaining('trying'),
    ]);
  });

  it("cannot read the server's environment or files", async () => {
    const path = `${server.dataDirectory}/owner-token`;
    const agent = await deployAgent(server, {
      model: [callsAll(['env'], ['read', { path }]), 'Done.'],
      functions: {
        env: '() => ({ ...process.env })',
        read: '({ path }) => require("node:fs").readFileSync(path, "utf8")',
      },
    });
    const reply = await agent.say('Go');
    expect(toolResults(agent.provider.requests[1])[0]).toBe('{}');
    expect(reply.operations('tool_result').find(({ toolName }) => toolName === 'read').error).toBeDefined();
    expect(reply.raw).not.toContain(server.ownerToken);
  });
});

describe('MCP tools', () => {
  it.each(['streamable_http', 'sse'] as const)('work with the reference server over %s', async (type) => {
    const everything = await startEverythingServer(type);
    onTestFinished(() => everything.close());
    const agent = await deployAgent(server, {
      model: [callsAll(['get-sum', { a: 2, b: 40 }], ['get-tiny-image']), 'It is 42.'],
      project: { tools: crm(everything.url, {}, { transport: { type } }) },
    });
    expect((await agent.say('Add')).text).toBe('It is 42.');
    const [sum, image] = toolResults(agent.provider.requests[1]);
    expect(sum).toContain('42');
    expect(image).not.toMatch(/[A-Za-z0-9+/]{100}/);
  });

  it('get stable, legal, unique names, and are called by their own', async () => {
    const long = `search_${'x'.repeat(60)}`;
    const github = await mcpServer({
      create_issue: says('on GitHub'),
      'repo.list': says('repos'),
      [long]: says('long'),
    });
    const linear = await mcpServer({ create_issue: says('on Linear') });
    const agent = await deployAgent(server, {
      model: (request) =>
        request.messages.at(-1).role === 'tool'
          ? 'Done.'
          : callsAll(...request.tools.map(({ name }) => [name])),
      mcp: { github: github.url, linear: linear.url },
    });
    await agent.say('Go');
    await agent.say('Again');
    expect(toolNames(agent)).toEqual([
      'github_create_issue',
      'repo_list',
      expect.stringMatching(/^search_x{48}_[0-9a-f]{8}$/),
      'linear_create_issue',
    ]);
    expect(agent.provider.requests[2].tools).toEqual(agent.provider.requests[0].tools);
    expect(toolResults(agent.provider.requests[1])).toEqual(['on GitHub', 'repos', 'long', 'on Linear']);
    expect(github.sessions.size).toBe(1);
  });

  it("are limited by the project's list and the sub-agent's selection", async () => {
    const { url, calls: received } = await mcpServer({ read: says('r'), write: says('w'), drop: says('d') });
    const agent = await deployAgent(server, {
      model: [calls('drop'), 'No.'],
      project: { tools: crm(url, {}, { activeTools: ['read', 'write'], prompt: 'Read before you write.' }) },
      subAgents: { main: { canUse: [{ toolId: 'crm', toolSelection: ['read', 'drop', 'writ'] }] } },
    });
    const reply = await agent.say('Go');
    expect(toolNames(agent)).toEqual(['read']);
    expect(received).toEqual([]);
    expect(reply.warnings).toEqual([expect.stringContaining('has no tool "writ". Did you mean "write"?')]);
    expect(agent.provider.requests[0].system).toContain('Read before you write.');
  });

  it('keep working when another server is down, and the user and model are told which', async () => {
    const up = await mcpServer({ ping: says('pong') });
    const refusing = await mcpServer({}, { intercept: (_, response) => !!response.writeHead(401).end() });
    const agent = await deployAgent(server, {
      model: [calls('ping'), 'Pong.'],
      mcp: { wiki: refusing.url, up: up.url },
    });
    const reply = await agent.say('Go');
    expect(reply.text).toBe('Pong.');
    expect(reply.warnings).toEqual([expect.stringMatching(/wiki.*401/s)]);
    expect(agent.provider.requests[0].system).toContain('wiki');
  });

  describe('with credentials and headers', () => {
    const credential = (key) => ({
      token: { id: 'token', type: 'memory', credentialStoreId: 'memory-default', retrievalParams: { key } },
    });
    const headersSchema = { type: 'object', properties: { 'x-user-id': { type: 'string' } } };

    it("send the secret and each user's own headers", async () => {
      const mcp = await mcpServer({ who: { run: (_, extra) => JSON.stringify(extra.requestInfo.headers) } });
      const agent = await deployAgent(server, {
        model: [calls('who'), 'A.', calls('who'), 'B.'],
        agent: { contextConfig: { id: 'context', headersSchema } },
        project: {
          tools: crm(mcp.url, {
            credentialReferenceId: 'token',
            headers: { 'X-Team': 'all', 'x-app': 'tandem' },
          }),
          credentialReferences: credential('CRM_TOKEN'),
        },
        subAgents: {
          main: { canUse: [{ toolId: 'crm', headers: { 'x-team': 'of {{headers.x-user-id}}' } }] },
        },
      });
      for (const user of ['u1', 'u2']) {
        const reply = await agent.say('Who?', {
          headers: { 'x-user-id': user },
          body: { conversationId: user },
        });
        expect(JSON.parse(toolResults(agent.provider.requests.at(-1))[0])).toMatchObject({
          authorization: 'Bearer [redacted]',
          'x-team': `of ${user}`,
          'x-app': 'tandem',
        });
        expect(mcp.requestHeaders.at(-1).authorization).toBe('Bearer crm-secret');
        expect(reply.warnings).toEqual([]);
      }
    });

    it.each([
      ['a variable that is not exposed', { credentialReferenceId: 'token' }, 'INKEEP_EXPOSED_ENV'],
      ['a template of one', { headers: { 'x-key': '{{$env.PRIVATE_TOKEN}}' } }, 'INKEEP_EXPOSED_ENV'],
      [
        'a header that was not sent',
        { headers: { 'x-user': '{{headers.x-user-id}}' } },
        '{{headers.x-user-id}}',
      ],
    ])('do not connect with %s', async (_, settings, hint) => {
      const mcp = await mcpServer({ who: says('me') });
      const agent = await deployAgent(server, {
        model: ['I cannot reach it.'],
        project: { tools: crm(mcp.url, settings), credentialReferences: credential('PRIVATE_TOKEN') },
      });
      expect((await agent.say('Who?')).warnings).toEqual([expect.stringContaining(hint)]);
      expect(mcp.requestHeaders).toEqual([]);
    });
  });
});
