import { limitVariable } from '@tandem/agents-core';
import { isTransientFailure } from '@tandem/agents-core/db';
import type { Outcome } from '@tandem/agents-core/runtime';
import { HookAbort } from '../hooks/hook-abort.ts';
import { ModelError } from '../models/model-error.ts';
import { runThread } from './loop.ts';
import { type Run, WAITING, type Waiting } from './run.ts';
import { RunError, RunLost } from './run-error.ts';
import { lengthsOf } from './run-feed.ts';
import { closeApprovals } from './unheld-runs.ts';
import { totalUsage } from './usage.ts';

/** Carries a run until it ends, has to wait, or is left to another process. Never rejects. */
export async function executeRun(run: Run): Promise<void> {
  const { log, services } = run;
  try {
    const outcome = await outcomeOf(run);
    if (outcome === WAITING && run.isLeaving) {
      await log.commit();
      throw shuttingDown();
    }
    const usage = totalUsage(log.events);
    if (outcome === WAITING) log.append({ type: 'run-suspended', usage });
    else {
      await closeApprovals(services, run.scope, log, 'The run ended first.');
      log.append({ type: 'run-finished', outcome, usage });
    }
    await log.commit();
    services.traces.send(run.scope, log.events);
    services.countRun?.({ events: log.events, firstTextAt: log.feed.firstTextAt });
  } catch (err) {
    services.logger.warn(
      { ...run.scope, runId: run.id, err },
      'A run is left for another process to carry on.',
    );
    // If this fails too, the lease lapses by itself.
    await log.release().catch(() => {});
  }
}

export function shuttingDown(): RunLost {
  return new RunLost('This process is shutting down.');
}

async function outcomeOf(run: Run): Promise<Outcome | Waiting> {
  const { controller, services } = run;
  const timer = setTimeout(() => controller.abort(outOfTime(run)), services.limits.runLifetimeMs);
  try {
    const answer = await runThread(run, { depth: 0 });
    return answer === WAITING ? WAITING : { status: 'completed', finishReason: answer.finishReason };
  } catch (error) {
    if (error instanceof RunLost || isTransientFailure(error)) throw error;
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
  const chunks = run.log.feed.endText();
  const streamed = { partialText: chunks.join('') || undefined, textChunks: lengthsOf(chunks) };
  if (error instanceof RunError) {
    logger.warn({ ...context, code: error.code }, error.message);
    return {
      status: 'failed',
      code: error.code,
      message: error.message,
      refused: isRefusal(error.cause) || undefined,
      ...streamed,
    };
  }
  logger.error({ ...context, err: error }, 'A run failed unexpectedly.');
  const message = `The server could not finish this answer. Its log has the cause, under run ${run.id}.`;
  return { status: 'failed', code: 'internal_error', message, ...streamed };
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
