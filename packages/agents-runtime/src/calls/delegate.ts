import type { Briefing } from '@tandem/agents-core';
import { afterDelegation } from '../hooks/hook-points.ts';
import type { Answer } from '../run/progress.ts';
import { type Call, type Run, type Thread, WAITING, type Waiting } from '../run/run.ts';
import type { Execution, HandOffTool } from '../tools/tool.ts';

export type RunThread = (run: Run, thread: Thread) => Promise<Answer | Waiting>;

export function hasStarted({ position, toolCallId }: Call): boolean {
  return position.run.log.events.some(
    (event) => event.type === 'delegation-started' && event.toolCallId === toolCallId,
  );
}

/** Runs the delegate's thread. One that was waiting for an approval carries on from that call. */
export async function delegate(
  call: Call<HandOffTool>,
  task: { message: string; briefing: Briefing | undefined },
  runThread: RunThread,
): Promise<Execution | Waiting> {
  const { position, toolCallId, tool } = call;
  const { run, thread, subAgent } = position;
  if (!hasStarted(call)) {
    run.log.append({
      type: 'delegation-started',
      thread: thread.id,
      subAgentId: subAgent.id,
      toolCallId,
      targetId: tool.targetId,
      message: run.secrets.redactText(task.message),
      briefing: task.briefing,
    });
  }
  const answer = await runThread(run, { id: toolCallId, depth: thread.depth + 1 });
  return answer === WAITING ? WAITING : { output: { value: await afterDelegation(call, answer.text) } };
}
