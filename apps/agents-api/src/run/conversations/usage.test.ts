import postgres from 'postgres';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { deployProject } from '../../builder/test-project.ts';
import { gate, startTestServer, type TestServer } from '../../testing/index.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

/** Three conversations: one of two turns, one that failed and one that was cancelled. */
async function usedProject() {
  const held = gate();
  const project = await deployProject(server, {
    model: async ({ messages }) => {
      if (messages[0].text === 'Wait') await held.opened;
      return messages[0].text === 'Break' ? { error: { status: 400 } } : 'Fine';
    },
  });
  const say = (conversationId, text) => project.say(text, { body: { conversationId } });
  await say('one', 'A 100% Refund');
  await say('one', 'More');
  await say('two', 'Break');
  const waiting = say('three', 'Wait');
  await vi.waitFor(() => expect(project.provider.requests.at(-1).messages[0].text).toBe('Wait'), 10_000);
  await server.request('POST', '/run/v1/conversations/three/cancel', {}, { token: project.key });
  await waiting;
  held.open();
  return project;
}

it('searches and filters conversations, with the totals of each', async () => {
  const { request } = await usedProject();
  const list = async (query) => (await request('GET', `/conversations?${query}`)).body.data.conversations;
  const ids = async (query) => (await list(query)).map(({ id }) => id);
  const [one] = await list('q=refund');
  expect(one).toMatchObject({ id: 'one', turns: 2, status: 'completed', isDraft: false });
  expect(one.inputTokens).toBeGreaterThan(one.outputTokens);
  expect(await ids('q=%25')).toEqual(['one']);
  expect(await ids('q=%00')).toEqual([]);
  expect(await ids('q=thr')).toEqual(['three']);
  expect(await ids('status=failed')).toEqual(['two']);
  expect(await ids('status=cancelled')).toEqual(['three']);
  expect(await ids('from=2020-01-01&to=2021-01-01')).toEqual([]);
  expect((await request('GET', '/conversations?from=yesterday')).status).toBe(400);

  const { buckets, totals } = (await request('GET', '/usage')).body.data;
  expect(buckets).toHaveLength(8);
  expect(totals).toMatchObject({
    runs: 4,
    errors: 1,
    inputTokens: one.inputTokens,
    outputTokens: one.outputTokens,
  });
  expect(totals.latencyMs.p99).toBeGreaterThan(0);
  for (const query of ['agentId=other', 'drafts=only']) {
    expect((await request('GET', `/usage?${query}`)).body.data.totals).toMatchObject({
      runs: 0,
      latencyMs: null,
    });
  }
});

it("counts a run in the day of the caller's time zone, across a change of the clocks", async () => {
  const { request, projectId } = await usedProject();
  const sql = postgres(server.databaseUrl);
  await sql`update runtime.runs set created_at = '2026-03-29T22:30Z', cost = 0.25 where project_id = ${projectId}`;
  await sql.end();
  const { body } = await request(
    'GET',
    '/usage?from=2026-03-27T23:00:00Z&to=2026-03-30T22:00:00Z&timeZone=Europe/Paris',
  );
  expect(body.data.buckets.map(({ start, runs, cost }) => [start, runs, cost])).toEqual([
    ['2026-03-27T23:00:00.000Z', 0, 0],
    ['2026-03-28T23:00:00.000Z', 0, 0],
    ['2026-03-29T22:00:00.000Z', 4, 1],
  ]);
  for (const query of ['bucket=minute', 'timeZone=Mars', 'from=2026-02-01&to=2026-01-01']) {
    expect((await request('GET', `/usage?${query}`)).status, query).toBe(400);
  }
});
