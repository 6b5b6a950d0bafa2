import type { ToolCallPart } from '@tandem/agents-core/runtime';
import type { Position } from '../run/run.ts';
import { isHandOff, type Tool } from '../tools/tool.ts';

/**
 * Whether a process that has since died may have started this call, and running it again could do harm.
 * The log has no record of a start, so any call that was free to run when a process was lost counts.
 */
export function mayHaveRun({ run }: Position, { toolCallId }: ToolCallPart, tool: Tool | undefined): boolean {
  if (tool && (isHandOff(tool) || tool.readOnly || tool.idempotent)) return false;
  let isFree = false;
  for (const event of run.log.events) {
    if (
      event.type === 'model-step' &&
      event.parts.some((part) => part.type === 'tool-call' && part.toolCallId === toolCallId)
    ) {
      isFree = !tool?.needsApproval;
    } else if (event.type === 'approval-requested' && event.toolCallId === toolCallId) isFree = false;
    else if (event.type === 'approval-decided' && event.toolCallId === toolCallId) isFree = event.approved;
    else if (event.type === 'run-resumed' && event.recovered && isFree) return true;
  }
  return false;
}
