import { randomUUID } from 'node:crypto';
import { type AgentScope, type JsonObject, lookUp, PlatformError } from '@tandem/agents-core';
import {
  type FoundRun,
  getInvocation,
  type Invocation,
  moveInvocation,
  type Outcome,
} from '@tandem/agents-core/runtime';
import type { Turn, TurnRequest } from '@tandem/agents-runtime';
import type { Services } from '../context.ts';
import { INVOCATIONS, type InvocationJob, jobOf } from './dispatch.ts';
import { liveProjectReader, type ReadLiveProject } from './live-projects.ts';

/** How long a worker stays with one run. Staying paces a burst; leaving keeps slow runs from holding up the rest. */
const WATCH_MS = 15_000;
const BUSY_PAUSE_MS = 2000;
const LONGEST_PAUSE_MS = 300_000;

/**
 * Takes an invocation from stored to ended, a job at a time. Any job may be repeated: the conversation's id
 * is fixed beforehand, and each change of status is conditional. The run itself recovers like any other.
 */
export class InvocationRunner {
  readonly #services: Services;
  readonly #readProject: ReadLiveProject;

  constructor(services: Services) {
    this.#services = services;
    this.#readProject = liveProjectReader(services.stores.manage);
  }

  async advance(job: InvocationJob, signal: AbortSignal): Promise<void> {
    const { stores, runtime } = this.#services;
    const read = (): Promise<Invocation | undefined> =>
      getInvocation(stores.runtime)({ scopes: job, id: job.id });
    let invocation = await read();
    if (invocation?.attemptNumber !== job.attemptNumber) return;
    if (invocation.status === 'pending') {
      await this.#begin(invocation);
      invocation = await read();
    }
    if (invocation?.status === 'running') await this.#watch(invocation, signal);
    // The cancel may have come while the run was starting.
    else if (invocation?.status === 'cancelled')
      await runtime.cancel(scopeOf(invocation), invocation.conversationId);
  }

  async #begin(invocation: Invocation): Promise<void> {
    const { runtime, stores, cipher } = this.#services;
    const { conversationId, conversationIds, sealedHeaders, startedAt } = invocation;
    const hasRun = async (): Promise<boolean> =>
      !!(await runtime.find(scopeOf(invocation), { conversationId }));
    if (!(await hasRun())) {
      if (await this.#isCalledOff(invocation)) {
        return this.#end(invocation, 'cancelled', 'The schedule was turned off or deleted.');
      }
      try {
        await runtime.startTurn(
          turnOf(invocation, sealedHeaders ? JSON.parse(cipher.decrypt(sealedHeaders)) : {}),
        );
      } catch (error) {
        if (!(error instanceof PlatformError)) throw error;
        const isBusy = error.code === 'too_many_requests' || error.code === 'service_unavailable';
        if (isBusy) return this.#comeBack(invocation, BUSY_PAUSE_MS);
        // Another worker may have just started it.
        if (!(await hasRun())) return this.#end(invocation, 'failed', error.message);
      }
    }
    await moveInvocation(stores.runtime)(invocation, {
      status: 'running',
      startedAt: startedAt ?? new Date(),
      conversationIds: [...conversationIds, conversationId],
    });
  }

  /** An accepted webhook is never called off. A person may run a schedule that is turned off. */
  async #isCalledOff(invocation: Invocation): Promise<boolean> {
    if (invocation.kind === 'webhook') return false;
    const agent = lookUp((await this.#readProject(invocation))?.agents, invocation.agentId);
    const schedule = lookUp(agent?.scheduledTriggers, invocation.triggerId);
    return !schedule || (schedule.enabled === false && !invocation.isManual);
  }

  async #watch(invocation: Invocation, signal: AbortSignal): Promise<void> {
    const { runtime } = this.#services;
    const { conversationId, timeoutSeconds, startedAt } = invocation;
    const scope = scopeOf(invocation);
    const found = await runtime.find(scope, { conversationId });
    if (!found) return this.#end(invocation, 'cancelled', 'Its conversation was deleted.');
    const { run, turn } = found;

    if (run.status === 'suspended') {
      // An approval may take days, so the looks grow further apart.
      const ageMs = Date.now() - (startedAt?.getTime() ?? 0);
      return this.#comeBack(invocation, Math.min(BUSY_PAUSE_MS + ageMs / 10, LONGEST_PAUSE_MS));
    }
    const leftMs =
      run.status === 'running' && timeoutSeconds ? timeoutSeconds * 1000 - busyMsOf(run) : Infinity;
    if (leftMs <= 0 && (await runtime.cancel(scope, conversationId))) {
      return this.#fail(invocation, `It was stopped after its time limit of ${timeoutSeconds} seconds.`);
    }

    const outcome = await outcomeOf(turn, Math.max(0, Math.min(leftMs, WATCH_MS)), signal);
    if (!outcome) return this.#comeBack(invocation, 0);
    if (outcome.status === 'completed') return this.#end(invocation, 'completed', null);
    if (outcome.code === 'cancelled') return this.#end(invocation, 'cancelled', null);
    return this.#fail(invocation, outcome.message);
  }

  async #fail(invocation: Invocation, errorMessage: string): Promise<void> {
    const { stores, jobs } = this.#services;
    const { attemptNumber, maxRetries, retryDelaySeconds } = invocation;
    if (attemptNumber > maxRetries) return this.#end(invocation, 'failed', errorMessage);
    await stores.runtime.transaction(async (transaction) => {
      const retry = await moveInvocation(transaction)(invocation, {
        status: 'pending',
        attemptNumber: attemptNumber + 1,
        conversationId: randomUUID(),
        errorMessage,
      });
      const startAfter = new Date(Date.now() + retryDelaySeconds * 1000);
      if (retry) await jobs.enqueue(INVOCATIONS, jobOf(retry), { transaction, startAfter });
    });
  }

  async #end(
    invocation: Invocation,
    status: Invocation['status'],
    errorMessage: string | null,
  ): Promise<void> {
    await moveInvocation(this.#services.stores.runtime)(invocation, {
      status,
      errorMessage,
      completedAt: new Date(),
    });
  }

  #comeBack(invocation: Invocation, afterMs: number): Promise<void> {
    return this.#services.jobs.enqueue(INVOCATIONS, jobOf(invocation), {
      startAfter: new Date(Date.now() + afterMs),
    });
  }
}

export function scopeOf({ tenantId, projectId, agentId }: AgentScope): AgentScope {
  return { tenantId, projectId, agentId };
}

function turnOf(invocation: Invocation, headers: JsonObject): TurnRequest {
  const { id, triggerId, conversationId, message, ref, runAsUserId } = invocation;
  return {
    scope: scopeOf(invocation),
    ref: ref || undefined,
    conversationId,
    message: { ...message, id },
    headers: Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), String(value)]),
    ),
    // Nobody holds a connection open, so an approval has to be able to wait.
    executionMode: 'durable',
    userProperties: runAsUserId ? { userId: runAsUserId } : undefined,
    properties: { triggerId, invocationId: id },
  };
}

/** Waits for approval do not count. */
function busyMsOf({ busyMs, updatedAt }: FoundRun): number {
  return busyMs + Date.now() - updatedAt.getTime();
}

/** Undefined if the run has not ended in that time. */
async function outcomeOf(turn: Turn, waitMs: number, signal: AbortSignal): Promise<Outcome | undefined> {
  if (signal.aborted) return undefined;
  let outcome: Outcome | undefined;
  const { done, stop } = turn.follow((update) => {
    if (update.type === 'run-finished') outcome = update.outcome;
    return false;
  });
  const timer = setTimeout(stop, waitMs);
  signal.addEventListener('abort', stop);
  await done.finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  });
  return outcome;
}
