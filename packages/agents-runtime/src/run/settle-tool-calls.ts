import { limitVariable, messageOf, suggestName } from '@tandem/agents-core';
import type { ToolCallPart } from '@tandem/agents-core/runtime';
import { checkArguments } from '../tools/arguments.ts';
import { type Execution, failed, type HandOffTool, isHandOff, type Tool } from '../tools/tool.ts';
import type { Answer } from './progress.ts';
import type { Position, Run, Thread } from './run.ts';
import { RunError } from './run-error.ts';

type RunThread = (run: Run, thread: Thread) => Promise<Answer>;

/**
 * Gives every open call a result. Tools and delegates run in parallel, and each result is committed as
 * it arrives. Transfers come last, so that the sub-agent who takes over finds its predecessor's work done.
 */
export async function settleToolCalls(position: Position, runThread: RunThread): Promise<void> {
  const { run, progress, toolset } = position;
  const transfers: Transfer[] = [];
  const settling: Promise<void>[] = [];
  for (const call of progress.openCalls) {
    const tool = toolset.tools.get(call.toolName);
    if (tool?.kind === 'transfer') transfers.push({ call, tool });
    else settling.push(settleCall(position, call, () => execute(position, call, tool, runThread)));
  }

  for (const settled of await Promise.allSettled(settling)) {
    if (settled.status === 'rejected') throw settled.reason;
  }
  run.controller.signal.throwIfAborted();
  settleTransfers(position, transfers);
}

/** Rejects only if the result cannot be stored. A tool's failure is its result. */
async function settleCall(
  position: Position,
  call: ToolCallPart,
  work: () => Promise<Execution>,
): Promise<void> {
  const { log, controller } = position.run;
  const startedAt = Date.now();
  const execution = await work().catch((error: unknown) =>
    failed(
      controller.signal.aborted
        ? `The call was interrupted. ${messageOf(controller.signal.reason)}`
        : messageOf(error),
    ),
  );
  appendResult(position, call, execution, Date.now() - startedAt);
  await log.commit().catch((error: unknown) => {
    controller.abort(error);
    throw error;
  });
}

async function execute(
  position: Position,
  call: ToolCallPart,
  tool: Tool | undefined,
  runThread: RunThread,
): Promise<Execution> {
  const { run, toolset } = position;
  run.controller.signal.throwIfAborted();
  if (!tool) {
    return failed(
      `There is no tool "${call.toolName}". ${suggestName(call.toolName, [...toolset.tools.keys()])}`,
    );
  }
  if (call.inputError) return failed(`The tool was not run. ${call.inputError}`);

  const input = checkArguments(tool.inputSchema, call.input);
  if (isHandOff(tool)) {
    return delegate(position, call, { targetId: tool.targetId, message: String(input.message) }, runThread);
  }
  if (tool.needsApproval) return failed('The tool was not run: it needs an approval, and none can be given.');
  return tool.run(input, run.controller.signal);
}

async function delegate(
  { run, thread, subAgent }: Position,
  { toolCallId }: ToolCallPart,
  task: { targetId: string; message: string },
  runThread: RunThread,
): Promise<Execution> {
  const limit = run.services.limits.delegationDepth;
  if (thread.depth >= limit) {
    return failed(
      `Delegations may nest only ${limit} deep (${limitVariable('delegationDepth')}). Do this yourself.`,
    );
  }
  run.log.append({
    type: 'delegation-started',
    thread: thread.id,
    subAgentId: subAgent.id,
    toolCallId,
    ...task,
  });
  const { text } = await runThread(run, { id: toolCallId, depth: thread.depth + 1 });
  return { output: { value: text } };
}

interface Transfer {
  call: ToolCallPart;
  tool: HandOffTool;
}

/** Honours the first transfer of a step and declines the others. */
function settleTransfers(position: Position, transfers: Transfer[]): void {
  const { run, thread, subAgent, progress } = position;
  const [first, ...others] = transfers;
  if (!first) return;

  const limit = subAgent.stopWhen.transferCountIs;
  if (progress.transferCount >= limit) {
    for (const { call } of transfers) appendResult(position, call, failed('Declined: too many transfers.'));
    throw new RunError(
      'transfer_limit',
      `The turn reached its transfer limit of ${limit} without an answer. Raise stopWhen.transferCountIs to allow more.`,
    );
  }

  const { targetId } = first.tool;
  appendResult(position, first.call, { output: { value: `"${targetId}" has the conversation now.` } });
  for (const { call } of others) {
    appendResult(
      position,
      call,
      failed(`Declined: the conversation went to "${targetId}" in the same step.`),
    );
  }
  run.log.append({ type: 'transfer', thread: thread.id, subAgentId: subAgent.id, targetId });
}

function appendResult(
  { run, thread, subAgent }: Position,
  { toolCallId, toolName }: ToolCallPart,
  execution: Execution,
  durationMs = 0,
): void {
  const place = { thread: thread.id, subAgentId: subAgent.id };
  run.log.append({ type: 'tool-result', ...place, toolCallId, toolName, ...execution, durationMs });
}
