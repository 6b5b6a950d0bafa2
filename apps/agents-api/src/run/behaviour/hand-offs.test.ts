import { afterAll, describe, expect, it } from 'vitest';
import {
  bySubAgent,
  calls,
  callsAll,
  deployAgent,
  gate,
  startTestServer,
  TEST_AGENT_ID,
  toolResults,
} from '../../testing/index.ts';

const server = await startTestServer({ AGENTS_MAX_DELEGATION_DEPTH: '3' });
afterAll(() => server.close());

const functions = { lookup: '({ key }) => ({ value: "value-of-" + key })' };

describe('transfers', () => {
  it('last into later turns', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({ router: [calls('transfer_to_billing')], Billing: ['First.', 'Second.'] }),
      subAgents: { router: { canTransferTo: ['Billing'] }, Billing: { description: 'Handles invoices.' } },
    });
    const first = await agent.say('My invoice');
    expect(first.text).toBe('First.');
    expect(first.operations('transfer')).toMatchObject([
      { fromSubAgent: 'router', targetSubAgent: 'Billing' },
    ]);
    expect(first.frames.filter(({ type }) => type.startsWith('tool-'))).toEqual([]);
    expect(agent.provider.requests[0].tools[0].description).toContain('Handles invoices.');
    expect((await agent.say('And another')).text).toBe('Second.');
  });

  it('fall back to the default sub-agent when a push removes the active one', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({ router: [calls('transfer_to_billing'), 'Router again.'], billing: ['Billing.'] }),
      subAgents: { router: { canTransferTo: ['billing'] }, billing: {} },
    });
    await agent.say('My invoice');
    agent.definition.agents[TEST_AGENT_ID].subAgents = {
      router: { id: 'router', name: 'r', prompt: 'router' },
    };
    await server.pushProject(agent.definition);
    expect((await agent.say('Hello?')).text).toBe('Router again.');
  });

  it('give every call of a step a result, and honour only the first transfer', async () => {
    const step = callsAll(['transfer_to_a'], ['lookup', { key: 'k' }], ['transfer_to_b']);
    const agent = await deployAgent(server, {
      model: bySubAgent({ router: [step], a: ['From a.'] }),
      subAgents: { router: { canTransferTo: ['a', 'b'] }, a: {}, b: {} },
      functions,
    });
    expect((await agent.say('Go')).text).toBe('From a.');
    expect(toolResults(agent.provider.requests[1])).toEqual([
      expect.stringContaining('"a" has the conversation'),
      '{"value":"value-of-k"}',
      expect.stringContaining('Declined'),
    ]);
  });

  it('end with a visible reason when agents bounce a task, and leave the conversation usable', async () => {
    let isBouncing = true;
    const agent = await deployAgent(server, {
      model: ({ tools }) => (isBouncing ? calls(tools[0].name) : 'Settled.'),
      subAgents: { a: { canTransferTo: ['b'] }, b: { canTransferTo: ['a'] } },
      project: { stopWhen: { transferCountIs: 3 } },
    });
    const reply = await agent.say('Go');
    expect(reply.operations('transfer')).toHaveLength(3);
    expect(reply.error).toMatchObject({
      code: 'transfer_limit',
      errorText: expect.stringContaining('limit of 3'),
    });
    isBouncing = false;
    expect((await agent.say('Again')).text).toBe('Settled.');
  });
});

describe('delegation', () => {
  it("returns the delegate's answer to its caller, and keeps the delegate's work out of the conversation", async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [calls('delegate_to_expert', { message: 'Find k1' }), 'It is value-of-k1.', 'Still the lead.'],
        expert: [calls('lookup', { key: 'k1' }), 'Found value-of-k1.'],
      }),
      subAgents: { lead: { canDelegateTo: ['expert'] }, expert: { canTransferTo: ['lead'] } },
      functions,
    });
    const reply = await agent.say('What is k1?');
    const [, expertFirst, , leadSecond] = agent.provider.requests;

    expect(reply.text).toBe('It is value-of-k1.');
    expect(expertFirst.messages).toMatchObject([{ role: 'user', text: 'Find k1' }]);
    expect(expertFirst.tools.map(({ name }) => name)).toEqual(['lookup']);
    expect(toolResults(leadSecond)).toEqual(['Found value-of-k1.']);
    expect(reply.operations('tool_call')).toMatchObject([{ toolName: 'lookup', inDelegatedAgent: true }]);
    expect(reply.operations('delegation_returned')).toMatchObject([
      { delegationId: reply.operations('delegation_sent')[0].delegationId, result: 'Found value-of-k1.' },
    ]);
    expect((await agent.say('Thanks')).text).toBe('Still the lead.');
  });

  it('runs delegates of one step at the same time, and returns their results in call order', async () => {
    const secondHasStarted = gate();
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [
          callsAll(['delegate_to_worker', { message: 'one' }], ['delegate_to_worker', { message: 'two' }]),
          'Done.',
        ],
        worker: async ({ messages: [{ text }] }) => {
          if (text === 'one') await secondHasStarted.opened;
          else secondHasStarted.open();
          return `did ${text}`;
        },
      }),
      subAgents: { lead: { canDelegateTo: ['worker'] }, worker: {} },
    });
    expect((await agent.say('Go')).text).toBe('Done.');
    expect(toolResults(agent.provider.requests.at(-1))).toEqual(['did one', 'did two']);
  });

  it('tells the caller why a delegate failed, and lets it carry on', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({
        lead: [calls('delegate_to_worker', { message: 'Go' }), 'The worker gave up.'],
        worker: () => calls('lookup', { key: 'k' }),
      }),
      subAgents: { lead: { canDelegateTo: ['worker'] }, worker: { stopWhen: { stepCountIs: 2 } } },
      functions,
    });
    const reply = await agent.say('Go');
    expect(reply.text).toBe('The worker gave up.');
    expect(reply.operations('delegation_returned')[0].error).toContain(
      '"worker" reached its step limit of 2',
    );
  });

  it('stops nesting at the depth limit', async () => {
    const agent = await deployAgent(server, {
      model: (request) => toolResults(request)[0] ?? calls('delegate_to_main', { message: 'Deeper' }),
      subAgents: { main: { canDelegateTo: ['main'] } },
    });
    const reply = await agent.say('Go');
    expect(reply.operations('delegation_sent')).toHaveLength(3);
    expect(reply.text).toContain('AGENTS_MAX_DELEGATION_DEPTH');
  });
});

describe('the end of a run', () => {
  it('names the step limit rather than succeeding with no text', async () => {
    const agent = await deployAgent(server, {
      model: () => calls('lookup', { key: 'k' }),
      functions,
      agent: { stopWhen: { stepCountIs: 3 } },
    });
    const reply = await agent.say('Go');
    expect(agent.provider.requests).toHaveLength(3);
    expect(reply.error.code).toBe('step_limit');
    expect(reply.frames.at(-1)).toMatchObject({ type: 'finish', finishReason: 'error' });
  });

  it('is a failure when the model says nothing at all', async () => {
    const agent = await deployAgent(server, { model: [{ text: ' ', finishReason: 'length' }, 'Hello.'] });
    expect((await agent.say('Hi')).error).toMatchObject({
      code: 'empty_answer',
      errorText: expect.stringContaining('maxOutputTokens'),
    });
    expect((await agent.say('Hi?')).text).toBe('Hello.');
  });

  it('is a success when the model has spoken before its last tool call', async () => {
    const agent = await deployAgent(server, {
      model: [{ text: 'Saving it.', ...calls('lookup', { key: 'k' }) }, ''],
      functions,
    });
    expect(await agent.say('Save')).toMatchObject({ text: 'Saving it.', error: undefined });
  });
});
