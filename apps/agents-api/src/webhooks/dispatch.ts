import { setTimeout as sleep } from 'node:timers/promises';
import type { ProjectScope } from '@tandem/agents-core';
import { claimFinishedRuns, pruneDeliveries, type WebhookEvent } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { createCourier } from './courier.ts';
import { publish, WEBHOOK_QUEUE } from './outbox.ts';
import { eventsOfRun } from './run-events.ts';

const POLL_MS = 1000;
const RUNS_AT_ONCE = 100;
const KEEP_DAYS = 7;
const PRUNE_MS = 3_600_000;

/** Has this process deliver webhooks, and turn finished runs into them. Settles once the server is stopping. */
export async function dispatchWebhooks(services: Services): Promise<void> {
  const { stores, jobs, logger, stopping } = services;
  jobs.work(WEBHOOK_QUEUE, createCourier(services));

  let prunedAt = 0;
  while (await sleep(POLL_MS, true, { signal: stopping, ref: false }).catch(() => false)) {
    try {
      while ((await publishFinishedRuns(services)) === RUNS_AT_ONCE && !stopping.aborted);
      if (Date.now() - prunedAt < PRUNE_MS) continue;
      prunedAt = Date.now();
      await pruneDeliveries(stores.runtime)({ keepDays: KEEP_DAYS });
    } catch (err) {
      logger.warn({ err }, 'Webhooks could not be queued. Trying again.');
    }
  }
}

/** Returns how many runs it took. */
function publishFinishedRuns({ stores, jobs }: Services): Promise<number> {
  return stores.runtime.transaction(async (transaction) => {
    const finished = await claimFinishedRuns(transaction)({ limit: RUNS_AT_ONCE });
    const byProject = new Map<string, { scopes: ProjectScope; events: WebhookEvent[] }>();
    for (const each of finished) {
      const key = `${each.run.tenantId}/${each.run.projectId}`;
      const project = byProject.get(key) ?? { scopes: each.run, events: [] };
      project.events.push(...eventsOfRun(each));
      byProject.set(key, project);
    }
    for (const { scopes, events } of byProject.values()) await publish(jobs, transaction, scopes, events);
    return finished.length;
  });
}
