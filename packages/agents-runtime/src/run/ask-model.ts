import { ModelError } from '../models/model-error.ts';
import { historyOf } from '../prompt/history.ts';
import { instructionsFor } from '../prompt/instructions.ts';
import { isHandOff } from '../tools/tool.ts';
import type { Position } from './run.ts';
import { RunError } from './run-error.ts';

/** Asks for the thread's next step and appends it. Only the conversation's own thread streams to the user. */
export async function askModel(position: Position): Promise<void> {
  const { run, thread, subAgent, toolset } = position;
  const { log, services } = run;
  run.controller.signal.throwIfAborted();
  enforceStepLimit(position);

  const startedAt = Date.now();
  const reply = await services.models
    .generate({
      settings: subAgent.models.base,
      instructions: instructionsFor(position),
      messages: historyOf([...log.earlier, ...log.events], thread),
      tools: [...toolset.tools.values()],
      signal: run.controller.signal,
      onText: thread.id ? undefined : (text) => log.writeText(text),
      onWarning: (message) => log.warn(message),
    })
    .catch((error: unknown) => {
      throw error instanceof ModelError
        ? new RunError('model_error', error.message, { cause: error })
        : error;
    });

  const handOffs = reply.parts.flatMap((part) =>
    part.type === 'tool-call' && isHandOff(toolset.tools.get(part.toolName)) ? part.toolCallId : [],
  );
  log.partialText = '';
  log.append({
    type: 'model-step',
    thread: thread.id,
    subAgentId: subAgent.id,
    ...reply,
    handOffs: handOffs.length > 0 ? handOffs : undefined,
    durationMs: Date.now() - startedAt,
  });
}

function enforceStepLimit({ progress, subAgent }: Position): void {
  const limit = subAgent.stopWhen.stepCountIs;
  if (progress.stepCount < limit) return;
  throw new RunError(
    'step_limit',
    `"${subAgent.id}" reached its step limit of ${limit} without an answer. Raise stopWhen.stepCountIs to allow more.`,
  );
}
