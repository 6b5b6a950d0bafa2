import { recoverOrFail } from '../context/overflow.ts';
import { withStoredMedia } from '../context/stored-media.ts';
import { summarizeLongHistory } from '../context/summarize-history.ts';
import { ModelError } from '../models/model-error.ts';
import { messagesOf } from '../prompt/history.ts';
import { promptOf } from '../prompt/prompt.ts';
import { isHandOff } from '../tools/tool.ts';
import type { Position } from './run.ts';
import { RunError } from './run-error.ts';
import { lengthsOf } from './run-feed.ts';

/**
 * Asks for the thread's next step and appends it, or appends a summary so that the next pass can. Only the
 * conversation's own thread streams to the user.
 */
export async function askModel(position: Position): Promise<void> {
  const { run, thread, subAgent, toolset } = position;
  const { log, services } = run;
  run.controller.signal.throwIfAborted();
  enforceStepLimit(position);

  const prompt = promptOf(position);
  if (await summarizeLongHistory(position, prompt)) return;

  const startedAt = Date.now();
  const settings = subAgent.models.base;
  // They follow the step in the log, as they follow its text in a live stream.
  const warnings: string[] = [];
  const reply = await services.models
    .generate({
      tenantId: run.scope.tenantId,
      settings,
      instructions: prompt.instructions,
      messages: await withStoredMedia(
        run,
        messagesOf([...prompt.earlier, ...prompt.request, ...prompt.work]),
      ),
      tools: prompt.tools,
      signal: run.controller.signal,
      onText: thread.id ? undefined : (text) => log.feed.write(text),
      onWarning: (message) => warnings.push(message),
    })
    .catch((error: unknown) => {
      for (const message of warnings) log.warn(message);
      if (error instanceof ModelError) return recoverOrFail(position, prompt, error);
      throw error;
    });
  if (!reply) return;

  const handOffs = reply.parts.flatMap((part) =>
    part.type === 'tool-call' && isHandOff(toolset.tools.get(part.toolName)) ? part.toolCallId : [],
  );
  log.append({
    type: 'model-step',
    thread: thread.id,
    subAgentId: subAgent.id,
    ...reply,
    contextWindow: services.windows.of(settings, reply.model),
    handOffs: handOffs.length > 0 ? handOffs : undefined,
    textChunks: thread.id ? undefined : lengthsOf(log.feed.endText()),
    durationMs: Date.now() - startedAt,
  });
  for (const message of warnings) log.warn(message);
}

function enforceStepLimit({ progress, subAgent }: Position): void {
  const limit = subAgent.stopWhen.stepCountIs;
  if (progress.stepCount < limit) return;
  throw new RunError(
    'step_limit',
    `"${subAgent.id}" reached its step limit of ${limit} without an answer. Raise stopWhen.stepCountIs to allow more.`,
  );
}
