import { messageOf } from '@tandem/agents-core';
import { isTransientFailure } from '@tandem/agents-core/db';
import type { ToolCallPart } from '@tandem/agents-core/runtime';
import { requestApproval } from '../approvals/request-approval.ts';
import { afterResult } from '../hooks/hook-points.ts';
import { confirmHold } from '../run/leases.ts';
import { type Position, WAITING, type Waiting } from '../run/run.ts';
import { type Execution, failed, isHandOff } from '../tools/tool.ts';
import { type Cleared, checkCall, type Verdict } from './check-call.ts';
import { delegate, type RunThread } from './delegate.ts';
import { recordResult } from './record-result.ts';
import { transfer } from './transfer.ts';

/**
 * Settles a step's open calls: first tools and delegates, in parallel, and in a later pass the first
 * transfer, so that the sub-agent who takes over finds its predecessor's work done. Every call is checked
 * before any runs, so a hook that aborts the step is never too late.
 */
export async function settleCalls(position: Position, runThread: RunThread): Promise<Waiting | undefined> {
  const { run, progress, toolset } = position;
  const work = progress.openCalls.filter(({ toolName }) => toolset.tools.get(toolName)?.kind !== 'transfer');
  const parts = work.length > 0 ? work : progress.openCalls.slice(0, 1);

  const checked = await Promise.all(
    parts.map(async (part) => ({ part, verdict: await checkCall(position, part) })),
  );
  await confirmHold(run);
  const settled = await Promise.allSettled(
    checked.map(({ part, verdict }) => settle(position, part, verdict, runThread)),
  );

  run.controller.signal.throwIfAborted();
  const results = settled.map((each) => {
    if (each.status === 'rejected') throw each.reason;
    return each.value;
  });
  return results.includes(WAITING) ? WAITING : undefined;
}

async function settle(
  position: Position,
  part: ToolCallPart,
  verdict: Verdict,
  runThread: RunThread,
): Promise<Waiting | undefined> {
  const { log, controller } = position.run;
  if (verdict.kind === 'waiting') return WAITING;

  const startedAt = Date.now();
  let result: Execution | Waiting | undefined;
  if (verdict.kind === 'answered') result = verdict.execution;
  else if (controller.signal.aborted)
    result = failed(`The tool was not run. ${messageOf(controller.signal.reason)}`);
  else if (verdict.kind === 'needs-approval') result = await requestApproval(verdict);
  else if (verdict.call.tool.kind === 'transfer')
    await transfer({ ...verdict.call, tool: verdict.call.tool }, verdict.briefing);
  else result = await execute(verdict, runThread);

  if (result && result !== WAITING) await recordResult(position, part, result, Date.now() - startedAt);
  await log.commit().catch((error: unknown) => controller.abort(error));
  return result === WAITING ? WAITING : undefined;
}

/** A tool's failure is its result. It rejects only if a delegate has lost the database, and can go on later. */
async function execute(
  { call, input, briefing }: Cleared,
  runThread: RunThread,
): Promise<Execution | Waiting> {
  const { tool } = call;
  const { signal } = call.position.run.controller;
  const running = isHandOff(tool)
    ? delegate({ ...call, tool }, { message: String(input.message), briefing }, runThread)
    : tool.run(input, signal);

  const execution = await running.catch((error: unknown) => {
    if (isHandOff(tool) && isTransientFailure(error)) throw error;
    return failed(
      signal.aborted ? `The call was interrupted. ${messageOf(signal.reason)}` : messageOf(error),
    );
  });
  if (execution === WAITING) return WAITING;
  // A result that its hooks have not passed is withheld.
  return afterResult(call, execution.output).then(
    (output) => ({ ...execution, output }),
    (error: unknown) => failed(`The run was stopped after the tool had started. ${messageOf(error)}`),
  );
}
