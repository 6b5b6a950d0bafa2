import { startFakeProvider } from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, gate, readReply, startTestServer, TEST_AGENT_ID } from '../../testing/index.ts';

const server = await startTestServer({
  INKEEP_EXPOSED_ENV: 'REGION',
  REGION: 'eu',
  PRIVATE_TOKEN: 'server-secret',
});
afterAll(() => server.close());

const headersSchema = {
  type: 'object',
  properties: {
    'x-user-name': { type: 'string' },
    seats: { type: 'integer', default: 1 },
    authorization: { type: 'string' },
  },
  required: ['x-user-name'],
};
const deploy = (prompt) =>
  deployAgent(server, {
    model: () => 'Hello.',
    subAgents: { main: { prompt } },
    agent: { prompt: 'Be brief.', contextConfig: { id: 'context', headersSchema } },
  });
const lastSystem = (agent) => agent.provider.requests.at(-1).system;

describe('prompts', () => {
  it('are filled from declared headers, the conversation and exposed variables, and from nothing else', async () => {
    const agent = await deploy(
      '{{headers}} {{$conversation.id}} {{$env.REGION}} [{{$env.PRIVATE_TOKEN}}] [{{headers.authorization}}]',
    );
    const name = Buffer.from('Zoë {{$env.REGION}}').toString('latin1');
    await agent.say('Hi', { headers: { 'X-User-Name': name, seats: '3', 'x-other': 'no' } });
    expect(lastSystem(agent)).toBe(
      `{"x-user-name":"Zoë {{$env.REGION}}","seats":3} ${agent.conversationId} eu [] []\n\nBe brief.`,
    );
  });

  it('refuse a first turn whose headers do not fit, and run nothing', async () => {
    const agent = await deploy('Hi');
    const reply = await agent.say('Hi', { headers: { seats: 'many' } });
    expect(reply.status).toBe(400);
    expect(reply.error.errors.map(({ pointer }) => pointer)).toEqual([
      '/headers/x-user-name',
      '/headers/seats',
    ]);
    expect(agent.provider.requests).toEqual([]);
  });

  it("reuse the conversation's last valid headers, which are stored encrypted", async () => {
    const agent = await deploy('For {{headers.x-user-name}}');
    await agent.say('One', { body: { headers: { 'X-User-Name': 'first-user' } } });
    await agent.say('Two');
    expect(lastSystem(agent)).toContain('For first-user');
    await agent.say('Three', {
      headers: { 'x-user-name': 'second-user' },
      body: { headers: { 'x-user-name': 'body' } },
    });
    await agent.say('Four');
    expect(lastSystem(agent)).toContain('For second-user');

    const sql = postgres(server.databaseUrl);
    onTestFinished(() => sql.end());
    const stored = [await sql`select * from runtime.conversations`, await sql`select * from runtime.events`];
    expect(JSON.stringify(stored)).not.toMatch(/first-user|second-user/);
  });

  it("tell the user's local time when the client sends it", async () => {
    const agent = await deployAgent(server, { model: ['Hello.'] });
    const headers = {
      'x-inkeep-client-timezone': 'Asia/Tokyo',
      'x-inkeep-client-timestamp': '2026-03-01T20:00:00Z',
    };
    await agent.say('Hi', { headers });
    expect(lastSystem(agent)).toMatch(/Monday, March 2, 2026.*5:00.*Asia\/Tokyo/);
    expect(
      (await agent.say('Hi', { headers: { ...headers, 'x-inkeep-client-timezone': 'Mars' } })).status,
    ).toBe(400);
  });

  it('change with the next turn after a push, while a run keeps the version that it started with', async () => {
    const pushed = gate();
    const agent = await deployAgent(server, {
      model: async ({ messages, system }) =>
        messages.length === 1 ? pushed.opened.then(() => calls('noop')) : system,
      subAgents: { main: { prompt: 'Old' } },
      functions: { noop: '() => null' },
    });
    const running = await agent.send('One');
    agent.definition.agents[TEST_AGENT_ID].subAgents.main.prompt = 'New';
    await server.pushProject(agent.definition);
    pushed.open();
    expect((await readReply(running)).text).toBe('Old');
    expect((await agent.say('Two')).text).toBe('New');
  });

  it('go to the model of the nearest level that names one', async () => {
    const own = await startFakeProvider(['From my own model.']);
    onTestFinished(() => own.close());
    const agent = await deployAgent(server, {
      model: [calls('transfer_to_special')],
      subAgents: { main: { canTransferTo: ['special'] }, special: { models: { base: own.settings } } },
    });
    expect((await agent.say('Hi')).text).toBe('From my own model.');
  });
});

it('says what an incomplete agent is missing', async () => {
  const agent = await deployAgent(server, { model: [], agent: { defaultSubAgentId: undefined } });
  expect(await agent.say('Hi')).toMatchObject({
    status: 422,
    error: { detail: expect.stringContaining('no default sub-agent') },
  });
});
