import { randomUUID } from 'node:crypto';
import type { ProjectScope, ScheduledTriggerDefinition, TriggerDefinition } from '@tandem/agents-core';
import type { Database } from '@tandem/agents-core/db';
import {
  addInvocations,
  type Invocation,
  type NewInvocation,
  type TriggerScope,
} from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import type { Queue } from '../jobs/queue.ts';
import { toMessage } from './message.ts';

export type AnyTrigger = TriggerDefinition | ScheduledTriggerDefinition;

export interface InvocationJob extends ProjectScope {
  id: string;
  attemptNumber: number;
}

export const INVOCATIONS: Queue<InvocationJob> = {
  name: 'trigger-invocations',
  concurrency: 16,
  // These are retries of the bookkeeping, which must outlast any outage. A run's own are the invocation's.
  retry: { limit: 10_000, delaySeconds: 1, maxDelaySeconds: 60 },
};

/** What the invocations of one firing share. */
export type Firing = TriggerScope &
  Pick<
    NewInvocation,
    'isManual' | 'message' | 'sealedHeaders' | 'ref' | 'maxRetries' | 'retryDelaySeconds' | 'timeoutSeconds'
  > & {
    users: (string | null)[];
    /** Between one user and the next. */
    delayMs?: number;
    /** By default, now. */
    dueAt?: Date;
  };

export function usersOf({ runAsUserIds = [], runAsUserId }: AnyTrigger): string[] {
  if (runAsUserIds.length > 0) return [...new Set(runAsUserIds)];
  return runAsUserId ? [runAsUserId] : [];
}

export function audienceOf(trigger: AnyTrigger): Pick<Firing, 'users' | 'delayMs'> {
  const users = usersOf(trigger);
  return { users: users.length > 0 ? users : [null], delayMs: trigger.dispatchDelayMs };
}

export function firingOf(
  schedule: ScheduledTriggerDefinition,
): Omit<Firing, keyof TriggerScope | 'isManual'> {
  const {
    name,
    messageTemplate,
    payload,
    ref,
    maxRetries = 1,
    retryDelaySeconds = 60,
    timeoutSeconds = 780,
  } = schedule;
  const message = payload
    ? toMessage(messageTemplate, payload, name)
    : { text: toMessage(messageTemplate || name, {}, name).text };
  return { ...audienceOf(schedule), message, ref, maxRetries, retryDelaySeconds, timeoutSeconds };
}

/** Stores an invocation for each user, with its job. Once `db` has committed, they will run. */
export function dispatch(
  { jobs, stores }: Services,
  { users, delayMs = 0, dueAt, ...shared }: Firing,
  db: Database = stores.runtime,
): Promise<Invocation[]> {
  return db.transaction(async (transaction) => {
    const now = Date.now();
    const invocations = await addInvocations(transaction)(
      users.map((runAsUserId, index) => ({
        ...shared,
        id: randomUUID(),
        runAsUserId,
        conversationId: randomUUID(),
        conversationIds: [],
        scheduledFor: new Date((dueAt?.getTime() ?? now) + index * delayMs),
      })),
    );
    for (const [index, invocation] of invocations.entries()) {
      // From now, so that a late firing keeps its users apart too.
      await jobs.enqueue(INVOCATIONS, jobOf(invocation), {
        transaction,
        startAfter: new Date(now + index * delayMs),
      });
    }
    return invocations;
  });
}

export function jobOf({ tenantId, projectId, id, attemptNumber }: Invocation): InvocationJob {
  return { tenantId, projectId, id, attemptNumber };
}
