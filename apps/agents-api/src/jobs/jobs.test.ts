import { openStores } from '@tandem/agents-core/db';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isBossInstalled } from './boss.ts';
import { Jobs } from './jobs.ts';
import type { JobHandler, Queue } from './queue.ts';

const queue: Queue<{ n: number }> = {
  name: 'numbers',
  concurrency: 2,
  retry: { limit: 3, delaySeconds: 1, maxDelaySeconds: 1 },
};
const PATIENCE = { timeout: 25_000 };

async function startReplica(databaseUrl: string, handler: JobHandler<{ n: number }>) {
  const stores = await openStores({ manageUrl: databaseUrl, runtimeUrl: databaseUrl });
  const logger = pino({ level: 'silent' });
  const jobs = new Jobs({ store: stores.runtime, databaseUrl, logger, drainMs: 5000 });
  jobs.work(queue, handler);
  jobs.start();
  onTestFinished(() => jobs.close().finally(stores.close));
  return { jobs, store: stores.runtime };
}

describe('background jobs', () => {
  it('start on first need on replicas together, and run each committed job once', async () => {
    const url = await createTestDatabase();
    const seen: number[] = [];
    const note = async ({ n }: { n: number }) => void seen.push(n);
    const [a, b] = await Promise.all([startReplica(url, note), startReplica(url, note)]);
    expect(await isBossInstalled(a.store)).toBe(false);

    const numbers = Array.from({ length: 30 }, (_, n) => n);
    await Promise.all(numbers.map((n) => (n % 2 ? a : b).jobs.enqueue(queue, { n })));
    const undone = a.store.transaction(async (transaction) => {
      await a.jobs.enqueue(queue, { n: -1 }, { transaction });
      throw new Error('Undone.');
    });
    await expect(undone).rejects.toThrow('Undone.');
    await a.store.transaction((transaction) => a.jobs.enqueue(queue, { n: 30 }, { transaction }));

    await expect.poll(() => seen.toSorted((x, y) => x - y), PATIENCE).toEqual([...numbers, 30]);
  });

  it('retry a job that throws, through the loss of every connection', async () => {
    const attempts: number[] = [];
    const { jobs, store } = await startReplica(await createTestDatabase(), async (_, { attempt }) => {
      attempts.push(attempt);
      if (attempt > 1) return;
      await store.$client`
        select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and application_name = 'tandem-jobs'`;
      throw new Error('Not yet.');
    });
    await jobs.enqueue(queue, { n: 1 });
    await expect.poll(() => attempts, PATIENCE).toEqual([1, 2]);
  });

  it('finish the job in hand at shutdown, and leave what it enqueues to the next process', async () => {
    const url = await createTestDatabase();
    const seen: number[] = [];
    const first = await startReplica(url, async ({ n }, { signal }) => {
      seen.push(n);
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      await first.jobs.enqueue(queue, { n: 2 });
    });
    await first.jobs.enqueue(queue, { n: 1 });
    await expect.poll(() => seen, PATIENCE).toEqual([1]);
    await first.jobs.drain();
    await first.jobs.enqueue(queue, { n: 3 });
    await first.jobs.close();

    await startReplica(url, async ({ n }) => void seen.push(n));
    await expect.poll(() => seen.toSorted(), PATIENCE).toEqual([1, 2, 3]);
  });
});
