import { startMcpServer } from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  bySubAgent,
  calls,
  callsAll,
  deployAgent,
  gate,
  readReply,
  startTestServer,
  toolResults,
} from '../../testing/index.ts';

const env = {
  AGENTS_RUN_LEASE_MS: '3000',
  AGENTS_STREAM_KEEP_ALIVE_MS: '20',
  INKEEP_ENCRYPTION_KEY: 'k'.repeat(32),
};
const server = await startTestServer(env);
const sql = postgres(server.databaseUrl);
afterAll(() => Promise.all([server.close(), sql.end()]));

async function startReplica(more = {}) {
  const replica = await startTestServer({ ...env, DATABASE_URL: server.databaseUrl, ...more });
  onTestFinished(() => replica.close());
  return replica;
}

/** An MCP tool that works until it is released or cancelled. */
async function slowTool(annotations = {}) {
  const [started, released, cancelled] = [gate(), gate(), gate()];
  const run = async (_, { signal }) => {
    signal.addEventListener('abort', cancelled.open);
    started.open();
    await released.opened;
    return 'finished';
  };
  const mcp = await startMcpServer({ tools: { slow: { run, annotations } } });
  onTestFinished(() => mcp.close());
  return { mcp: { jobs: mcp.url }, started, released, cancelled, received: mcp.calls };
}

const cancel = (agent, target = server) =>
  target.request('POST', `/run/v1/conversations/${agent.conversationId}/cancel`, {}, { token: agent.key });
const silence = (request) => request.closed.then(() => 'Too late.');

describe('a stream', () => {
  it('sends comments while a tool is silent', async () => {
    const { mcp, released } = await slowTool();
    const agent = await deployAgent(server, { model: [calls('slow'), 'Done.'], mcp });
    let received = '';
    for await (const text of (await agent.send('Go')).body.pipeThrough(new TextDecoderStream())) {
      received += text;
      if (/tool-input-available.*: keep-alive/s.test(received)) released.open();
    }
    expect(received).toMatch(/: keep-alive.*"delta":"Done\.".*data: \[DONE\]\n\n$/s);
  });

  it('says so when its project is deleted', async () => {
    const agent = await deployAgent(server, { model: silence });
    const running = await agent.send('Go');
    await server.request('DELETE', `/manage/tenants/default/project-full/${agent.projectId}`);
    expect((await readReply(running)).error.errorText).toBe('The conversation was deleted.');
  });

  it('may be dropped without stopping the run', async () => {
    const { mcp, started, released } = await slowTool();
    const agent = await deployAgent(server, { model: [calls('slow'), 'Done.', 'Yes.'], mcp });
    const client = new AbortController();
    await agent.send('Go', { signal: client.signal });
    await started.opened;
    client.abort();
    released.open();
    await agent.say('Finished?');
    expect(agent.provider.requests[2].messages.map(({ text }) => text)).toEqual([
      'Go',
      '',
      'finished',
      'Done.',
      'Finished?',
    ]);
  });
});

describe('messages that reach one conversation at once', () => {
  it('run one after the other, each seeing those before, across replicas', async () => {
    const replica = await startReplica();
    const agent = await deployAgent(server, {
      model: ({ messages }) => ({ text: `${messages.length}`, pauseMs: 20 }),
    });
    const replies = await Promise.all(
      [server, replica, server, replica].map((target) => agent.say('Hi', { server: target })),
    );
    expect(replies.map(({ text }) => text).sort()).toEqual(['1', '3', '5', '7']);
  });

  it('are refused clearly once they have waited too long', async () => {
    const impatient = await startReplica({ AGENTS_CONVERSATION_WAIT_MS: '50' });
    const held = gate();
    const agent = await deployAgent(server, { model: () => held.opened.then(() => 'Done.') });
    const first = await agent.send('One');
    expect(await agent.say('Two', { server: impatient })).toMatchObject({
      status: 409,
      error: { detail: expect.stringContaining('still answering') },
    });
    held.open();
    expect((await readReply(first)).text).toBe('Done.');
  });
});

describe('cancelling', () => {
  it.each(['the same process', 'another replica'])(
    'from %s reaches delegates, their models and tools',
    async (place) => {
      const target = place === 'the same process' ? server : await startReplica();
      const { mcp, started, cancelled } = await slowTool();
      const [thinking, modelHungUp] = [gate(), gate()];
      const agent = await deployAgent(server, {
        model: bySubAgent({
          lead: [
            callsAll(['delegate_to_doer', { message: 'Do' }], ['delegate_to_thinker', { message: 'Think' }]),
            'Back.',
          ],
          doer: [calls('slow')],
          thinker: (request) => {
            thinking.open();
            return silence(request).finally(modelHungUp.open);
          },
        }),
        subAgents: { lead: { canDelegateTo: ['doer', 'thinker'] }, doer: {}, thinker: {} },
        mcp,
      });
      const running = await agent.send('Go');
      await Promise.all([started.opened, thinking.opened]);

      expect((await cancel(agent, target)).body).toEqual({ data: { cancelled: true } });
      expect((await readReply(running)).error.code).toBe('cancelled');
      await Promise.all([cancelled.opened, modelHungUp.opened]);
      expect((await cancel(agent)).body).toEqual({ data: { cancelled: false } });
      expect((await agent.say('Hello?')).text).toBe('Back.');
    },
  );
});

describe('a run whose process has stalled', () => {
  async function stallIn(options, started) {
    const stalled = await startReplica({ AGENTS_RUN_LEASE_MS: '600000' });
    const agent = await deployAgent(server, options);
    const running = await agent.send('Go', { server: stalled });
    await started.opened;
    await sql`update runtime.conversations set lease_expires_at = now() where id = ${agent.conversationId}`;
    return { agent, running };
  }

  it('is finished by another, inside its delegate, and cannot be written by the first when that wakes', async () => {
    const { mcp, started, released, received } = await slowTool();
    const { agent, running } = await stallIn(
      {
        model: bySubAgent({
          lead: [calls('delegate_to_doer', { message: 'Do' }), 'It was interrupted.', 'Hello.'],
          doer: (request) => toolResults(request)[0] ?? calls('slow'),
        }),
        subAgents: { lead: { canDelegateTo: ['doer'] }, doer: {} },
        mcp,
      },
      started,
    );
    expect((await agent.say('Well?')).text).toBe('Hello.');
    expect(toolResults(agent.provider.requests.at(-1))).toEqual([expect.stringContaining('may or may not')]);

    released.open();
    expect(await readReply(running)).toMatchObject({ text: 'It was interrupted.', error: undefined });
    expect(received).toHaveLength(1);
    const events = await sql`select data from runtime.events where conversation_id = ${agent.conversationId}`;
    expect(JSON.stringify(events)).not.toContain('"finished"');
  });

  it('runs a tool again if that is idempotent', async () => {
    const { mcp, started, released, received } = await slowTool({ idempotentHint: true });
    const { agent, running } = await stallIn({ model: [calls('slow'), 'Done.'], mcp }, started);
    await expect.poll(() => received.length, { timeout: 30_000 }).toBe(2);
    released.open();
    expect((await readReply(running)).text).toBe('Done.');
    expect(toolResults(agent.provider.requests[1])).toEqual(['finished']);
  });
});

describe('time', () => {
  it('is limited for a run, by a limit that the error names', async () => {
    const hasty = await startReplica({ AGENTS_STREAM_MAX_LIFETIME_MS: '100' });
    const agent = await deployAgent(hasty, { model: silence });
    expect((await agent.say('Hi')).error).toMatchObject({
      code: 'time_limit',
      errorText: expect.stringContaining('AGENTS_STREAM_MAX_LIFETIME_MS'),
    });
  });

  it('is given to running turns at shutdown', async () => {
    const leaving = await startReplica();
    const agent = await deployAgent(leaving, { model: [{ text: ['One ', 'two.'], pauseMs: 100 }] });
    const running = await agent.send('Count');
    const [reply] = await Promise.all([readReply(running), leaving.close()]);
    expect(reply).toMatchObject({ text: 'One two.', error: undefined });
  });

  it('runs out at shutdown, and another process then finishes the run', async () => {
    const leaving = await startReplica({ AGENTS_DRAIN_MS: '10' });
    const asked = gate();
    const agent = await deployAgent(leaving, {
      model: (request) => {
        asked.open();
        return agent.provider.requests.length > 1 ? 'Here.' : silence(request);
      },
    });
    const running = await agent.send('Hi');
    await asked.opened;
    const [reply] = await Promise.all([readReply(running), leaving.close()]);
    expect(reply.error.code).toBe('handed_over');
    const rest = await fetch(`${server.url}/run/v1/conversations/${agent.conversationId}/stream?afterIdx=1`, {
      headers: { authorization: `Bearer ${agent.key}` },
    });
    expect(await readReply(rest)).toMatchObject({ text: 'Here.', error: undefined });
  });

  it('lets a tool in progress finish at shutdown, and hands over before the next step', async () => {
    const leaving = await startReplica({ AGENTS_DRAIN_MS: '4000' });
    const { mcp, started, released, received } = await slowTool();
    const agent = await deployAgent(leaving, { model: [calls('slow'), 'Done.', 'Hello.'], mcp });
    await agent.send('Go');
    await started.opened;
    setTimeout(released.open, 2500);
    await leaving.close();
    await agent.say('Hi', { server });
    expect(toolResults(agent.provider.requests[1])).toEqual(['finished']);
    expect(received).toHaveLength(1);
  });
});
