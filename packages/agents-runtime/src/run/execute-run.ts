import { limitVariable } from '@tandem/agents-core';
import type { Outcome } from '@tandem/agents-core/runtime';
import { runThread } from './loop.ts';
import { totalUsage } from './progress.ts';
import type { Run } from './run.ts';
import { RunError } from './run-error.ts';

/** Carries a run to its end. Never rejects: followers always hear a `run-finished`. */
export async function executeRun(run: Run): Promise<void> {
  const { log, controller, services } = run;
  const timer = setTimeout(() => controller.abort(outOfTime(run)), services.limits.runLifetimeMs);
  const outcome = await runThread(run, { depth: 0 }).then(
    ({ finishReason }): Outcome => ({ status: 'completed', finishReason }),
    (error: unknown) => failure(run, error),
  );
  clearTimeout(timer);

  const finished = log.append({ type: 'run-finished', outcome, usage: totalUsage(log.events) });
  try {
    await log.commit();
  } catch (error) {
    // The lease lapses, and the conversation's next turn records this run as interrupted.
    log.feed.publish({ ...finished, outcome: failure(run, error) });
  }
}

function failure(run: Run, error: unknown): Outcome {
  const { logger } = run.services;
  const context = { ...run.scope, runId: run.id };
  const partialText = run.log.partialText || undefined;
  if (error instanceof RunError) {
    logger.warn({ ...context, code: error.code }, error.message);
    return { status: 'failed', code: error.code, message: error.message, partialText };
  }
  logger.error({ ...context, err: error }, 'A run failed unexpectedly.');
  const message = `The server could not finish this answer. Its log has the cause, under run ${run.id}.`;
  return { status: 'failed', code: 'internal_error', message, partialText };
}

function outOfTime({ services }: Run): RunError {
  const seconds = services.limits.runLifetimeMs / 1000;
  return new RunError(
    'time_limit',
    `The answer took more than ${seconds} s. Raise ${limitVariable('runLifetimeMs')} to allow longer runs.`,
  );
}
