import type { ProjectScope } from '@tandem/agents-core';
import type { Database } from '@tandem/agents-core/db';
import { createDeliveries, type DestinationScope, type WebhookEvent } from '@tandem/agents-core/runtime';
import type { Jobs } from '../jobs/jobs.ts';
import type { Queue } from '../jobs/queue.ts';

/** A job says that a destination has deliveries pending. Its retries are for the server's own failures. */
export const WEBHOOK_QUEUE: Queue<DestinationScope> = {
  name: 'webhook-destinations',
  concurrency: 16,
  retry: { limit: 1000, delaySeconds: 1, maxDelaySeconds: 30 },
};

/** The events reach the destinations that want them if, and only if, the transaction commits. */
export async function publish(
  jobs: Jobs,
  transaction: Database,
  { tenantId, projectId }: ProjectScope,
  events: WebhookEvent[],
): Promise<void> {
  if (events.length === 0) return;
  const scopes = { tenantId, projectId };
  for (const destinationId of await createDeliveries(transaction)({ scopes, events })) {
    await jobs.enqueue(WEBHOOK_QUEUE, { ...scopes, destinationId }, { transaction });
  }
}
