import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { calls, gate, startTestServer, type TestServer } from '../testing/index.ts';
import { deployTrigger, PATIENCE } from './test-kit.ts';

const EVERY_SECOND = '* * * * * *';
const FAR_OFF = '2099-01-01T09:00:00+01:00';
const REFUSAL = { error: { status: 400, body: { error: { message: 'Not today.' } } } };

let server: TestServer;
let sql: postgres.Sql;
beforeAll(async () => {
  server = await startTestServer();
  sql = postgres(server.databaseUrl, { max: 1 });
});
afterAll(() => Promise.all([server.close(), sql.end()]));

/** Brings every retry forward, since the shortest delay is ten seconds. */
const skipDelays = () => sql`update pgboss.job set start_after = now() where state = 'created'`;

describe('a schedule', () => {
  it('fires each due time once on two replicas, and never after an edit, a switch-off or a delete', async () => {
    const replica = await startTestServer({ DATABASE_URL: server.databaseUrl });
    onTestFinished(() => replica.close());
    const changes = [
      ['PATCH', { cronExpression: '0 0 29 2 *' }],
      ['PATCH', { enabled: false }],
      ['DELETE'],
    ] as const;
    const stopped = [];
    for (const change of changes) {
      stopped.push({
        change,
        trigger: await deployTrigger(server, { schedule: { cronExpression: EVERY_SECOND } }),
        at: 0,
      });
    }
    for (const each of stopped) {
      await expect
        .poll(async () => (await each.trigger.history()).length, PATIENCE)
        .toBeGreaterThanOrEqual(3);
      expect((await replica.request(each.change[0], each.trigger.path, each.change[1])).status).toBeLessThan(
        300,
      );
      each.at = Date.now();
    }
    await sleep(2500);

    for (const { trigger, at } of stopped) {
      const isOver = async () => (await trigger.history()).every(({ completedAt }) => completedAt);
      await expect.poll(isOver, PATIENCE).toBe(true);
      const history = await trigger.history();
      const times = history.map(({ scheduledFor }) => Date.parse(scheduledFor));
      expect(new Set(times).size).toBe(times.length);
      expect(Math.max(...times)).toBeLessThanOrEqual(at);
      expect(trigger.asked()).toHaveLength(history.filter(({ status }) => status === 'completed').length);
    }
  });

  it('waits on a branch until it is merged, and runs the ref that it names', async () => {
    const trigger = await deployTrigger(server, { schedule: { runAt: FAR_OFF } });
    const project = `/manage/tenants/default/projects/${trigger.projectId}`;
    for (const name of ['soon', 'trial']) await server.request('POST', `${project}/branches`, { name });
    await server.request('PATCH', `${project}/agents/assistant/sub-agents/main?ref=trial`, {
      prompt: 'On trial.',
    });
    const edit = {
      runAt: new Date().toISOString(),
      ref: 'trial',
      messageTemplate: 'Count {{zone}}.',
      payload: { zone: 'north' },
    };
    await server.request('PATCH', `${trigger.path}?ref=soon`, edit);
    expect(await trigger.history()).toEqual([]);

    const pair = { sourceBranch: 'soon', targetBranch: 'main' };
    const { data } = (await server.request('POST', `${project}/branches/merge/preview`, pair)).body;
    const merge = { ...pair, sourceHash: data.sourceHash, targetHash: data.targetHash };
    const merged = await server.request('POST', `${project}/branches/merge`, merge);
    expect(merged.status).toBe(200);
    await trigger.expectStatuses('completed');
    expect(trigger.asked()[0]).toMatch(/^Count north\./);
    expect(trigger.provider.requests[0]?.system).toContain('On trial.');
  });

  it('makes up for downtime with one run, and does not run a time from before it was saved', async () => {
    const first = await startTestServer();
    const missed = await deployTrigger(first, { schedule: { cronExpression: '0 0 1 1 *' } });
    const past = await deployTrigger(first, { schedule: { runAt: '2020-01-01T00:00:00Z' } });
    await first.close();
    const database = postgres(first.databaseUrl, { max: 1 });
    await database`update manage.scheduled_triggers set updated_at = '2021-06-01' where run_at is null`;
    await database.end();

    const second = await startTestServer({ DATABASE_URL: first.databaseUrl });
    onTestFinished(() => second.close());
    const scheduledFor = `${new Date().getUTCFullYear()}-01-01T00:00:00.000Z`;
    await expect
      .poll(() => missed.history(second), PATIENCE)
      .toMatchObject([{ status: 'completed', scheduledFor }]);
    expect(missed.asked()).toEqual(['Main']);
    expect(await past.history(second)).toEqual([]);
  });

  it('retries a failed run in a new conversation, as often as it may', async () => {
    const trigger = await deployTrigger(server, {
      model: () => REFUSAL,
      schedule: { runAt: FAR_OFF, enabled: false },
    });
    await server.request('POST', `${trigger.path}/run`);
    await expect
      .poll(() => trigger.history(), PATIENCE)
      .toMatchObject([{ status: 'pending', attemptNumber: 2 }]);
    await skipDelays();
    await trigger.expectStatuses('failed');
    const [{ conversationIds, errorMessage }] = await trigger.history();
    expect(new Set(conversationIds).size).toBe(2);
    expect(errorMessage).toContain('Not today.');
  });

  it('stops a run at its time limit', async () => {
    const trigger = await deployTrigger(server, {
      model: () => gate().opened.then(() => 'Never.'),
      schedule: {
        runAt: FAR_OFF,
        maxRetries: 0,
        runAsUserIds: ['first', 'second'],
        dispatchDelayMs: 600_000,
      },
    });
    const [first, second] = (await server.request('POST', `${trigger.path}/run`)).body.invocations;
    await server.request('POST', `${trigger.path}/invocations/${first.invocationId}/cancel`);
    await sql`update runtime.trigger_invocations set timeout_seconds = 1 where id = ${second.invocationId}`;
    await skipDelays();
    await trigger.expectStatuses('cancelled', 'failed');
    expect((await trigger.history())[1].errorMessage).toContain('time limit');
    await Promise.all(trigger.provider.requests.map(({ closed }) => closed));
  });

  it('waits for an approval, and ends once that is given', async () => {
    const trigger = await deployTrigger(server, {
      model: [calls('pay'), 'Paid.'],
      functions: { pay: '() => 1' },
      subAgents: { main: { canUse: [{ toolId: 'pay', toolPolicies: { '*': { needsApproval: true } } }] } },
      schedule: { runAt: new Date().toISOString() },
    });
    const waiting = () =>
      sql`select run_id, tool_call_id from runtime.approvals where project_id = ${trigger.projectId}`;
    await expect.poll(waiting, PATIENCE).toHaveLength(1);
    await trigger.expectStatuses('running');
    const [approval] = await waiting();
    const path = `/run/api/executions/${approval?.run_id}/approvals/${approval?.tool_call_id}`;
    await server.request('POST', path, { approved: true }, { token: trigger.key });
    await trigger.expectStatuses('completed');
  });

  it('fails without a retry if its agent requires request headers', async () => {
    const headersSchema = { type: 'object', properties: { shop: { type: 'string' } }, required: ['shop'] };
    const trigger = await deployTrigger(server, {
      agent: { contextConfig: { id: 'context', headersSchema } },
      schedule: { runAt: new Date().toISOString() },
    });
    await trigger.expectStatuses('failed');
    expect(await trigger.history()).toMatchObject([
      { conversationIds: [], errorMessage: expect.stringContaining('shop') },
    ]);
  });

  it('tells its next run, and refuses a cron expression that cannot be read', async () => {
    const { path } = await deployTrigger(server, { schedule: { runAt: FAR_OFF } });
    const upcoming = await server.request('GET', path.replace(/main$/, 'upcoming-runs'));
    expect(upcoming.body.data).toEqual([
      { triggerId: 'main', name: 'Main', scheduledFor: '2099-01-01T08:00:00.000Z' },
    ]);
    const refused = await server.request('PATCH', path, { runAt: null, cronExpression: 'at nine' });
    expect(refused).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining('not a cron expression') },
    });
  });
});
