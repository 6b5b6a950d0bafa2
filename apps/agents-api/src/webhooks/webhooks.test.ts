import { Readable } from 'node:stream';
import postgres from 'postgres';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  calls,
  deployAgent,
  type Receiver,
  startReceiver,
  startTestServer,
  type TestAgent,
  type TestServer,
} from '../testing/index.ts';
import { WEBHOOK_QUEUE } from './outbox.ts';

const PATIENCE = { timeout: 25_000 };
const KEY = { INKEEP_ENCRYPTION_KEY: 'k'.repeat(43) };

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

const pathOf = ({ projectId }: TestAgent) => `/manage/tenants/default/projects/${projectId}`;
const payloads = ({ received }: Receiver) => received.map(({ body }) => JSON.parse(body));
const report = (agent: TestAgent, on = server) =>
  on.request('POST', '/run/v1/events', { type: 'clicked' }, { token: agent.key });

async function subscribe(agent: TestAgent, { url }: Receiver, fields: object = {}, on = server) {
  const collection = `${pathOf(agent)}/webhook-destinations`;
  const { body } = await on.request('POST', collection, {
    name: 'CRM',
    url,
    eventTypes: ['event.created'],
    ...fields,
  });
  const path = `${collection}/${body.data.id}`;
  const deliveries = async () => (await on.request('GET', `${path}/deliveries?limit=100`)).body.data;
  return { secret: body.data.secret, path, deliveries };
}

function connect({ databaseUrl }: TestServer) {
  const sql = postgres(databaseUrl, { max: 1 });
  onTestFinished(() => sql.end());
  return sql;
}

describe('outbound webhooks', () => {
  it('tell of turns, errors, feedback and events, signed, and nothing of drafts or other agents', async () => {
    const agent = await deployAgent(server, {
      model: ['Draft', calls('lookup'), 'Désolé', { error: { status: 400 } }],
      functions: { lookup: 'async () => { throw new Error("Out of stock"); }' },
      project: { agents: { other: { id: 'other', name: 'Other' } } },
    });
    const [receiver, bystander] = [await startReceiver(), await startReceiver()];
    const eventTypes = [
      'conversation.created',
      'conversation.generation.error',
      'conversation.tool.error',
      'conversation.updated',
      'event.created',
      'feedback.created',
    ];
    const { secret } = await subscribe(agent, receiver, { eventTypes, headers: { 'X-Token': 'tiger' } });
    const forOther = await subscribe(agent, bystander, { eventTypes, agentIds: ['other'] });
    const turnedOff = await subscribe(agent, bystander, { eventTypes, enabled: false });

    const draft = await server.request('POST', `${pathOf(agent)}/drafts`, {
      definition: { ...agent.definition, name: 'Edited' },
    });
    const headers = {
      authorization: `Bearer ${server.ownerToken}`,
      'x-inkeep-ref': draft.body.data.hash,
      'x-inkeep-tenant-id': 'default',
      'x-inkeep-project-id': agent.projectId,
      'x-inkeep-agent-id': 'assistant',
    };
    expect((await agent.say('Try', { headers, body: { conversationId: 'draft' } })).text).toBe('Draft');
    await agent.say('Any left?');
    await agent.say('Sure?');
    for (const conversationId of ['draft', agent.conversationId]) {
      await server.request(
        'POST',
        '/run/v1/feedback',
        { conversationId, type: 'negative' },
        { token: agent.key },
      );
    }
    await report(agent);

    await expect
      .poll(
        () =>
          payloads(receiver)
            .map(({ type }) => type)
            .sort(),
        PATIENCE,
      )
      .toEqual([...eventTypes, 'conversation.updated'].sort());
    for (const { body, headers } of receiver.received) {
      expect(headers['x-token']).toBe('tiger');
      expect(new Webhook(secret).verify(body, headers)).toMatchObject({
        tenantId: 'default',
        projectId: agent.projectId,
        agentId: 'assistant',
        agentName: 'Assistant',
      });
    }
    const dataOf = (type: string) => payloads(receiver).find((payload) => payload.type === type).data;
    expect(dataOf('conversation.created').conversation).toMatchObject({
      id: agent.conversationId,
      messages: [{ content: 'Any left?' }, { content: 'Désolé' }],
    });
    expect(dataOf('conversation.tool.error')).toMatchObject({
      toolName: 'lookup',
      reason: expect.stringContaining('Out of stock'),
    });
    expect(dataOf('conversation.generation.error').code).toBe('model_error');
    expect(dataOf('feedback.created')).toMatchObject({
      feedback: { type: 'negative' },
      conversation: { messages: { length: 4 } },
    });
    expect(dataOf('event.created').event.type).toBe('clicked');
    expect([await forOther.deliveries(), await turnedOff.deliveries()]).toEqual([[], []]);
  });

  it('retry what may pass later under one id, and follow no redirect and read no answer', async () => {
    const agent = await deployAgent(server, { model: [] });
    const flaky = await startReceiver((response, count) => response.writeHead(count === 1 ? 429 : 204).end());
    const down = await startReceiver((response) => response.writeHead(503).end());
    const refusing = await startReceiver((response) => response.writeHead(404).end());
    const moved = await startReceiver((response) =>
      response.writeHead(307, { location: '/elsewhere' }).end(),
    );
    const endless = await startReceiver((response) =>
      new Readable({
        read() {
          this.push('x'.repeat(65_536));
        },
      }).pipe(response),
    );
    const destinations = await Promise.all(
      [flaky, down, refusing, moved, endless].map((each) => subscribe(agent, each)),
    );
    await report(agent);

    await expect
      .poll(() => Promise.all(destinations.map(async (each) => (await each.deliveries())[0])), PATIENCE)
      .toMatchObject([
        { status: 'delivered', attempts: 2, responseStatus: 204, error: null },
        { status: 'failed', attempts: 3, responseStatus: 503 },
        { status: 'failed', attempts: 1, responseStatus: 404 },
        { status: 'failed', attempts: 1, error: expect.stringContaining('redirect') },
        { status: 'delivered', attempts: 1 },
      ]);
    expect(new Set(down.received.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(1);
    const [first = 0, , third = 0] = down.received.map(({ at }) => at);
    expect(third - first).toBeGreaterThanOrEqual(6000);
    expect(moved.received.map(({ path }) => path)).toEqual(['/hook']);
  });

  it('keep going to one receiver while another answers nothing', async () => {
    const patient = await startTestServer({ AGENTS_WEBHOOK_TIMEOUT_MS: '600000', AGENTS_DRAIN_MS: '1000' });
    onTestFinished(() => patient.close());
    const agent = await deployAgent(patient, { model: [] });
    const [silent, healthy] = [await startReceiver(() => {}), await startReceiver()];
    await subscribe(agent, silent, {}, patient);
    await subscribe(agent, healthy, {}, patient);
    const total = WEBHOOK_QUEUE.concurrency + 2;
    for (let count = 0; count < total; count++) await report(agent, patient);

    await expect.poll(() => healthy.received.length, PATIENCE).toBe(total);
    expect(silent.received.length).toBeLessThanOrEqual(8);
  });

  it('are owed from the commit that ends a run, and only if the project has a destination', async () => {
    const first = await startTestServer(KEY);
    onTestFinished(() => first.close());
    const agent = await deployAgent(first, { model: () => 'Hello' });
    const sql = connect(first);
    // With this, the first process can do nothing about a finished run, as if it had died.
    await sql`alter table runtime.webhook_deliveries add constraint broken check (false)`;
    const owed = () => sql`select id from runtime.runs where awaits_webhooks`;
    await agent.say('Before');
    expect(await owed()).toHaveLength(0);

    const receiver = await startReceiver();
    await subscribe(agent, receiver, { eventTypes: ['conversation.updated'] }, first);
    await agent.say('After');
    await expect.poll(first.logs, PATIENCE).toContain('Webhooks could not be queued');
    await first.close();
    expect(await owed()).toHaveLength(1);

    await sql`alter table runtime.webhook_deliveries drop constraint broken`;
    const second = await startTestServer({ DATABASE_URL: first.databaseUrl, ...KEY });
    onTestFinished(() => second.close());
    await expect
      .poll(() => payloads(receiver), PATIENCE)
      .toMatchObject([{ data: { conversation: { messages: { length: 4 } } } }]);
    expect(await owed()).toHaveLength(0);
  });
});

describe('a webhook destination', () => {
  it('keeps its secret and headers sealed, and can be tested, changed and deleted', async () => {
    const agent = await deployAgent(server, { model: [] });
    const receiver = await startReceiver();
    const { path, secret } = await subscribe(agent, receiver, {
      headers: { Authorization: 'Bearer tiger' },
      enabled: false,
    });
    const changed = await server.request('PATCH', path, { name: 'Desk' });
    expect(changed.body.data).toMatchObject({ name: 'Desk', enabled: false, headerNames: ['Authorization'] });
    const stored = await connect(server)`select * from runtime.webhook_destinations`;
    const visible = JSON.stringify([stored, (await server.request('GET', path)).body]);
    for (const hidden of [secret, 'tiger']) expect(visible).not.toContain(hidden);

    const rotated = (await server.request('POST', `${path}/rotate-secret`)).body.data.secret;
    expect((await server.request('POST', `${path}/test`)).body.data).toMatchObject({
      success: true,
      responseStatus: 200,
    });
    const { body = '', headers = {} } = receiver.received[0] ?? {};
    expect(headers.authorization).toBe('Bearer tiger');
    expect(new Webhook(rotated).verify(body, headers)).toMatchObject({ type: 'test' });
    expect(() => new Webhook(secret).verify(body, headers)).toThrow();

    expect((await server.request('GET', path.replace(agent.projectId, 'another'))).status).toBe(404);
    expect((await server.request('DELETE', path)).status).toBe(204);
    expect((await server.request('POST', `${path}/test`)).status).toBe(404);
  });

  it('is refused with the reason', async () => {
    const agent = await deployAgent(server, { model: [] });
    const { url } = await startReceiver();
    for (const [fields, reason] of [
      [{ eventTypes: ['evaluation.failed'] }, 'no evaluators'],
      [{ evaluatorIds: ['judge'] }, 'no evaluators'],
      [{ eventTypes: [] }, 'at least one'],
      [{ agentIds: ['nobody'] }, 'Its agents: assistant'],
      [{ url: 'not a url' }, 'starts with http'],
      [{ url: url.replace('//', '//me:secret@') }, 'Authorization header'],
      [{ headers: { 'Webhook-Id': 'mine' } }, 'sets this header'],
      [{ headers: { 'X-Note': 'two\nlines' } }, 'one line'],
    ] as const) {
      const destination = { name: 'CRM', url, eventTypes: ['event.created'], ...fields };
      const { status, body } = await server.request(
        'POST',
        `${pathOf(agent)}/webhook-destinations`,
        destination,
      );
      expect([status, body.detail]).toEqual([400, expect.stringContaining(reason)]);
    }
  });
});
