import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { calls, callsAll, startTestServer } from '@tandem/agents-api/testing';
import { startMcpServer } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { projectSource, refusalOf } from '../testing/projects.ts';
import { deployRecipe, OFFICE_KEY, recipesFolder, startOffice } from './test-recipes.ts';

const office = await startOffice();
const events = [];
const calendar = await startMcpServer({
  tools: { list_events: { run: () => ({ content: [], structuredContent: { events } }) } },
});
const home = mkdtempSync(join(tmpdir(), 'tandem-recipes-'));
const server = await startTestServer({
  INKEEP_EXPOSED_ENV: 'OFFICE_*',
  OFFICE_URL: office.url,
  OFFICE_KEY,
  HOME: home,
  npm_config_registry: office.url,
});
afterAll(async () => {
  await Promise.all([server.close(), calendar.close(), office.close()]);
  rmSync(home, { recursive: true, force: true });
});

const ACME = { 'x-tenant-id': 'acme', 'x-user-id': 'user-7' };
const delegates = calls('delegate_to_specialist', { message: 'Look into it.' });
const deploy = (id, script) => deployRecipe({ server, calendarUrl: calendar.url }, id, script);

/** One turn in which the model gives these replies and then its answer, which must reach the user. */
async function run(id, ...replies) {
  const recipe = await deploy(id, [...replies, 'Done.']);
  const reply = await recipe.say('Go', ACME);
  expect(reply.text, reply.raw).toBe('Done.');
  return { ...recipe, reply, json: () => recipe.results().map((text) => JSON.parse(text)) };
}

it('pushes without a warning', async () => {
  const args = ['push', '--tenant-id', 'default', '--agents-api-url', server.url];
  const result = await recipesFolder().run(args, { env: { INKEEP_API_KEY: server.ownerToken } });
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

it('refuses a hook that uses a variable from outside itself', async () => {
  const source = projectSource({
    preamble: "import { hook } from 'tandem-agents'; const limit = 5;",
    fields: "hooks: [hook({ id: 'cap', hookPoint: 'before-args', execute: () => console.log(limit) })]",
  });
  expect(await refusalOf({ 'index.ts': source })).toContain('The hook "cap" uses "limit"');
});

describe('shrinking a result', () => {
  it('reduces a diff to names and counts, with a package from the registry', async () => {
    const { json } = await run('summarise-diff', calls('get_diff'));
    expect(json()).toEqual([[{ file: 'cart.ts', added: 400, removed: 2 }]]);
    expect(office.paths).toContain('/jmespath.tgz');
  });

  it('keeps the first rows and the total', async () => {
    const [{ rows, total }] = (await run('first-rows', calls('list_orders'))).json();
    expect([rows.length, rows.at(-1), total]).toEqual([20, { order: 20 }, 75]);
  });

  it('keeps the error lines', async () => {
    expect((await run('error-lines', calls('read_log'))).results()).toEqual([
      'ERROR disk full\nFATAL gave up',
    ]);
  });
});

describe('briefing a sub-agent', () => {
  it.each([
    ['account-status', 'on the gold plan, and the account is overdue'],
    ['feature-flags', '{"giftCards":true,"instantRefunds":true}'],
  ])('gives the note of %s to the delegate alone', async (id, note) => {
    const { provider } = await run(id, delegates, 'Looked.');
    expect(provider.requests.map(({ system }) => system.includes(note))).toEqual([false, true, false]);
  });

  it('attaches a policy that it fetches once', async () => {
    const { provider } = await run('policy-document', delegates, 'One.', delegates, 'Two.');
    for (const index of [1, 3]) expect(provider.requests[index].system).toContain('Refund within 30 days.');
    expect(office.paths.filter((path) => path.startsWith('/policies'))).toHaveLength(1);
  });

  it('stops while the calendar is empty, and passes its events on once it has some', async () => {
    const { say, provider } = await deploy('empty-calendar', [delegates, delegates, 'Prepared.', 'Done.']);
    expect((await say('Prepare my day')).text).toBe('There are no meetings today.');
    expect(provider.requests).toHaveLength(1);

    events.push({ title: 'Stock count' });
    expect((await say('And now?')).text).toBe('Done.');
    expect(provider.requests[2].system).toContain('Stock count');
  });
});

describe('fixing arguments', () => {
  it('gives a secret to the tool and to nobody else', async () => {
    const { json, reply, provider } = await run('fill-secret', calls('list_orders'));
    expect(json()).toMatchObject([{ signedIn: true, query: { api_key: '[redacted]' } }]);
    expect(reply.raw + JSON.stringify(provider.requests) + server.logs()).not.toContain(OFFICE_KEY);
  });

  it('overrules the tenant that the model chose, and stops without one', async () => {
    const call = calls('list_orders', { tenant_id: 'globex' });
    expect((await run('force-tenant', call)).json()).toMatchObject([{ query: { tenant_id: 'acme' } }]);
    expect((await (await deploy('force-tenant', [call])).say('Go')).text).toBe(
      'This request names no tenant.',
    );
  });

  it('turns "yesterday" into a date, and leaves a date alone', async () => {
    const yesterday = () => new Date(Date.now() - 86_400_000).toISOString().slice(0, 10);
    const atStart = yesterday();
    const both = callsAll(['list_orders', { date: 'Yesterday' }], ['list_orders', { date: '2024-02-29' }]);
    const [relative, absolute] = (await run('relative-dates', both)).json();
    expect([atStart, yesterday()]).toContain(relative.query.date);
    expect(absolute.query.date).toBe('2024-02-29');
  });
});

describe('gates', () => {
  it('let only tools that read through', async () => {
    const { results } = await run(
      'read-only',
      callsAll(['refund', { amount: 5 }], ['read_file', { path: 'a' }]),
    );
    expect(results()).toEqual(['This agent may only read.', 'The text of a']);
  });

  it('end a run that is over its budget', async () => {
    const { say, results } = await deploy('budget-guard', () => calls('read_file', { path: 'a' }));
    expect((await say('word '.repeat(18_000))).text).toBe('This conversation has used up its budget.');
    expect(results()).toContain('The text of a');
  });

  it('keep paths under one folder', async () => {
    const paths = ['notes/../a.txt', '../other/a.txt', '/workspace-old/a.txt'];
    const { results } = await run('one-folder', callsAll(...paths.map((path) => ['read_file', { path }])));
    const refusal = 'Use a path under /workspace.';
    expect(results()).toEqual(['The text of /workspace/a.txt', refusal, refusal]);
  });

  it('hold a large refund until it is approved', async () => {
    const script = [calls('refund', { amount: 100 }), calls('refund', { amount: 250 }), 'Done.'];
    const { say, results } = await deploy('ask-above-amount', script);
    const held = await say('Refund both');
    expect(held.raw).not.toContain('Refunded 250');
    expect(results()).toEqual(['Refunded 100']);

    const { toolCallId, approvalId } = held.frames.find(({ type }) => type === 'tool-approval-request');
    const approval = { id: approvalId, approved: true };
    const parts = [{ type: 'tool-refund', toolCallId, state: 'approval-responded', approval }];
    expect((await say({ role: 'assistant', parts })).text).toBe('Done.');
    expect(results()).toEqual(['Refunded 100', 'Refunded 250']);
  });
});

describe('routing output', () => {
  it('stores a page, and gives the model its title', async () => {
    const { json, artifact } = await run(
      'html-to-artifact',
      calls('fetch_page', { url: 'https://a.example' }),
    );
    expect(json()).toEqual([{ title: 'Prices', artifactId: 'hook:page:https://a.example' }]);
    expect(await artifact('page:https://a.example')).toMatch(/^<html>.*Tea is 3 euros.*<\/html>$/);
  });

  it("collects delegates' answers in one report", async () => {
    const { results, artifact } = await run(
      'append-sections',
      delegates,
      'Sales rose.',
      delegates,
      'Costs fell.',
    );
    expect(results()).toEqual(Array(2).fill('The section was added to the artifact "hook:report".'));
    expect(await artifact('report')).toBe('## Specialist\n\nSales rose.\n\n## Specialist\n\nCosts fell.\n\n');
  });

  it('drops URLs that an earlier turn had', async () => {
    const script = [
      calls('search', { query: 'tea tea cake' }),
      'One.',
      calls('search', { query: 'cake jam' }),
      'Two.',
    ];
    const { say, results } = await deploy('drop-seen-urls', script);
    const latestPages = () => JSON.parse(results().at(-1)).map(({ url }) => new URL(url).pathname);
    await say('Search');
    expect(latestPages()).toEqual(['/tea', '/cake']);
    await say('Search again');
    expect(latestPages()).toEqual(['/jam']);
  });
});

it('composes auth and tenant before a call with trimming, errors and an archive after it', async () => {
  const { json, results, artifact } = await run(
    'orders-pipeline',
    calls('list_orders'),
    calls('list_orders', { date: '1999-01-01' }),
  );
  const [listed, failed] = json();
  expect(listed, results()[0]).toMatchObject({ signedIn: true, query: { tenant_id: 'acme' }, total: 75 });
  expect(listed.rows).toHaveLength(20);
  expect(failed).toEqual({ error: expect.stringMatching(/503: the archive is offline$/), retry: true });

  const lines = (await artifact('archive')).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).result)).toEqual([listed, failed]);
});
