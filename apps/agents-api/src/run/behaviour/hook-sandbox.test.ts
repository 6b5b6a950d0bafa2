import { randomUUID } from 'node:crypto';
import { startMcpServer } from '@tandem/agents-runtime/testing';
import { startRegistry } from '@tandem/agents-runtime/testing/npm-registry';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { credentialIn } from '../../testing/credentials.ts';
import { calls, deployAgent, startTestServer, toolResults } from '../../testing/index.ts';

const server = await startTestServer({ INKEEP_EXPOSED_ENV: 'CRM_*', CRM_TOKEN: 'crm-secret' });
afterAll(() => server.close());

/** Calls `echo` with the user's message, and answers with the result. */
function relay(request) {
  const last = request.messages.at(-1);
  return last.role === 'tool' ? last.text : calls('echo', { text: last.text });
}

function deploy(executeCode, { hook = {}, definition = {}, project = {}, on = server } = {}) {
  const named = { id: 'policy', name: 'Policy' };
  const inputSchema = { type: 'object', properties: { text: { type: 'string' } } };
  return deployAgent(on, {
    model: relay,
    functions: { echo: { executeCode: '({ text }) => text', inputSchema } },
    subAgents: { main: { canUse: [{ toolId: 'echo' }] } },
    project: {
      hookDefinitions: { policy: { ...named, executeCode, ...definition } },
      hooks: {
        policy: {
          ...named,
          hookDefinitionId: 'policy',
          scope: 'project',
          hookPoint: 'after-result',
          ...hook,
        },
      },
      ...project,
    },
  });
}
const elsewhere = () => ({ body: { conversationId: randomUUID() } });

async function mcpServer(tools, fields = {}) {
  const started = await startMcpServer({ tools });
  onTestFinished(() => started.close());
  const config = { type: 'mcp', mcp: { server: { url: started.url } } };
  return { started, tools: { crm: { id: 'crm', name: 'CRM', config, ...fields } } };
}

describe('a hook that fails', () => {
  const faults = [
    ['loops for ever', 'for (;;);', { timeout: 2000 }, 'did not finish within 2000 ms'],
    [
      'exhausts its memory',
      'for (const kept = []; ; ) kept.push(new Array(100_000).fill(1));',
      { memoryMb: 32 },
      'used more than 32 MB',
    ],
    ['throws', 'throw new Error("Out of order.");', {}, 'Out of order.'],
    ['returns nonsense', 'return 42;', {}, 'is not an object'],
  ] as const;
  const failingOn = (fault) => `({ result }) => {
    if (result !== 'bad') return { action: 'proceed', result: 'checked ' + result };
    ${fault}
  }`;

  describe.each(faults)('as it %s', (_name, fault, sandboxConfig, cause) => {
    it.each(['proceed', 'abort'])('follows onError: %s, and harms no other turn', async (onError) => {
      const agent = await deploy(failingOn(fault), { hook: { onError, sandboxConfig } });
      const [failed, other] = await Promise.all([agent.say('bad'), agent.say('good', elsewhere())]);
      expect(failed.error).toBeUndefined();
      if (onError === 'abort') expect(failed.text).toContain(cause);
      else expect(failed.text).toBe('bad');
      expect(other.text).toBe('checked good');
      expect((await agent.say('again')).text).toBe('checked again');
    });
  });

  it('does not hold up another conversation of its project while it spins', async () => {
    const { started, tools } = await mcpServer({ begin: { run: () => '' } });
    const code = `async ({ result, mcp }) => {
      if (result === 'good') return { action: 'proceed', result: 'checked' };
      await mcp.callTool('begin');
      for (;;);
    }`;
    const agent = await deploy(code, { hook: { sandboxConfig: { timeout: 600_000 } }, project: { tools } });
    const spinning = agent.say('bad');
    await expect.poll(() => started.calls.length, { timeout: 20_000 }).toBe(1);
    expect((await agent.say('good', elsewhere())).text).toBe('checked');
    const cancel = `/run/v1/conversations/${agent.conversationId}/cancel`;
    await server.request('POST', cancel, {}, { token: agent.key });
    expect((await spinning).raw).toContain('cancelled');
  });
});

describe('inside a hook', () => {
  const credentialReferences = credentialIn('crm', 'CRM_TOKEN');

  it('artifacts last for their conversation, and hold no secret', async () => {
    const code = `async ({ result, artifacts, credentials }) => {
      const before = await artifacts.read('report');
      if (!before) await artifacts.write('report', await credentials.get('crm'), 'text/markdown');
      const { mimeType, size } = await artifacts.append('report', ' ' + result);
      return { action: 'proceed', result: [mimeType, size, await artifacts.read('report')].join() };
    }`;
    const agent = await deploy(code, { project: { credentialReferences } });
    await agent.say('one');
    expect((await agent.say('two')).text).toBe('text/markdown,18,[redacted] one two');
    expect((await agent.say('new', elsewhere())).text).toBe('text/markdown,14,[redacted] new');
  });

  it("MCP servers that the agent does not use are reached with the project's credentials", async () => {
    const { started, tools } = await mcpServer(
      { status: { run: ({ id }) => `${id} is active` } },
      { credentialReferenceId: 'crm', headers: { 'x-conversation': '{{$conversation.id}}' } },
    );
    const code = `async ({ result, mcp }) =>
      result === 'skip' ? undefined : { action: 'proceed', result: await mcp.callTool('status', { id: result }) }`;
    const agent = await deploy(code, { project: { tools, credentialReferences } });
    await agent.say('skip');
    expect(started.requestHeaders).toEqual([]);
    await agent.say('A7');
    expect(toolResults(agent.provider.requests.at(-1)).at(-1)).toBe('A7 is active');
    expect(started.requestHeaders.at(-1)).toMatchObject({
      authorization: 'Bearer crm-secret',
      'x-conversation': agent.conversationId,
    });
  });

  it('a missing credential is an error that says so', async () => {
    const agent = await deploy('({ credentials }) => credentials.get("crm")', { hook: { onError: 'abort' } });
    expect((await agent.say('Go')).text).toContain('The project has no credential "crm".');
  });

  it('npm dependencies are installed and loaded', async () => {
    const registry = await startRegistry();
    registry.publish('shout', 'module.exports = (text) => text.toUpperCase()');
    const own = await startTestServer(registry.options.env);
    onTestFinished(() => own.close());
    const agent = await deploy(`({ result }) => ({ action: 'proceed', result: require('shout')(result) })`, {
      definition: { dependencies: { shout: '1.0.0' } },
      on: own,
    });
    expect((await agent.say('hello')).text).toBe('HELLO');
  }, 60_000);
});
