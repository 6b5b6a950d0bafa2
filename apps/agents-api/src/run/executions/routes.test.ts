import { DefaultChatTransport, readUIMessageStream } from 'ai';
import postgres from 'postgres';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, gate, readReply, startTestServer } from '../../testing/index.ts';

const env = { AGENTS_RUN_LEASE_MS: '3000', INKEEP_ENCRYPTION_KEY: 'k'.repeat(32) };
const server = await startTestServer(env);
const replica = await startTestServer({ ...env, DATABASE_URL: server.databaseUrl });
afterAll(() => Promise.all([server.close(), replica.close()]));

const functions = { lookup: '() => "found"' };
const paced = (...text) => ({ text, pauseMs: 30 });
const get = (agent, path, headers = {}) =>
  fetch(replica.url + path, {
    headers: { authorization: `Bearer ${agent.key}`, 'x-emit-operations': 'true', ...headers },
  });
const streamPath = (agent, query = '') => `/run/v1/conversations/${agent.conversationId}/stream${query}`;

describe('a client that comes back to another replica', () => {
  it('gets exactly the frames that it lacks, from any index', async () => {
    const agent = await deployAgent(server, {
      model: [{ ...paced('Let ', 'me ', 'look 😀'), ...calls('lookup') }, paced('It ', 'is ', 'there.')],
      functions,
    });
    const { frames } = await agent.say('Go');
    expect(frames.filter(({ type }) => type === 'text-delta').length).toBeGreaterThan(2);
    for (let index = -1; index < frames.length; index += 3) {
      const rest = await readReply(await get(agent, streamPath(agent, `?afterIdx=${index}`)));
      expect(rest.frames).toEqual(frames.slice(index + 1));
    }
    expect((await get(agent, streamPath(agent))).status).toBe(204);
  });

  it("resumes with useChat's own request", async () => {
    const held = gate();
    const agent = await deployAgent(server, { model: () => held.opened.then(() => paced('Hel', 'lo.')) });
    await (await agent.send('Hi')).body.cancel();
    const transport = new DefaultChatTransport({
      api: `${replica.url}/run/api/chat`,
      headers: { authorization: `Bearer ${agent.key}` },
    });
    const stream = await transport.reconnectToStream({ chatId: agent.conversationId });
    held.open();
    const messages = await Array.fromAsync(readUIMessageStream({ stream, terminateOnError: true }));
    expect(messages.at(-1).parts).toContainEqual(expect.objectContaining({ text: 'Hello.', state: 'done' }));
    expect(await transport.reconnectToStream({ chatId: 'unknown' })).toBeNull();
  });

  it('is told to drop text that was lost with its process', async () => {
    const stalled = await startTestServer({
      ...env,
      DATABASE_URL: server.databaseUrl,
      AGENTS_RUN_LEASE_MS: '600000',
      AGENTS_DRAIN_MS: '1',
    });
    const sql = postgres(server.databaseUrl);
    onTestFinished(() => Promise.all([stalled.close(), sql.end()]));
    const agent = await deployAgent(server, {
      model: [{ text: Array(500).fill('lost '), pauseMs: 100 }, 'Whole.'],
    });

    let received = '';
    for await (const text of (await agent.send('Hi', { server: stalled })).body.pipeThrough(
      new TextDecoderStream(),
    )) {
      received += text;
      if (received.includes('text-delta') && received.endsWith('\n\n')) break;
    }
    await sql`update runtime.conversations set lease_expires_at = now() where id = ${agent.conversationId}`;
    const seen = (await readReply(new Response(received))).frames;
    const rest = await readReply(await get(agent, streamPath(agent, `?afterIdx=${seen.length - 1}`)));

    const stream = ReadableStream.from([...seen, ...rest.frames]);
    const message = (await Array.fromAsync(readUIMessageStream({ stream, terminateOnError: true }))).at(-1);
    expect(message.parts.filter(({ type }) => type === 'text').map(({ text }) => text)).toEqual(['Whole.']);

    const [, firstId] = /id: (\d+)/.exec(rest.raw);
    const again = await readReply(await get(agent, streamPath(agent), { 'last-event-id': firstId }));
    expect(again.frames).toEqual(rest.frames.slice(1));
  });
});

describe('an execution', () => {
  it('is started, suspended, decided once, read and replayed through its own routes', async () => {
    const agent = await deployAgent(server, {
      model: [calls('lookup'), 'Found.'],
      functions,
      subAgents: { main: { canUse: [{ toolId: 'lookup', toolPolicies: { '*': { needsApproval: true } } }] } },
    });
    const asKey = { token: agent.key };
    const started = await server.request(
      'POST',
      '/run/api/executions',
      { messages: [{ role: 'user', content: 'Go' }] },
      asKey,
    );
    const path = `/run/api/executions/${started.headers.get('x-workflow-run-id')}`;
    const status = async () => (await replica.request('GET', path, undefined, asKey)).body.status;
    expect(await status()).toBe('suspended');

    const [{ toolCallId }] = (await readReply(new Response(started.body))).frames.at(-1).pending_approvals;
    const decide = async (approved) =>
      (await replica.request('POST', `${path}/approvals/${toolCallId}`, { approved }, asKey)).body;
    expect(await decide(true)).toEqual({ success: true, approved: true, alreadyProcessed: false });
    expect(await decide(false)).toEqual({ success: true, approved: true, alreadyProcessed: true });

    const replay = async (headers) =>
      (await readReply(await get(agent, `${path}/stream`, headers))).frames.map(({ choices }) => choices[0]);
    const whole = await replay();
    expect(whole.map(({ delta }) => delta.content ?? '').join('')).toBe('Found.');
    expect(await replay({ 'x-stream-start-index': '2' })).toEqual(whole.slice(2));
    expect(await status()).toBe('completed');

    const stranger = await deployAgent(server, { model: [] });
    expect((await get(stranger, path)).status).toBe(404);
  });
});
