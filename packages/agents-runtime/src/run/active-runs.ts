import type { ConversationScope, ProjectScope } from '@tandem/agents-core';
import { findStrandedRuns } from '@tandem/agents-core/runtime';
import type { AgentLoader } from '../agents/agent-loader.ts';
import type { RuntimeServices } from '../services.ts';
import { executeRun, shuttingDown } from './execute-run.ts';
import { keepHold } from './leases.ts';
import { resumeRun } from './resume-run.ts';
import type { Run } from './run.ts';
import { cancelled, type RunLost } from './run-error.ts';
import type { RunFeed } from './run-feed.ts';
import { RunSlots } from './run-slots.ts';

/** Often enough that a lease survives several missed renewals, and a cancel or a stranded run is soon noticed. */
const TICKS_PER_LEASE = 6;
const RECOVERIES_PER_BATCH = 100;
/** The part of the time to drain after which runs stop between steps. The rest is for the steps in progress. */
const LEAVE_AFTER = 0.6;

/** The runs of this process. It keeps their leases alive, and takes up runs that have no process. */
export class ActiveRuns {
  readonly slots: RunSlots;
  readonly #services: RuntimeServices;
  readonly #agents: AgentLoader;
  readonly #runs = new Map<string, Run>();
  readonly #work = new Set<Promise<unknown>>();
  readonly #timers: NodeJS.Timeout[];
  #phase: 'serving' | 'draining' | 'leaving' | 'stopped' = 'serving';

  constructor(services: RuntimeServices, agents: AgentLoader) {
    this.#services = services;
    this.#agents = agents;
    this.slots = new RunSlots(services.limits);
    this.#timers = [
      this.#repeat(
        () => keepHold(services, [...this.#runs.values()]),
        'The leases of running turns could not be renewed.',
      ),
      this.#repeat(() => this.#recover(), 'Runs without a process could not be looked for.'),
    ];
  }

  get isDraining(): boolean {
    return this.#phase !== 'serving';
  }

  get count(): number {
    return this.#runs.size;
  }

  /** Resolves when the run has begun, and carries it on in the background. */
  launch<Begun extends Run | undefined>(scope: ProjectScope, begin: () => Promise<Begun>): Promise<Begun> {
    const begun = begin();
    const freeSlot = this.slots.take(scope);
    const work: Promise<unknown> = Promise.allSettled([begun.then((run) => run && this.#execute(run))]).then(
      () => {
        freeSlot();
        this.#work.delete(work);
      },
    );
    this.#work.add(work);
    return begun;
  }

  /** Takes up the conversation's run, if no process holds it and it can go on. */
  async resume(scope: ConversationScope): Promise<Run | undefined> {
    return this.isDraining
      ? undefined
      : this.launch(scope, () => resumeRun(this.#services, this.#agents, scope));
  }

  cancel(runId: string): void {
    this.#runs.get(runId)?.controller.abort(cancelled());
  }

  feedOf(runId: string): RunFeed | undefined {
    return this.#runs.get(runId)?.log.feed;
  }

  /** Runs get time to finish, then stop between steps, and at last wherever they are. Other processes take them over. */
  async drain(): Promise<void> {
    const { drainMs } = this.#services.limits;
    const enter = (phase: 'leaving' | 'stopped'): void => {
      this.#phase = phase;
      for (const run of this.#runs.values()) this.#applyPhase(run);
    };
    this.#phase = 'draining';
    this.#timers.push(
      setTimeout(enter, drainMs * LEAVE_AFTER, 'leaving'),
      setTimeout(enter, drainMs, 'stopped'),
    );
    await Promise.all(this.#work);
    for (const timer of this.#timers) clearTimeout(timer);
  }

  #applyPhase(run: Run): void {
    run.isLeaving = this.#phase === 'leaving';
    if (this.#phase === 'stopped') letGo(run, shuttingDown());
  }

  async #execute(run: Run): Promise<void> {
    this.#applyPhase(run);
    this.#runs.set(run.id, run);
    await executeRun(run);
    if (this.#runs.get(run.id) === run) this.#runs.delete(run.id);
    run.log.feed.close();
    // A decision or a cancel may have come while it was busy.
    if (run.log.events.at(-1)?.type === 'run-suspended') void this.#resumeOrLog(run.scope);
  }

  async #resumeOrLog(scope: ConversationScope): Promise<Run | undefined> {
    return this.resume(scope).catch((err) => {
      this.#services.logger.error({ ...scope, err }, 'A run could not be resumed.');
      return undefined;
    });
  }

  /** A full batch is followed by another at once, so that the last of thousands of runs is not left waiting. */
  async #recover(): Promise<void> {
    if (this.isDraining) return;
    const stranded = await findStrandedRuns(this.#services.stores.runtime)({ limit: RECOVERIES_PER_BATCH });
    const resumed = await Promise.all(
      stranded.map(({ runId, ...scope }) => (this.#runs.has(runId) ? undefined : this.#resumeOrLog(scope))),
    );
    if (stranded.length === RECOVERIES_PER_BATCH && resumed.some(Boolean)) await this.#recover();
  }

  /** A tick is skipped while the last one is still waiting for the database. */
  #repeat(tick: () => Promise<void>, failure: string): NodeJS.Timeout {
    const { limits, logger } = this.#services;
    let isBusy = false;
    return setInterval(async () => {
      if (isBusy) return;
      isBusy = true;
      await tick().catch((err) => logger.warn({ err }, failure));
      isBusy = false;
    }, limits.runLeaseMs / TICKS_PER_LEASE).unref();
  }
}

function letGo(run: Run, reason: RunLost): void {
  run.log.abandon(reason);
  run.controller.abort(reason);
}
