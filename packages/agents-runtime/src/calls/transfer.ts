import type { Briefing } from '@tandem/agents-core';
import { afterResult } from '../hooks/hook-points.ts';
import type { Call } from '../run/run.ts';
import { RunError } from '../run/run-error.ts';
import { failed, type HandOffTool } from '../tools/tool.ts';
import { recordResult } from './record-result.ts';

/** Hands the conversation over, and declines the step's other transfers. */
export async function transfer(call: Call<HandOffTool>, briefing: Briefing | undefined): Promise<void> {
  const { position, tool } = call;
  const { run, thread, subAgent, progress } = position;

  const limit = subAgent.stopWhen.transferCountIs;
  if (progress.transferCount >= limit) {
    for (const part of progress.openCalls)
      await recordResult(position, part, failed('Declined: too many transfers.'));
    throw new RunError(
      'transfer_limit',
      `The turn reached its transfer limit of ${limit} without an answer. Raise stopWhen.transferCountIs to allow more.`,
    );
  }

  const { targetId } = tool;
  const output = await afterResult(call, { value: `"${targetId}" has the conversation now.` });
  const declined = failed(`Declined: the conversation went to "${targetId}" in the same step.`);
  for (const part of progress.openCalls) {
    await recordResult(position, part, part.toolCallId === call.toolCallId ? { output } : declined);
  }
  run.log.append({ type: 'transfer', thread: thread.id, subAgentId: subAgent.id, targetId, briefing });
}
