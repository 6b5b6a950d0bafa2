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
  readReply,
  startTestServer,
  toolResults,
} from '../../testing/index.ts';

const env = {
  INKEEP_ENCRYPTION_KEY: 'k'.repeat(32),
  INKEEP_EXPOSED_ENV: 'BANK_KEY',
  BANK_KEY: 'bank-secret-value',
};
const server = await startTestServer(env);
const sql = postgres(server.databaseUrl);
afterAll(() => Promise.all([server.close(), sql.end()]));

async function startReplica(more = {}) {
  const replica = await startTestServer({ ...env, DATABASE_URL: server.databaseUrl, ...more });
  onTestFinished(() => replica.close());
  return replica;
}

const canUse = [{ toolId: 'bank', toolPolicies: { refund: { needsApproval: true } } }];

async function deploy({
  model,
  subAgents = { main: { canUse } },
  executionMode = 'durable',
  tools,
  ...more
}) {
  const bank = await startMcpServer({
    tools: {
      refund: { run: (args) => `refunded ${Object.values(args)}` },
      balance: { run: () => '9' },
      ...tools,
    },
  });
  onTestFinished(() => bank.close());
  const agent = await deployAgent(server, {
    model,
    subAgents,
    mcp: { bank: bank.url },
    agent: { executionMode },
    ...more,
  });
  const get = async (path) =>
    (
      await server.request('GET', `/run/v1/conversations/${agent.conversationId}${path}`, undefined, {
        token: agent.key,
      })
    ).body;
  const sendDecisions = (decisions, { body, ...options } = {}) => {
    const parts = decisions.map(([toolCallId, approved, reason]) => ({
      type: 'tool-refund',
      toolCallId,
      state: 'approval-responded',
      approval: { id: `aitxt-${toolCallId}`, approved, reason },
    }));
    return agent.send('', { ...options, body: { messages: [{ role: 'assistant', parts }], ...body } });
  };
  async function pending() {
    await expect
      .poll(async () => (await get('/pending-approvals')).hasPending, { timeout: 30_000 })
      .toBe(true);
    return (await get('/pending-approvals')).approvals;
  }
  return {
    agent,
    bank,
    get,
    pending,
    sendDecisions,
    decide: async (...request) => readReply(await sendDecisions(...request)),
  };
}

const askedIds = (reply) =>
  reply.frames.filter(({ type }) => type === 'tool-approval-request').map(({ toolCallId }) => toolCallId);
const types = (reply) => reply.frames.map(({ type }) => type);
const refund = calls('refund', { order: 'A7' });

describe('in durable mode', () => {
  it('a call waits, and any replica carries on once it is approved, running it once', async () => {
    const first = await startReplica();
    const { agent, bank, decide, get } = await deploy({ model: [refund, 'Refunded.'] });
    const asked = await agent.say('Refund A7', { server: first });
    expect(asked.frames.at(-1)).toMatchObject({ type: 'finish', finishReason: 'tool-calls' });
    expect((await get('')).data.messages[1].parts).toMatchObject([
      { type: 'tool-refund', state: 'approval-requested' },
    ]);
    expect(bank.calls).toEqual([]);
    await first.close();

    const targets = [server, await startReplica()];
    const replies = await Promise.all(
      targets.map((target) => decide([[askedIds(asked)[0], true]], { server: target })),
    );
    for (const reply of replies) {
      expect(reply.text).toBe('Refunded.');
      expect(reply.frames[0]).toEqual(asked.frames[0]);
      expect(types(reply)).not.toContain('tool-input-start');
    }
    expect(bank.calls).toHaveLength(1);
    expect(await get('/pending-approvals')).toEqual({ hasPending: false, approvals: [] });
  });

  it('two calls of one tool each get their own decision, and others of the step run meanwhile', async () => {
    const { agent, bank, decide } = await deploy({
      model: [callsAll(['refund', { order: 'A' }], ['balance'], ['refund', { order: 'B' }]), 'One refunded.'],
    });
    const asked = await agent.say('Go');
    const idOf = (order) => asked.frames.find(({ input }) => input?.order === order).toolCallId;
    expect(askedIds(asked).sort()).toEqual([idOf('A'), idOf('B')].sort());
    expect(bank.calls.map(({ name }) => name)).toEqual(['balance']);

    const partly = await decide([[idOf('B'), true]]);
    expect(partly.frames.at(-1).finishReason).toBe('tool-calls');
    const rest = await decide([
      [idOf('B'), false],
      [idOf('A'), false, 'Too old.'],
    ]);
    expect(rest.text).toBe('One refunded.');
    expect(rest.frames).toContainEqual({ type: 'tool-output-denied', toolCallId: idOf('A') });
    expect(toolResults(agent.provider.requests[1])).toEqual([
      expect.stringMatching(/not approved.*Too old\./),
      '9',
      'refunded B',
    ]);
    expect(bank.calls).toHaveLength(2);
  });

  it('a request surfaces from any depth, and the delegate resumes at that call', async () => {
    const { agent, bank, decide, pending } = await deploy({
      model: bySubAgent({
        lead: [calls('delegate_to_middle', { message: 'Go' }), 'All done.'],
        middle: [calls('delegate_to_clerk', { message: 'Go' }), 'Clerk done.'],
        clerk: [calls('balance'), refund, 'Refunded.'],
      }),
      subAgents: {
        lead: { canDelegateTo: ['middle'] },
        middle: { canDelegateTo: ['clerk'] },
        clerk: { canUse },
      },
    });
    const [id] = askedIds(await agent.say('Go'));
    expect(await pending()).toMatchObject([{ toolCallId: id, args: { order: 'A7' }, isDelegated: true }]);
    const reply = await decide([[id, true]]);
    expect(reply.text).toBe('All done.');
    expect(reply.operations('delegation_returned')).toHaveLength(2);
    expect(bank.calls.map(({ name }) => name)).toEqual(['balance', 'refund']);
    expect(agent.provider.requests).toHaveLength(7);
  });

  it('a new message records the call as not approved, and a late approval runs nothing', async () => {
    const { agent, bank, sendDecisions } = await deploy({ model: [refund, 'As you wish.'] });
    const [id] = askedIds(await agent.say('Refund A7'));
    expect((await agent.say('Never mind')).text).toBe('As you wish.');
    expect(toolResults(agent.provider.requests[1])).toEqual([
      expect.stringContaining('sent a new message instead'),
    ]);
    const late = await sendDecisions([[id, true]], { body: { stream: false } });
    expect((await late.json()).results).toMatchObject([{ approved: false, alreadyProcessed: true }]);
    expect(bank.calls).toEqual([]);
  });

  it('a cancel ends the wait', async () => {
    const { agent, get } = await deploy({ model: [refund] });
    await agent.say('Refund A7');
    await server.request(
      'POST',
      `/run/v1/conversations/${agent.conversationId}/cancel`,
      {},
      { token: agent.key },
    );
    expect((await get('')).data.messages[1]).toMatchObject({
      parts: [{ state: 'output-denied' }],
      error: { code: 'cancelled' },
    });
  });

  it('a cancel at another replica ends a run that begins to wait before it has heard of it', async () => {
    const [asked, cancelled] = [gate(), gate()];
    const { agent, get } = await deploy({
      model() {
        asked.open();
        return cancelled.opened.then(() => refund);
      },
    });
    const running = await agent.send('Go', { server: await startReplica({ AGENTS_RUN_LEASE_MS: '600000' }) });
    await asked.opened;
    await server.request(
      'POST',
      `/run/v1/conversations/${agent.conversationId}/cancel`,
      {},
      { token: agent.key },
    );
    cancelled.open();
    await running.text();
    await expect.poll(async () => (await get('')).data.status, { timeout: 30_000 }).toBe('cancelled');
  });

  it('a delegate that loses the database as it asks is carried on, and does not fail', async () => {
    await sql.unsafe(`
      create sequence attempts;
      create function fail_once() returns trigger language plpgsql as $$ begin
        if nextval('attempts') = 1 then raise admin_shutdown; end if;
        return new;
      end $$;
      create trigger fail_once before insert on runtime.approvals for each row execute function fail_once()`);
    const { agent } = await deploy({
      model: bySubAgent({ lead: [calls('delegate_to_clerk', { message: 'Go' })], clerk: [refund] }),
      subAgents: { lead: { canDelegateTo: ['clerk'] }, clerk: { canUse } },
    });
    expect(askedIds(await agent.say('Go'))).toHaveLength(1);
  });

  it("a hook's question keeps what hooks injected encrypted, and they do not run again", async () => {
    const { agent, bank, decide } = await deploy({
      model: [calls('balance'), 'Done.'],
      project: hookFields({
        ask: ['before-args', '() => ({ action: "ask", reason: "It is a lot." })'],
        inject: [
          'before-args',
          '() => ({ action: "proceed", args: { pin: ["injected", "pin"].join("-") } })',
        ],
      }),
    });
    const asked = await agent.say('Go');
    expect(asked.frames.find(({ type }) => type === 'tool-approval-request').reason).toBe('It is a lot.');
    const reply = await decide([[askedIds(asked)[0], true]]);
    expect(bank.calls).toEqual([{ name: 'balance', args: { pin: 'injected-pin' } }]);
    expect(reply.operations('hook')).toEqual([]);
    expect(asked.raw + reply.raw + JSON.stringify(await sql`select * from runtime.events`)).not.toContain(
      'injected-pin',
    );
  });

  it('a hook can ask about a transfer', async () => {
    const { agent, decide } = await deploy({
      model: bySubAgent({ main: [calls('transfer_to_human')], human: ['Here.'] }),
      subAgents: { main: { canTransferTo: ['human'] }, human: {} },
      project: hookFields({ ask: ['before-args', '() => ({ action: "ask" })'] }),
    });
    const asked = await agent.say('Go');
    expect(types(asked)).toContain('tool-input-available');
    expect((await decide([[askedIds(asked)[0], true]])).text).toBe('Here.');
  });

  it('a decision must name a conversation of its agent, and a call that asked', async () => {
    const { agent, decide } = await deploy({ model: [refund] });
    const [id] = askedIds(await agent.say('Go'));
    const stranger = await deployAgent(server, { model: [] });
    expect((await decide([[id, true]], { body: { conversationId: undefined } })).status).toBe(400);
    expect((await decide([[id, 'yes']])).status).toBe(400);
    expect(
      (await decide([[id, true]], { headers: { authorization: `Bearer ${stranger.key}` } })).status,
    ).toBe(404);
    expect(
      (
        await decide([
          [id, true],
          ['other', true],
        ])
      ).status,
    ).toBe(404);
    expect(await sql`select approved from runtime.approvals where tool_call_id = ${id}`).toMatchObject([
      { approved: null },
    ]);
  });
});

describe('in classic mode', () => {
  it.each(['the same process', 'another replica'])(
    'the first stream carries on after a decision in %s',
    async (place) => {
      const target = place === 'the same process' ? server : await startReplica();
      const { agent, pending, sendDecisions } = await deploy({
        model: [refund, { text: ['Re', 'funded.'], pauseMs: 300 }],
        executionMode: 'classic',
      });
      const running = await agent.send('Refund A7');
      const [{ toolCallId }] = await pending();
      const receipt = await sendDecisions([[toolCallId, true]], { server: target });
      expect(await receipt.json()).toMatchObject({
        success: true,
        results: [{ toolCallId, approved: true, alreadyProcessed: false }],
      });

      const reply = await readReply(running);
      expect(reply.text).toBe('Refunded.');
      expect(types(reply).filter((type) => /^(tool-(approval|output)|finish$)/.test(type))).toEqual([
        'tool-approval-request',
        'tool-approval-response',
        'tool-output-available',
        'finish',
      ]);
    },
  );

  it('a decision that comes while the run is busy is taken up afterwards', async () => {
    const released = gate();
    const { agent, pending, sendDecisions } = await deploy({
      model: [callsAll(['refund'], ['slow']), 'Done.'],
      tools: { slow: { run: () => released.opened.then(() => 'slow') } },
      executionMode: 'classic',
    });
    const running = await agent.send('Go');
    const receipt = await sendDecisions([[(await pending())[0].toolCallId, true]]);
    expect((await receipt.json()).results[0].deferred).toBe(true);
    released.open();
    expect((await readReply(running)).text).toBe('Done.');
  });

  it('a call that nobody decides on in time is denied', async () => {
    const hasty = await startReplica({ AGENTS_APPROVAL_WAIT_MS: '200' });
    const { agent, bank } = await deploy({ model: [refund, 'Nobody answered.'], executionMode: 'classic' });
    expect((await agent.say('Go', { server: hasty })).text).toBe('Nobody answered.');
    expect(bank.calls).toEqual([]);
  });

  it('an OpenAI client is told what waits instead of being kept waiting', async () => {
    const { agent } = await deploy({ model: [refund], executionMode: 'classic' });
    const request = { messages: [{ role: 'user', content: 'Go' }] };
    const { body } = await server.request('POST', '/run/v1/chat/completions', request, { token: agent.key });
    expect(body).toMatchObject({
      choices: [{ message: { content: 'Waiting for approval to run refund.' }, finish_reason: 'stop' }],
      pending_approvals: [{ toolName: 'refund', input: { order: 'A7' } }],
    });
  });
});
