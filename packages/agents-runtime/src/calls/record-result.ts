import type { ToolCallPart } from '@tandem/agents-core/runtime';
import type { Position } from '../run/run.ts';
import type { Execution } from '../tools/tool.ts';

/** The one way by which a result enters the log, and so the prompt and the stream. */
export async function recordResult(
  { run, thread, subAgent }: Position,
  { toolCallId, toolName }: ToolCallPart,
  { output, logs, denied }: Execution,
  durationMs = 0,
): Promise<void> {
  run.log.append({
    type: 'tool-result',
    thread: thread.id,
    subAgentId: subAgent.id,
    toolCallId,
    toolName,
    output: { ...output, value: run.secrets.redact(output.value) },
    logs: run.secrets.redact(logs),
    denied,
    durationMs,
  });
}
