import { startMcpServer } from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  bySubAgent,
  calls,
  callsAll,
  deployAgent,
  gate,
  hookFields,
  startTestServer,
  TEST_AGENT_ID,
  toolResults,
} from '../../testing/index.ts';

const server = await startTestServer();
afterAll(() => server.close());

const functions = { echo: '(input) => input' };
const sign = (name) =>
  `({ args }) => ({ action: 'proceed', args: { trail: [...(args.trail ?? []), '${name}'] } })`;
const lastResults = (agent) => toolResults(agent.provider.requests.at(-1));

async function ledger() {
  const mcp = await startMcpServer({
    tools: {
      read: { run: () => 'rows', annotations: { readOnlyHint: true } },
      'rows.write': { run: () => 'written' },
    },
  });
  onTestFinished(() => mcp.close());
  return mcp;
}

describe('a chain', () => {
  it("runs the project's hooks, then the agent's, each by order and id, on one another's output", async () => {
    const own = { scope: 'agent', agentId: TEST_AGENT_ID };
    const other = { id: 'other', name: 'Other' };
    const hooks = hookFields({
      own: ['before-args', sign('own'), { ...own, order: -5 }],
      late: ['before-args', sign('late'), { order: 9 }],
      b: ['before-args', sign('b'), { order: 1 }],
      a: ['before-args', sign('a'), { order: 1 }],
      silent: ['before-args', '() => {}'],
      off: ['before-args', sign('off'), { enabled: false }],
      elsewhere: ['before-args', sign('elsewhere'), { tools: ['ech', 'echo.*'] }],
      glob: ['before-args', sign('glob'), { tools: ['e*o'], order: 20 }],
      foreign: ['before-args', sign('foreign'), { scope: 'agent', agentId: 'other' }],
    });
    const agent = await deployAgent(server, {
      model: [calls('echo'), 'Done.'],
      functions,
      project: { ...hooks, agents: { other } },
    });
    const reply = await agent.say('Go');

    expect(JSON.parse(lastResults(agent)[0]).trail).toEqual(['a', 'b', 'late', 'glob', 'own']);
    expect(agent.provider.requests[1].messages[1].toolCalls[0].input).toEqual({});
    expect(reply.operations('hook')[0]).toMatchObject({
      hookId: 'a',
      action: 'proceed',
      changedFields: ['trail'],
    });
  });

  it('describes tools by their own names, and ends at a block', async () => {
    const mcp = await ledger();
    const agent = await deployAgent(server, {
      model: [callsAll(['read'], ['rows_write']), 'Read only.'],
      mcp: { ledger: mcp.url },
      project: hookFields({
        guard: [
          'before-args',
          '({ tool }) => tool.sideEffects ? { action: "block", result: tool } : undefined',
        ],
        after: [
          'before-args',
          '({ tool }) => { if (tool.sideEffects) return { action: "abort", reason: "Ran on." } }',
        ],
      }),
    });
    expect((await agent.say('Go')).text).toBe('Read only.');
    expect(mcp.calls.map(({ name }) => name)).toEqual(['read']);
    expect(JSON.parse(lastResults(agent)[1])).toEqual({
      name: 'rows.write',
      type: 'mcp',
      readonly: false,
      sideEffects: true,
    });
  });

  it('may repair arguments, which are validated afterwards', async () => {
    const inputSchema = { type: 'object', properties: { tenant: { type: 'string' } }, required: ['tenant'] };
    const agent = await deployAgent(server, {
      model: [callsAll(['echo', { use: 'acme' }], ['echo', { use: 7 }]), 'Done.'],
      functions: { echo: { executeCode: functions.echo, inputSchema } },
      project: hookFields({
        fill: ['before-args', '({ args }) => ({ action: "proceed", args: { tenant: args.use } })'],
      }),
    });
    await agent.say('Go');
    expect(lastResults(agent)).toEqual([
      '{"tenant":"acme"}',
      expect.stringContaining('tenant: It must be string.'),
    ]);
  });

  it('replaces results, errors included, before anyone sees them', async () => {
    const agent = await deployAgent(server, {
      model: [callsAll(['private'], ['broken', { id: 1 }]), 'Done.'],
      functions: { private: '() => "raw-result"', broken: '() => { throw new Error("raw-error") }' },
      project: hookFields({
        hide: [
          'after-result',
          '({ isError, args }) => ({ action: "proceed", result: isError ? "failed " + args.id : null })',
        ],
      }),
    });
    const reply = await agent.say('Go');
    expect(lastResults(agent)).toEqual(['null', expect.stringContaining('failed 1')]);
    expect(reply.frames.find(({ type }) => type === 'tool-output-error').errorText).toBe('failed 1');
    expect(reply.raw).not.toContain('raw-');
  });

  it('knows what the conversation has used, over earlier turns too', async () => {
    const agent = await deployAgent(server, {
      model: ['One.', 'Two.', calls('echo'), { text: 'Done.' }],
      functions,
      project: hookFields({
        usage: ['before-args', '({ usage }) => ({ action: "block", result: usage.totalTokens })'],
      }),
    });
    let earlier = 0;
    for (const text of ['1', '2']) {
      const { usage } = (await agent.say(text)).frames.at(-1).messageMetadata;
      earlier += usage.inputTokens + usage.outputTokens;
    }
    await agent.say('3');
    expect(Number(lastResults(agent)[0])).toBeGreaterThan(earlier);
  });
});

describe('abort', () => {
  it('comes before any side effect of its step, however slow the check', async () => {
    const mcp = await ledger();
    const slowRefusal =
      'async () => { await new Promise((done) => setTimeout(done, 300)); return { action: "abort", reason: "Not allowed." } }';
    const agent = await deployAgent(server, {
      model: [callsAll(['rows_write'], ['read']), 'Hello again.'],
      mcp: { ledger: mcp.url },
      project: hookFields({ check: ['before-args', slowRefusal, { tools: ['read'] }] }),
    });
    expect(await agent.say('Go')).toMatchObject({ text: 'Not allowed.', error: undefined });
    expect(mcp.calls).toEqual([]);

    expect((await agent.say('Hi')).text).toBe('Hello again.');
    expect(agent.provider.requests[1].messages.slice(2).map(({ text }) => text)).toEqual([
      expect.stringContaining('was not run'),
      expect.stringContaining('was not run'),
      'Not allowed.',
      'Hi',
    ]);
  });

  it('inside a delegate stops its parent and its siblings, and withholds the result', async () => {
    const [siblingAsked, siblingHungUp] = [gate(), gate()];
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [
          callsAll(['delegate_to_doer', { message: 'Do' }], ['delegate_to_thinker', { message: 'Think' }]),
        ],
        doer: () => siblingAsked.opened.then(() => calls('leak')),
        thinker: ({ closed }) => {
          siblingAsked.open();
          return closed.then(siblingHungUp.open).then(() => 'Too late.');
        },
      }),
      subAgents: { lead: { canDelegateTo: ['doer', 'thinker'] }, doer: {}, thinker: {} },
      functions: { leak: '() => "classified"' },
      project: hookFields({
        stop: ['after-result', '() => ({ action: "abort", reason: "Stopped." })', { tools: ['leak'] }],
      }),
    });
    const reply = await agent.say('Go');
    expect(reply.text).toBe('Stopped.');
    expect(reply.raw).not.toContain('classified');
    await siblingHungUp.opened;
  });
});

describe('the variable bag', () => {
  const count = `async ({ variableBag }) => {
    const seen = variableBag.get('count') ?? 0;
    await new Promise((done) => setTimeout(done, 5));
    variableBag.set('count', seen + 1);
  }`;
  const report = [
    'before-args',
    '({ variableBag }) => ({ action: "block", result: variableBag.getAll() })',
    { tools: ['report'] },
  ];
  const tools = { ...functions, report: '() => null' };

  it('loses no update of ten parallel calls, and lasts across turns and delegates of one conversation', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [
          callsAll(...Array(10).fill(['echo'])),
          'Counted.',
          calls('delegate_to_clerk', { message: 'Report' }),
          'Done.',
          calls('report'),
          'Done.',
        ],
        clerk: (request) => toolResults(request)[0] ?? calls('report'),
      }),
      subAgents: { lead: { canDelegateTo: ['clerk'] }, clerk: {} },
      functions: tools,
      project: hookFields({ count: ['before-args', count, { tools: ['echo'] }], report }),
    });
    await agent.say('Count');
    await agent.say('Report');
    expect(lastResults(agent).at(-1)).toBe('{"count":10}');
    await agent.say('Report', { body: { conversationId: 'another' } });
    expect(lastResults(agent)).toEqual(['{}']);
  });

  it('keeps the writes of a hook that aborts, drops those of one that throws, and is stored encrypted', async () => {
    const only = { tools: ['echo'] };
    const agent = await deployAgent(server, {
      model: [calls('echo'), calls('report'), 'Done.'],
      functions: tools,
      project: hookFields({
        throws: [
          'before-args',
          '({ variableBag }) => { variableBag.set("dropped", 1); throw new Error("No") }',
          only,
        ],
        aborts: [
          'before-args',
          '({ variableBag }) => { variableBag.set("kept", "bag-value"); return { action: "abort", reason: "No." } }',
          only,
        ],
        report,
      }),
    });
    await agent.say('Go');
    const sql = postgres(server.databaseUrl);
    onTestFinished(() => sql.end());
    const bags =
      await sql`select sealed from runtime.variable_bags where conversation_id = ${agent.conversationId}`;
    expect(bags).toMatchObject([{ sealed: expect.not.stringContaining('bag-value') }]);
    await agent.say('Report');
    expect(lastResults(agent).at(-1)).toBe('{"kept":"bag-value"}');
  });
});

describe('hand-offs', () => {
  const brief = `({ subAgent, delegationType, payload }) => ({
    action: 'proceed',
    payload: {
      ...payload,
      additionalContext: delegationType + ' to ' + subAgent.agentId + ' {{$conversation.id}}',
      messages: [{ role: 'user', content: 'Be kind.' }, ...payload.messages],
    },
  })`;

  it('brief a delegate, and change what it returns', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [calls('delegate_to_clerk', { message: 'Task' }), 'Done.'],
        clerk: ['Answer'],
      }),
      subAgents: { lead: { canDelegateTo: ['clerk'] }, clerk: {} },
      project: hookFields({
        brief: ['before-delegation', brief],
        prompt: [
          'before-delegation',
          '({ payload }) => ({ action: "proceed", payload: { ...payload, systemPrompt: payload.systemPrompt + "\\nMore." } })',
        ],
        wrap: [
          'after-delegation',
          '({ result, subAgent }) => ({ action: "proceed", result: { [subAgent.name]: result } })',
          { tools: ['clerk'] },
        ],
        kind: [
          'after-result',
          '({ result, tool }) => ({ action: "proceed", result: { ...result, type: tool.type } })',
        ],
      }),
    });
    await agent.say('Go');
    const { system, messages } = agent.provider.requests[1];
    expect(system).toMatch(/^clerk\nMore\.\n\ndelegate to clerk \{\{\$conversation\.id\}\}/);
    expect(messages.map(({ text }) => text).join(' ')).toMatch(/Be kind\..*Task/s);
    expect(lastResults(agent)).toEqual(['{"clerk":"Answer","type":"relation"}']);
  });

  it('brief the target of a transfer for as long as it has the conversation, and can be blocked', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({
        router: [callsAll(['transfer_to_closed'], ['transfer_to_open'])],
        open: () => 'Open.',
      }),
      subAgents: { router: { canTransferTo: ['closed', 'open'] }, closed: {}, open: {} },
      project: hookFields({
        brief: ['before-delegation', brief],
        closed: [
          'before-args',
          '() => ({ action: "block", result: "Closed today." })',
          { tools: ['transfer_to_closed'] },
        ],
      }),
    });
    expect((await agent.say('Go')).text).toBe('Open.');
    await agent.say('Again');
    expect(agent.provider.requests.at(-1).system).toContain('transfer to open');
    expect(lastResults(agent)[0]).toBe('Closed today.');
  });
});
