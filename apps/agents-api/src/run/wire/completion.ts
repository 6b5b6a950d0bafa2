import type { Turn } from '@tandem/agents-runtime';
import { type CompletionHead, openAiFinishReason, openAiUsage, PlainText } from './openai.ts';
import { followReply } from './reply.ts';
import type { UiFrame } from './ui-frames.ts';

interface Completed {
  failure: { code: string; message: string } | undefined;
  /** A `chat.completion`. If the run failed, its text ends with the reason and its `finish_reason` is `error`. */
  completion: object;
}

/** Waits until the run ends or needs an approval, and gives its answer whole. */
export async function awaitCompletion(turn: Turn, head: CompletionHead): Promise<Completed> {
  const frames: UiFrame[] = [];
  await followReply(turn, { detailed: false, wholeText: true, waitsForApprovals: false }, (more) =>
    frames.push(...more),
  ).done;

  const plain = new PlainText();
  const failure = frames.find((frame) => frame.type === 'error');
  const content =
    frames.map((frame) => plain.read(frame)).join('') + (failure ? plain.paragraph(failure.message) : '');
  const warnings = frames.flatMap((frame) =>
    frame.type === 'data-operation' && frame.data.severity === 'warning' ? [frame.data.message] : [],
  );
  const finish = frames.find((frame) => frame.type === 'finish');
  const completion = {
    ...head,
    object: 'chat.completion',
    choices: [
      {
        index: 0,
        message: { role: 'assistant', content },
        finish_reason: finish && openAiFinishReason(finish.finishReason),
      },
    ],
    usage: finish && openAiUsage(finish.messageMetadata.usage),
    ...(warnings.length > 0 ? { warnings } : {}),
    ...plain.pendingField(),
  };
  return { failure, completion };
}
