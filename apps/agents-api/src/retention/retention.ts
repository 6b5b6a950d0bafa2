import { deleteOldConversations, deleteOldInvocations } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import type { Queue } from '../jobs/queue.ts';

const SWEEPS: Queue<object> = {
  name: 'retention',
  concurrency: 1,
  retry: { limit: 3, delaySeconds: 30, maxDelaySeconds: 300 },
};
const SWEEP_EVERY_MS = 60 * 60_000;
/** Each batch is one short transaction, so that turns are not kept waiting behind it. */
const BATCH_SIZE = 200;

/** Has old conversations deleted now and every hour, if that is set. Sweeps that overlap share the work. */
export function applyRetention({ stores, limits, jobs, logger, stopping }: Services): void {
  const days = limits.retentionDays;
  if (days === 0) return;

  jobs.work(SWEEPS, async (_data, { signal }) => {
    let deleted = 0;
    for (let count = BATCH_SIZE; count === BATCH_SIZE && !signal.aborted; deleted += count) {
      count = await deleteOldConversations(stores.runtime)({ days, limit: BATCH_SIZE });
    }
    await deleteOldInvocations(stores.runtime)({ days });
    if (deleted > 0) logger.info({ deleted, days }, 'Old conversations were deleted.');
  });

  const sweep = (): Promise<void> =>
    jobs.enqueue(SWEEPS, {}).catch((err) => logger.warn({ err }, 'Retention waits for its next hour.'));
  const timer = setInterval(sweep, SWEEP_EVERY_MS).unref();
  stopping.addEventListener('abort', () => clearInterval(timer));
  void sweep();
}
