import { renewLeases } from '@tandem/agents-core/runtime';
import type { RuntimeServices } from '../services.ts';
import { executeRun } from './execute-run.ts';
import type { Run } from './run.ts';
import { cancelled, RunError } from './run-error.ts';
import type { RunFeed } from './run-feed.ts';
import { conversationLost } from './run-log.ts';

/** A lease survives two missed renewals. */
const RENEWALS_PER_LEASE = 3;

/** The runs of this process. It keeps their leases alive, and stops them when asked or when they lose one. */
export class ActiveRuns {
  isDraining = false;
  readonly #services: RuntimeServices;
  readonly #runs = new Map<string, Run>();
  readonly #work = new Set<Promise<unknown>>();
  readonly #heartbeat: NodeJS.Timeout;
  #stopReason: RunError | undefined;

  readonly #onSuspended: (run: Run) => void;

  constructor(services: RuntimeServices, onSuspended: (run: Run) => void) {
    this.#onSuspended = onSuspended;
    this.#services = services;
    const renew = (): Promise<void> =>
      this.#renew().catch((err) =>
        services.logger.warn({ err }, 'The leases of running turns could not be renewed.'),
      );
    this.#heartbeat = setInterval(renew, services.limits.runLeaseMs / RENEWALS_PER_LEASE).unref();
  }

  /** Resolves when the run has begun, and carries it to its end in the background. */
  launch<Begun extends Run | undefined>(begin: () => Promise<Begun>): Promise<Begun> {
    const begun = begin();
    const work: Promise<unknown> = Promise.allSettled([begun.then((run) => run && this.#execute(run))]).then(
      () => this.#work.delete(work),
    );
    this.#work.add(work);
    return begun;
  }

  cancel(runId: string): void {
    this.#runs.get(runId)?.controller.abort(cancelled());
  }

  feedOf(runId: string): RunFeed | undefined {
    return this.#runs.get(runId)?.log.feed;
  }

  async drain(): Promise<void> {
    this.isDraining = true;
    const deadline = setTimeout(() => {
      this.#stopReason = new RunError('interrupted', 'The server shut down before this answer was finished.');
      for (const run of this.#runs.values()) run.controller.abort(this.#stopReason);
    }, this.#services.limits.drainMs);
    await Promise.all(this.#work);
    clearTimeout(deadline);
    clearInterval(this.#heartbeat);
  }

  async #execute(run: Run): Promise<void> {
    if (this.#stopReason) run.controller.abort(this.#stopReason);
    this.#runs.set(run.id, run);
    await executeRun(run);
    if (this.#runs.get(run.id) === run) this.#runs.delete(run.id);
    run.log.feed.close();
    if (run.log.events.at(-1)?.type === 'run-suspended') this.#onSuspended(run);
  }

  async #renew(): Promise<void> {
    const runs = [...this.#runs.values()];
    if (runs.length === 0) return;
    const { stores, limits } = this.#services;
    const leases = runs.map(({ scope, id }) => ({ ...scope, runId: id }));
    const renewed = await renewLeases(stores.runtime)({ leases, leaseMs: limits.runLeaseMs });

    const held = new Map(renewed.map((lease) => [lease.runId, lease]));
    for (const run of runs) {
      const lease = held.get(run.id);
      if (!lease) run.controller.abort(conversationLost());
      else if (lease.cancelRequested) this.cancel(run.id);
    }
  }
}
