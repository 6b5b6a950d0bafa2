import { gate, minimalProject } from '@tandem/agents-api/testing';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { startFakeProvider } from '@tandem/agents-runtime/testing';
import { expect, it, onTestFinished } from 'vitest';
import { MANAGE_SECRET, Replica } from '../testing/replicas/replica.ts';

const AGENT = 'tenants/default/projects/shop/agents/clerk';
const PATIENCE = { timeout: 60_000, interval: 250 };

type Counted = { pagination: { total: number } };

it('runs each accepted webhook and a just-saved schedule once, after kill -9', {
  timeout: 120_000,
}, async () => {
  const answer = gate();
  const model = await startFakeProvider(() => answer.opened.then(() => 'Done.'));
  const replica = new Replica(await createTestDatabase(), { AGENTS_RUN_LEASE_MS: '2000' });
  onTestFinished(() => replica.remove().finally(model.close));
  async function request<Reply>(method: string, path: string, body?: object): Promise<Reply> {
    const headers = { authorization: `Bearer ${MANAGE_SECRET}` };
    const response = await fetch(`${replica.url}/${path}`, { method, headers, body: JSON.stringify(body) });
    expect(response.ok).toBe(true);
    return (await response.json()) as Reply;
  }

  await replica.start();
  const project = { ...minimalProject('shop', ['clerk']), models: { base: model.settings } };
  await request('PUT', 'manage/tenants/default/project-full/shop', project);
  await request('POST', `manage/${AGENT}/triggers`, { name: 'Order' });
  // More than there are workers, so that some are running at the kill and some are still queued.
  for (let order = 0; order < 20; order++) await request('POST', `run/${AGENT}/triggers/order`, { order });
  await expect.poll(() => model.requests.length, PATIENCE).toBeGreaterThan(0);
  const runAt = new Date(Date.now() + 1000).toISOString();
  await request('POST', `manage/${AGENT}/scheduled-triggers`, { name: 'Once', runAt });
  await replica.end('SIGKILL');

  answer.open();
  await replica.start();
  const completed = async (trigger: string) =>
    (await request<Counted>('GET', `manage/${AGENT}/${trigger}/invocations?status=completed`)).pagination
      .total;
  await expect.poll(() => completed('triggers/order'), PATIENCE).toBe(20);
  await expect.poll(() => completed('scheduled-triggers/once'), PATIENCE).toBe(1);
  const { data } = await request<{ data: Counted }>(
    'GET',
    'manage/tenants/default/projects/shop/conversations',
  );
  expect(data.pagination.total).toBe(21);
});
