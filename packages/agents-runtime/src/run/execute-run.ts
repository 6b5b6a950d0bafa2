import { limitVariable } from '@tandem/agents-core';
import type { Outcome } from '@tandem/agents-core/runtime';
import { HookAbort } from '../hooks/hook-abort.ts';
import { ModelError } from '../models/model-error.ts';
import { runThread } from './loop.ts';
import { type Run, WAITING, type Waiting } from './run.ts';
import { RunError } from './run-error.ts';
import { closeApprovals } from './unheld-runs.ts';
import { totalUsage } from './usage.ts';

/** Carries a run until it ends or has to wait. Never rejects: followers always hear which. */
export async function executeRun(run: Run): Promise<void> {
  const { log, services } = run;
  const outcome = await outcomeOf(run);
  const usage = totalUsage(log.events);
  try {
    if (outcome === WAITING) log.append({ type: 'run-suspended', usage });
    else {
      await closeApprovals(services, run.scope, log, 'The run ended first.');
      log.append({ type: 'run-finished', outcome, usage });
    }
    await log.commit();
    services.traces.send(run.scope, log.events);
  } catch (error) {
    // The lease lapses, and the conversation's next turn records this run as interrupted.
    log.feed.publish(log.append({ type: 'run-finished', outcome: failure(run, error), usage }));
  }
}

async function outcomeOf(run: Run): Promise<Outcome | Waiting> {
  const { controller, services } = run;
  const timer = setTimeout(() => controller.abort(outOfTime(run)), services.limits.runLifetimeMs);
  try {
    const answer = await runThread(run, { depth: 0 });
    return answer === WAITING ? WAITING : { status: 'completed', finishReason: answer.finishReason };
  } catch (error) {
    if (!(error instanceof HookAbort)) return failure(run, error);
    run.log.append({ type: 'run-aborted', hookId: error.hookId, reason: error.message });
    return { status: 'completed', finishReason: 'stop' };
  } finally {
    clearTimeout(timer);
  }
}

function failure(run: Run, error: unknown): Outcome {
  const { logger } = run.services;
  const context = { ...run.scope, runId: run.id };
  const partialText = run.log.partialText || undefined;
  if (error instanceof RunError) {
    logger.warn({ ...context, code: error.code }, error.message);
    return {
      status: 'failed',
      code: error.code,
      message: error.message,
      refused: isRefusal(error.cause) || undefined,
      partialText,
    };
  }
  logger.error({ ...context, err: error }, 'A run failed unexpectedly.');
  const message = `The server could not finish this answer. Its log has the cause, under run ${run.id}.`;
  return { status: 'failed', code: 'internal_error', message, partialText };
}

function isRefusal(cause: unknown): boolean {
  return (
    cause instanceof ModelError && ['content_filter', 'byte_limit', 'invalid_request'].includes(cause.kind)
  );
}

function outOfTime({ services }: Run): RunError {
  const seconds = services.limits.runLifetimeMs / 1000;
  return new RunError(
    'time_limit',
    `The answer took more than ${seconds} s. Raise ${limitVariable('runLifetimeMs')} to allow longer runs.`,
  );
}
