import type { AgentScope } from '@tandem/agents-core';
import { type LiveSchedule, listenForAnyChange, listLiveSchedules } from '@tandem/agents-core/manage';
import { claimDueTime, lastDueTime, listScheduleClaims, timetableOf } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { dispatch, firingOf } from './dispatch.ts';

/** In case a notification is lost, or the machine has slept. */
const LONGEST_SLEEP_MS = 30_000;
const RETRY_MS = 2000;
/** A time that was "now" when it was typed has passed by the time it is saved. */
const ONE_OFF_GRACE_MS = 60_000;

/**
 * Fires schedules, on every replica at once. It reads the definitions themselves, so there is no copy for
 * a write to forget, and only the process that claims a due time fires it.
 */
export class Scheduler {
  readonly #services: Services;
  #passes: Promise<void> = Promise.resolve();
  #isPassWaiting = false;
  #isListening = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(services: Services) {
    this.#services = services;
  }

  /** Looks for due times now, and from then on until the server stops. */
  wake(): void {
    if (this.#isPassWaiting) return;
    this.#isPassWaiting = true;
    this.#passes = this.#passes.then(async () => {
      this.#isPassWaiting = false;
      if (this.#services.stopping.aborted) return;
      const wakeAt = await this.#pass().catch((err) => this.#retryLater(err));
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.wake(), Math.max(1, wakeAt - Date.now())).unref();
    });
  }

  /** Call it once the server has begun to stop. */
  async stopped(): Promise<void> {
    await this.#passes;
    clearTimeout(this.#timer);
  }

  /** Returns when to look again. */
  async #pass(): Promise<number> {
    const { stores, stopping } = this.#services;
    // Taken before the read: what is due by then was due under these definitions, whatever is saved next.
    const now = Date.now();
    const schedules = await listLiveSchedules(stores.manage)();
    const claims = schedules.length > 0 ? await listScheduleClaims(stores.runtime)() : [];
    const claimed = new Map(claims.map((claim) => [keyOf(claim, claim.triggerId), claim.dueAt.getTime()]));

    let wakeAt = now + LONGEST_SLEEP_MS;
    for (const live of schedules) {
      if (stopping.aborted) break;
      const claimedAt = claimed.get(keyOf(live.scope, live.schedule.id)) ?? 0;
      const next = await this.#fireIfDue(live, claimedAt, now).catch((err) => this.#retryLater(err, live));
      wakeAt = Math.min(wakeAt, next);
    }
    this.#listen();
    return wakeAt;
  }

  /** Returns the schedule's next due time. */
  async #fireIfDue(
    { scope, schedule, updatedAt }: LiveSchedule,
    claimedAt: number,
    now: number,
  ): Promise<number> {
    const next = timetableOf(schedule);
    const savedAt = updatedAt.getTime() - (schedule.runAt ? ONE_OFF_GRACE_MS : 0);
    const due = lastDueTime(next, Math.max(claimedAt, savedAt), now);
    if (due !== undefined) {
      const claim = { ...scope, triggerId: schedule.id, dueAt: new Date(due) };
      await this.#services.stores.runtime.transaction(async (transaction) => {
        if (!(await claimDueTime(transaction)(claim))) return;
        await dispatch(
          this.#services,
          { ...claim, ...firingOf(schedule), kind: 'schedule', isManual: false },
          transaction,
        );
      });
    }
    return next(now);
  }

  #listen(): void {
    const { stores, stopping } = this.#services;
    if (this.#isListening || stopping.aborted) return;
    this.#isListening = true;
    listenForAnyChange(stores.manage, () => this.wake()).catch(() => {
      this.#isListening = false;
    });
  }

  #retryLater(err: unknown, live?: LiveSchedule): number {
    this.#services.logger.warn(
      { err, ...live?.scope, triggerId: live?.schedule.id },
      'Schedules could not be checked. Trying again.',
    );
    return Date.now() + RETRY_MS;
  }
}

/** No id holds a slash. */
function keyOf({ tenantId, projectId, agentId }: AgentScope, triggerId: string): string {
  return [tenantId, projectId, agentId, triggerId].join('/');
}
