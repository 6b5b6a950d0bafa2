import { createHmac } from 'node:crypto';
import { SIGNATURE_PRESETS } from '@tandem/agents-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { gate, startTestServer, type TestServer } from '../testing/index.ts';
import { deployTrigger, PATIENCE } from './test-kit.ts';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const hmac = (text: string) => createHmac('sha256', 'signing-secret').update(text).digest('hex');
const credentials = (key: string) => ({
  credentialReferences: {
    signing: {
      id: 'signing',
      type: 'memory' as const,
      credentialStoreId: 'memory-default',
      retrievalParams: { key },
    },
  },
});

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer({
    SIGNING: 'signing-secret',
    INKEEP_EXPOSED_ENV: 'SIGNING',
    INKEEP_PUBLIC_URL: 'https://agents.example/',
    AGENTS_MAX_TRIGGER_BYTES: '100000',
  });
});
afterAll(() => server.close());

describe('a webhook', () => {
  it('is checked, transformed and sent to the agent once for each user, a delay apart', async () => {
    const hook = await deployTrigger(server, {
      webhook: {
        authentication: { headers: [{ name: 'X-Key', value: 'open' }] },
        inputSchema: { type: 'object', required: ['order'] },
        outputTransform: {
          objectTransformation: { id: 'order.id', size: 'length(order.items)', items: 'order.items' },
        },
        messageTemplate: 'Order {{ id }}: {{size}} of {{items.0}}{{constructor}}{{no.such}}.',
        runAsUserIds: ['first', 'second'],
        dispatchDelayMs: 500,
      },
    });
    const key = { 'x-key': 'open' };
    const order = { order: { id: '{{size}}', items: ['tea'] } };
    expect(await hook.post(order)).toMatchObject({
      status: 401,
      body: { error: 'Send the header "X-Key".' },
    });
    expect((await hook.post(order, { 'x-key': 'shut' })).status).toBe(403);
    expect((await hook.post('{', key)).status).toBe(400);
    expect((await hook.post('x'.repeat(100_001), key)).body.error).toContain('AGENTS_MAX_TRIGGER_BYTES');
    expect(await hook.post({}, key)).toMatchObject({
      status: 400,
      body: { validationErrors: ['order: This is required.'] },
    });
    expect((await hook.post({ order: {} }, key)).status).toBe(422);
    expect(await hook.history()).toEqual([]);

    const { status, body } = await hook.post(order, key);
    expect({ status, body }).toMatchObject({
      status: 202,
      body: { success: true, invocations: [{ runAsUserId: 'first' }, { runAsUserId: 'second' }] },
    });
    await hook.expectStatuses('completed', 'completed');
    expect(hook.asked()[0]).toMatch(
      /^Order \{\{size\}\}: 1 of tea\.\s+<data>\{"id":"\{\{size\}\}","size":1,"items":\["tea"\]\}<\/data>$/,
    );
    const [first, second] = await hook.history();
    expect(Date.parse(second.startedAt) - Date.parse(first.scheduledFor)).toBeGreaterThanOrEqual(500);
    const project = `/manage/tenants/default/projects/${hook.projectId}`;
    const conversation = await server.request(
      'GET',
      `${project}/conversations/${body.invocations[1].conversationId}`,
    );
    expect(JSON.stringify(conversation.body)).toContain('"userId":"second"');
  });

  it('has a public URL, which is open only for posting, and only while it is turned on', async () => {
    const hook = await deployTrigger(server);
    const { origin, pathname } = new URL((await server.request('GET', hook.path)).body.data.webhookUrl);
    expect(origin).toBe('https://agents.example');
    const status = async (method: string, path: string) =>
      (await server.request(method, path, undefined, { token: null })).status;
    expect(await status('POST', pathname)).toBe(202);
    expect(await status('GET', pathname)).toBe(401);
    expect(await status('POST', `${pathname}/rerun`)).toBe(401);
    expect(await status('GET', `${hook.path}/invocations`)).toBe(401);
    for (const id of ['other', 'constructor', '%00'])
      expect(await status('POST', pathname.replace(/main$/, id))).toBe(404);
    await server.request('PATCH', hook.path, { enabled: false });
    expect(await status('POST', pathname)).toBe(404);
    await hook.expectStatuses('completed');
  });

  it('verifies a form over its raw bytes, and answers the challenge of Slack', async () => {
    const hook = await deployTrigger(server, {
      project: credentials('SIGNING'),
      webhook: {
        signingSecretCredentialReferenceId: 'signing',
        signatureVerification: SIGNATURE_PRESETS.slack,
      },
    });
    const post = (body: string, signed = body) =>
      hook.post(body, {
        ...FORM,
        'x-slack-request-timestamp': '17',
        'x-slack-signature': `v0=${hmac(`v0:17:${signed}`)}`,
      });
    expect((await post('text=a+b', 'text=a%20b')).status).toBe(403);
    expect((await post('{ "type": "url_verification", "challenge": "abc" }')).body).toEqual({
      challenge: 'abc',
    });
    await post('text=caf%C3%A9+noir&tag=a&tag=b');
    await post(`payload=${encodeURIComponent('{"action":"opened"}')}`);
    await hook.expectStatuses('completed', 'completed');
    expect(hook.asked().sort()).toEqual(['{"action":"opened"}', '{"text":"café noir","tag":["a","b"]}']);
  });

  it.each([
    { signingSecretCredentialReferenceId: 'signing', signatureVerification: SIGNATURE_PRESETS.github },
    { signingSecretCredentialReferenceId: 'signing' },
    { signatureVerification: SIGNATURE_PRESETS.github },
  ])('never passes a signature that cannot be checked (%#)', async (webhook) => {
    const hook = await deployTrigger(server, { project: credentials('UNSET'), webhook });
    const { status, body } = await hook.post('{}', { 'x-hub-signature-256': `sha256=${hmac('{}')}` });
    expect(status).toBe(500);
    expect(body.error).not.toContain('UNSET');
    expect(await hook.history()).toEqual([]);
  });

  it('must bring the headers that its agent requires, which a rerun reuses and nothing shows', async () => {
    const headersSchema = {
      type: 'object',
      properties: { 'x-shop': { type: 'string' } },
      required: ['x-shop'],
    };
    const hook = await deployTrigger(server, {
      agent: { contextConfig: { id: 'context', headersSchema } },
      subAgents: { main: { prompt: 'Serve {{headers.x-shop}}.' } },
    });
    expect((await hook.post({})).body.validationErrors).toEqual(['headers.x-shop: This is required.']);
    const [{ invocationId }] = (await hook.post({}, { 'X-Shop': 'north' })).body.invocations;
    await server.request('POST', `${hook.path}/rerun`, { invocationId, userMessage: 'Again.' });
    await hook.expectStatuses('completed', 'completed');
    expect(hook.asked().sort()).toEqual(['Again.', '{}']);
    for (const { system } of hook.provider.requests) expect(system).toContain('Serve north.');
    expect(JSON.stringify(await hook.history())).not.toMatch(/north|sealed/);
  });

  it('can be cancelled while it runs or waits, run again, and goes with its project', async () => {
    const answer = gate();
    const hook = await deployTrigger(server, {
      model: () => answer.opened.then(() => 'Done.'),
      webhook: { runAsUserIds: ['first', 'second'], dispatchDelayMs: 600_000 },
    });
    const { invocations } = (await hook.post({})).body;
    const act = (index: number, action: string) =>
      server.request('POST', `${hook.path}/invocations/${invocations[index].invocationId}/${action}`);
    await expect.poll(hook.asked, PATIENCE).toHaveLength(1);
    await Promise.all([act(0, 'cancel'), act(1, 'cancel')]);
    await hook.provider.requests[0]?.closed;
    expect((await act(0, 'cancel')).status).toBe(409);

    answer.open();
    expect((await act(1, 'rerun')).body.invocations).toMatchObject([{ runAsUserId: 'second' }]);
    await hook.expectStatuses('cancelled', 'cancelled', 'completed');
    expect(
      (await server.request('GET', `${hook.path}/invocations?status=cancelled`)).body.pagination.total,
    ).toBe(2);

    await server.request('DELETE', `/manage/tenants/default/projects/${hook.projectId}`);
    await server.pushProject(hook.definition);
    expect(await hook.history()).toEqual([]);
  });

  it('has users that can be listed, added and replaced', async () => {
    const { path } = await deployTrigger(server, { webhook: { runAsUserId: 'first' } });
    const users = async (method: string, body?: object) =>
      (await server.request(method, `${path}/users`, body)).body.data;
    expect(await users('POST', { userId: 'second' })).toEqual(['first', 'second']);
    expect(await users('PUT', { userIds: ['third', 'third'] })).toEqual(['third']);
    expect(await users('PUT', { userIds: [] })).toEqual([]);
    expect(await users('GET')).toEqual([]);
  });

  it('cannot be saved with an expression or a schema that does not compile', async () => {
    const { path } = await deployTrigger(server);
    const { status, body } = await server.request('PATCH', path, {
      inputSchema: { type: 'text' },
      outputTransform: { jmespath: 'a[', objectTransformation: { id: '..' } },
    });
    expect(status).toBe(400);
    expect(body.errors.map(({ name }: { name: string }) => name.split('main.')[1])).toEqual([
      'inputSchema',
      'outputTransform.jmespath',
      'outputTransform.objectTransformation.id',
    ]);
  });
});
