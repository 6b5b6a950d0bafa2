import { setTimeout as sleep } from 'node:timers/promises';
import {
  claimDeliveries,
  type Delivery,
  type Destination,
  type DestinationScope,
  hasPendingDeliveries,
  listDestinations,
  recordAttempt,
} from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import type { JobHandler } from '../jobs/queue.ts';
import { WEBHOOK_QUEUE } from './outbox.ts';
import { payloadOf } from './payload.ts';
import { type Reception, send } from './send.ts';

const ATTEMPTS = 3;
const FIRST_RETRY_MS = 2000;
const REQUESTS_AT_ONCE = 8;
/** After this long a destination goes to the back of the queue. */
const TURN_MS = 5000;
const PAUSE_MS = 250;
const LEASE_MARGIN_MS = 10_000;

const TURNED_OFF: Reception = {
  responseStatus: null,
  error: 'The destination was turned off before this was delivered.',
  durationMs: 0,
};

/** Works off a destination's deliveries. However many it has, and however slow it is, it holds one worker. */
export function createCourier(services: Services): JobHandler<DestinationScope> {
  const { stores, jobs, limits } = services;
  const db = stores.runtime;
  const beingServed = new Set<string>();

  async function attempt(destination: Destination, delivery: Delivery): Promise<void> {
    const { id } = delivery;
    const { enabled } = destination;
    const reception = enabled
      ? await send(services, destination, { id, payload: await payloadOf(stores, delivery) })
      : TURNED_OFF;
    const attempts = delivery.attempts + Number(enabled);
    const failure = enabled && attempts < ATTEMPTS && isWorthRetrying(reception) ? 'pending' : 'failed';
    await recordAttempt(db)({
      scopes: destination,
      id,
      ...reception,
      attempts,
      status: reception.error === null ? 'delivered' : failure,
      retryInMs: FIRST_RETRY_MS * 2 ** delivery.attempts,
    });
  }

  async function serve(scopes: DestinationScope, signal: AbortSignal): Promise<void> {
    const until = Date.now() + TURN_MS;
    const leaseMs = limits.webhookTimeoutMs + LEASE_MARGIN_MS;
    while (!signal.aborted && Date.now() < until && (await hasPendingDeliveries(db)({ scopes }))) {
      const [destination] = await listDestinations(db)({ scopes, id: scopes.destinationId });
      if (!destination) return;
      const due = await claimDeliveries(db)({ scopes, limit: REQUESTS_AT_ONCE, leaseMs });
      await Promise.all(due.map((delivery) => attempt(destination, delivery)));
      if (due.length === 0) await sleep(PAUSE_MS);
    }
  }

  return async (scopes, { signal }) => {
    if (beingServed.has(scopes.destinationId)) return;
    beingServed.add(scopes.destinationId);
    await serve(scopes, signal).finally(() => beingServed.delete(scopes.destinationId));
    // Only now, so that it sees the deliveries of every job that was turned away above.
    if (await hasPendingDeliveries(db)({ scopes })) await jobs.enqueue(WEBHOOK_QUEUE, scopes);
  };
}

function isWorthRetrying({ responseStatus: status }: Reception): boolean {
  return status === null || status === 408 || status === 429 || status >= 500;
}
