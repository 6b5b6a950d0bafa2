import { type Briefing, type JsonObject, limitVariable, messageOf, suggestName } from '@tandem/agents-core';
import type { ToolCallPart } from '@tandem/agents-core/runtime';
import { approvalOf } from '../approvals/approval-of.ts';
import { beforeArgs, beforeDelegation } from '../hooks/hook-points.ts';
import type { Call, Position } from '../run/run.ts';
import { checkArguments, normalizeArguments } from '../tools/arguments.ts';
import { denied, type Execution, failed, isHandOff } from '../tools/tool.ts';
import { hasStarted } from './delegate.ts';
import { mayHaveRun } from './in-flight.ts';

const INTERRUPTED =
  'The call was interrupted when the server stopped. It may or may not have taken effect, so check before you repeat it.';

/** The call may run, with these arguments. */
export interface Cleared {
  kind: 'cleared';
  call: Call;
  input: JsonObject;
  briefing?: Briefing;
}

export interface NeedsApproval {
  kind: 'needs-approval';
  call: Call;
  /** The arguments, if hooks changed them. */
  changedInput: JsonObject | undefined;
  reason: string | undefined;
}

export type Verdict =
  Cleared | NeedsApproval | { kind: 'waiting' } | { kind: 'answered'; execution: Execution };

/** Decides what becomes of a call, without running it. Never rejects: what stops a call is its result. */
export async function checkCall(position: Position, part: ToolCallPart): Promise<Verdict> {
  const { tools } = position.toolset;
  const tool = tools.get(part.toolName);
  if (mayHaveRun(position, part, tool)) return { kind: 'answered', execution: failed(INTERRUPTED) };
  if (!tool)
    return notRun(`There is no tool "${part.toolName}". ${suggestName(part.toolName, [...tools.keys()])}`);
  if (part.inputError) return notRun(part.inputError);
  return check({ ...part, position, tool }).catch((error: unknown) => notRun(messageOf(error)));
}

async function check(call: Call): Promise<Verdict> {
  const { run } = call.position;
  if (call.tool.kind === 'delegate' && hasStarted(call)) return { kind: 'cleared', call, input: call.input };

  const approval = approvalOf(call);
  if (approval?.state === 'pending') return { kind: 'waiting' };
  if (approval?.state === 'denied') return { kind: 'answered', execution: denied(approval.reason) };
  if (approval?.state === 'approved') {
    run.secrets.addSuspects(approval.input, call.input);
    return clear(call, checkArguments(call.tool.inputSchema, approval.input));
  }

  // Hooks come before validation, since they may supply or repair an argument.
  const written = normalizeArguments(call.tool.inputSchema, call.input);
  const {
    input: { args },
    blocked,
    asked,
  } = await beforeArgs(call, written.input);
  if (blocked) return { kind: 'answered', execution: { output: { value: blocked.result } } };

  const isChanged = args !== written.input;
  const input = isChanged || written.problems.length > 0 ? checkArguments(call.tool.inputSchema, args) : args;
  if (asked || (!isHandOff(call.tool) && call.tool.needsApproval)) {
    return {
      kind: 'needs-approval',
      call,
      changedInput: isChanged ? input : undefined,
      reason: asked?.reason,
    };
  }
  return clear(call, input);
}

async function clear(call: Call, input: JsonObject): Promise<Verdict> {
  const { tool, position } = call;
  if (!isHandOff(tool)) return { kind: 'cleared', call, input };

  const limit = position.run.services.limits.delegationDepth;
  if (tool.kind === 'delegate' && position.thread.depth >= limit) {
    return notRun(
      `Delegations may nest only ${limit} deep (${limitVariable('delegationDepth')}). Do this yourself.`,
    );
  }
  return { kind: 'cleared', call, input, briefing: await beforeDelegation({ ...call, tool }, input) };
}

function notRun(reason: string): Verdict {
  return { kind: 'answered', execution: failed(`The tool was not run. ${reason}`) };
}
