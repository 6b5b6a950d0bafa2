import type { Job, PgBoss } from 'pg-boss';
import type { Queue } from './queue.ts';

const HEARTBEAT_SECONDS = 10;
const KEEP_FINISHED_SECONDS = 3600;
/** A worker's own polling is only a last resort: notifications and `wakeOne` do the work. */
const IDLE_POLL_SECONDS = 300;

export interface Workers {
  /** Has one idle worker look for a job. A delayed or retried job sends no notification when its time comes. */
  wakeOne(): void;
}

export async function createQueue(boss: PgBoss, { name }: Queue<object>): Promise<void> {
  await boss.createQueue(name, {
    notify: true,
    heartbeatSeconds: HEARTBEAT_SECONDS,
    deleteAfterSeconds: KEEP_FINISHED_SECONDS,
  });
}

/**
 * Left alone, every pg-boss worker polls, and sleeps after each job even if more are waiting. Here a worker
 * that finds a job wakes another, and looks again when it is done, so a backlog drains with no pause.
 */
export async function startWorkers(
  boss: PgBoss,
  { name, concurrency }: Queue<object>,
  handle: (job: Job) => Promise<void>,
): Promise<Workers> {
  const idle = new Set<string>();
  function wakeOne(): void {
    const [id] = idle;
    if (id) boss.notifyWorker(id);
  }

  const polling = {
    pollingIntervalSeconds: IDLE_POLL_SECONDS,
    notifyPollingIntervalSeconds: IDLE_POLL_SECONDS,
  };
  for (let count = 0; count < concurrency; count++) {
    const id: string = await boss.work<object>(name, polling, async (jobs) => {
      idle.delete(id);
      wakeOne();
      try {
        for (const job of jobs) await handle(job);
      } finally {
        idle.add(id);
        boss.notifyWorker(id);
      }
    });
    idle.add(id);
  }
  return { wakeOne };
}
