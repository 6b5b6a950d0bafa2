import { openStores } from '@tandem/agents-core/db';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { Answer } from '../testing/replicas/answer.ts';
import { Conversation } from '../testing/replicas/conversation.ts';
import { Replica } from '../testing/replicas/replica.ts';
import { openShop, type Shop, type Step } from '../testing/replicas/shop.ts';

const LEASE = { AGENTS_RUN_LEASE_MS: '4000' };
const PATIENCE = { timeout: 30_000 };

let shop: Shop;
let databaseUrl: string;
let apiKey: string;
let a: Replica;
let b: Replica;

beforeAll(async () => {
  shop = await openShop();
  databaseUrl = await createTestDatabase();
  [a, b] = [new Replica(databaseUrl, LEASE), new Replica(databaseUrl, LEASE)];
  await bothUp();
  apiKey = await shop.deploy(a);
  // A first turn loads so much code that a busy machine could let these short leases lapse.
  await Promise.all([a, b].map(async (replica) => (await begin(replica, 'warm', [['lookup']])).reading));
});
afterAll(() => Promise.all([a.remove(), b.remove(), shop.close()]));

const bothUp = () => Promise.all([a, b].map((replica) => replica.url ?? replica.start()));
const timesRun = (...keys: string[]) => keys.map((key) => shop.effects.get(key)?.length ?? 0);

async function begin(replica: Replica, key: string, steps: Step[], mode?: 'durable') {
  const conversation = new Conversation(apiKey);
  const answer = new Answer();
  const response = await conversation.send(replica, { key, steps }, mode);
  let hasLeft = false;
  const reading = answer.read(response, () => hasLeft);
  return {
    conversation,
    answer,
    reading,
    types: () => answer.frames.map(({ type }) => type),
    hearsRambling: () => vi.waitFor(() => expect(answer.text).toContain('and and'), PATIENCE),
    hangUp() {
      hasLeft = true;
      return reading;
    },
    /** Follows the answer to its end, which must leave the client with just what is stored. */
    async finishAt(other: Replica, outcome = 'completed') {
      await reading;
      if (!answer.outcome) await answer.read(await conversation.reconnect(other, answer));
      expect(answer.outcome).toBe(outcome);
      expect(answer.parts).toEqual((await conversation.transcript(other)).at(-1)?.parts);
    },
  };
}

it('starts three replicas at once on an empty database, background jobs included', async () => {
  const url = await createTestDatabase();
  // Retention queues a job as each of them starts.
  const three = [1, 2, 3].map(() => new Replica(url, { AGENTS_CONVERSATION_RETENTION_DAYS: '30' }));
  onTestFinished(async () => void (await Promise.all(three.map((replica) => replica.remove()))));
  await Promise.all(three.map((replica) => replica.start()));

  const stores = await openStores({ manageUrl: url, runtimeUrl: url });
  onTestFinished(() => stores.close());
  await vi.waitFor(async () => {
    const done = await stores.runtime.$client`select from pgboss.job where state = 'completed'`;
    expect(done.length).toBeGreaterThanOrEqual(3);
  }, PATIENCE);
  for (const replica of three) expect((await fetch(`${replica.url}/ready`)).status).toBe(200);
  expect(three.map(({ log }) => log).join('')).not.toMatch(/"level":"?(40|50|warn|error)/);
});

it('goes on when its client leaves, and is picked up and stopped at the other replica', async () => {
  shop.ramble('left/1');
  const turn = await begin(a, 'left', [['charge']]);
  await turn.hearsRambling();
  await turn.hangUp();

  const rest = await turn.conversation.reconnect(b, turn.answer);
  expect(await (await turn.conversation.cancel(b)).json()).toEqual({ data: { cancelled: true } });
  await turn.answer.read(rest);
  await turn.finishAt(b, 'cancelled');
  expect(turn.answer.text).toContain('and and');
});

it("cancels a delegate's model request and a tool from the other replica", async () => {
  const holds = [shop.hold('stop/0/0/0'), shop.hold('stop/0/1')];
  const turn = await begin(a, 'stop', [[[['charge']], 'charge']]);
  await Promise.all(holds.map(({ reached }) => reached));

  await turn.conversation.cancel(b);
  await Promise.all(holds.map(({ abandoned }) => abandoned));
  await turn.finishAt(b, 'cancelled');
  expect(timesRun('stop/0/0/0/0')).toEqual([0]);
});

it('keeps a process that wakes from a stall out of the runs that it has lost', async () => {
  const [thinking, working] = [shop.hold('stall/0'), shop.hold('slow/0/0')];
  shop.ramble('wordy/0');
  const stalled = await begin(a, 'stall', [['charge']]);
  const wordy = await begin(a, 'wordy', [['lookup']]);
  const slow = await begin(a, 'slow', [['charge']]);
  await Promise.all([thinking.reached, working.reached, wordy.hearsRambling()]);
  const stillGoing = [shop.hold('wordy/1'), shop.hold('slow/1')];

  a.signal('SIGSTOP');
  onTestFinished(() => a.signal('SIGCONT'));
  await Promise.all(stillGoing.map(({ reached }) => reached));
  await vi.waitFor(() => expect(timesRun('stall/0/0')).toEqual([1]), PATIENCE);
  // It wakes to a reply that asks for the charge again.
  thinking.release();
  a.signal('SIGCONT');

  // It lets go of its tool, although the run is still going on elsewhere.
  await working.abandoned;
  await vi.waitFor(() => expect(wordy.types()).toContain('tool-output-available'), PATIENCE);
  // A client whose first response has lived through the recovery can still come back by index.
  const returning = Object.assign(new Answer(), { index: wordy.answer.index });
  const heard = wordy.answer.frames.length;
  for (const hold of stillGoing) hold.release();
  await Promise.all([stalled, wordy, slow].map((turn) => turn.finishAt(b)));
  await returning.read(await wordy.conversation.reconnect(b, returning));

  expect(returning.frames).toEqual(wordy.answer.frames.slice(heard));
  expect(timesRun('stall/0/0', 'slow/0/0')).toEqual([1, 1]);
});

it('starts no tool in a process that stalled while its call was being stored', async () => {
  const stores = await openStores({ manageUrl: databaseUrl, runtimeUrl: databaseUrl });
  onTestFinished(() => stores.close());
  const sql = stores.runtime.$client;
  const [thinking, answering] = [shop.hold('late/0'), shop.hold('late/1')];
  const turn = await begin(a, 'late', [['charge']]);
  await thinking.reached;

  onTestFinished(() => a.signal('SIGCONT'));
  await sql.begin(async (transaction) => {
    await transaction`select from runtime.runs where conversation_id = ${turn.conversation.id} for update`;
    thinking.release();
    const blocked = () => sql`
      select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await vi.waitUntil(async () => (await blocked()).length > 0, PATIENCE);
    a.signal('SIGSTOP');
  });
  // By now the model has been told that the call may have run, and might have found that it had not.
  await answering.reached;
  a.signal('SIGCONT');
  answering.release();

  await turn.finishAt(b);
  expect(timesRun('late/0/0')).toEqual([0]);
});

it.each(['other', 'restarted'])('has the %s replica finish what a killed one was doing', async (heir) => {
  if (heir === 'restarted') await b.end('SIGKILL');
  const key = (rest: string) => `${heir}-${rest}`;
  const doomed = heir === 'other' ? b : a;
  shop.ramble(key('step/1'));
  const holds = ['tool/1/0', 'tool/1/1', 'deep/0/0/1/0'].map((rest) => shop.hold(key(rest)));
  const midStep = await begin(doomed, key('step'), [['charge']]);
  const midTool = await begin(doomed, key('tool'), [['charge'], ['charge', 'lookup']]);
  const inDelegate = await begin(doomed, key('deep'), [[[['charge'], ['charge'], ['charge']]]]);
  const waiting = await begin(doomed, key('wait'), [[[['refund']]]], 'durable');
  await Promise.all([midStep.hearsRambling(), waiting.reading, ...holds.map(({ reached }) => reached)]);

  await doomed.end('SIGKILL');
  if (heir === 'restarted') await a.start();

  const [call] = waiting.answer.awaitingApproval;
  if (!call) throw new Error('Nothing waits for approval.');
  await waiting.conversation.decide(a, call, true);
  await Promise.all([midStep, midTool, inDelegate, waiting].map((turn) => turn.finishAt(a)));

  expect(midStep.types()).toContain('reset-step');
  expect(midStep.answer.text).not.toContain('and and');
  expect(midTool.answer.parts.flatMap(({ errorText }) => errorText ?? [])).toEqual([
    expect.stringContaining('may or may not have taken effect'),
  ]);
  const once = [
    'step/0/0',
    'tool/0/0',
    'tool/1/0',
    'wait/0/0/0/0',
    ...[0, 1, 2].map((step) => `deep/0/0/${step}/0`),
  ];
  expect(timesRun(...once.map(key))).toEqual(once.map(() => 1));
  expect(timesRun(key('tool/1/1'))).toEqual([2]);
});

it('runs a call once when both replicas get a decision on it at the same moment', async () => {
  await bothUp();
  const turn = await begin(a, 'race', [['refund']]);
  const call = await vi.waitUntil(() => turn.answer.awaitingApproval[0], PATIENCE);

  const replies = await Promise.all([a, b].map((replica) => turn.conversation.decide(replica, call, true)));
  const receipts = await Promise.all(replies.map((reply) => reply.text()));
  expect(receipts.filter((receipt) => receipt.includes('"alreadyProcessed":false'))).toHaveLength(1);
  await turn.finishAt(b);
  expect(timesRun('race/0/0')).toEqual([1]);
});

it('on SIGTERM lets a tool finish, and hands its runs over without waiting for their leases', async () => {
  await bothUp();
  const leaving = new Replica(databaseUrl, { AGENTS_RUN_LEASE_MS: '600000', AGENTS_DRAIN_MS: '3000' });
  onTestFinished(() => leaving.remove());
  await leaving.start();
  const tool = shop.hold('term/0/0');
  shop.ramble('term/1');
  const turn = await begin(leaving, 'term', [['charge']]);
  await tool.reached;

  const exited = leaving.end('SIGTERM');
  tool.release();
  expect(await exited).toBe(0);
  await turn.finishAt(b);

  expect(turn.answer.frames).toContainEqual(expect.objectContaining({ code: 'handed_over' }));
  expect(turn.answer.parts).toContainEqual(expect.objectContaining({ state: 'output-available' }));
  expect(timesRun('term/0/0')).toEqual([1]);
});
