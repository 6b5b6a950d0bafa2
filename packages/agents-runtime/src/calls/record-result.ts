import type { ToolCallPart } from '@tandem/agents-core/runtime';
import { setAsideIfLarge } from '../context/large-results.ts';
import type { Position } from '../run/run.ts';
import type { Execution } from '../tools/tool.ts';

/** The one way by which a result enters the log, and so the prompt and the stream. */
export async function recordResult(
  position: Position,
  call: ToolCallPart,
  { output, logs, denied }: Execution,
  durationMs = 0,
): Promise<void> {
  const { run, thread, subAgent } = position;
  const loggable = await setAsideIfLarge(position, call, {
    ...output,
    value: run.secrets.redact(output.value),
  });
  run.log.append({
    type: 'tool-result',
    thread: thread.id,
    subAgentId: subAgent.id,
    toolCallId: call.toolCallId,
    toolName: call.toolName,
    ...loggable,
    logs: run.secrets.redact(logs),
    denied,
    durationMs,
  });
}
