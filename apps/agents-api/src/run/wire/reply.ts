import type { Following, RunUpdate, Turn } from '@tandem/agents-runtime';
import { type FrameOptions, type UiFrame, UiFrameEncoder } from './ui-frames.ts';

/** Which part of a run one response carries. */
export interface ReplyOptions extends FrameOptions {
  /** Stay with a run that waits for approval, instead of ending there. */
  waitsForApprovals: boolean;
  /** For the reply to decisions: their calls' ids. It starts where the run takes up the first of them. */
  decidedIds?: readonly string[];
  /** For a client that comes back: the length of the log now. A wait for approval before that is over. */
  knownSeq?: number;
}

/** With the frames comes the update that they are made from, if one is. */
export type SendFrames = (frames: UiFrame[], update?: RunUpdate) => void;

const HANDED_OVER = 'This server is stopping. The answer goes on, and can be followed from the conversation.';

/** Gives `send` the frames of one response, from `start` to `finish`. */
export function followReply(turn: Turn, options: ReplyOptions, send: SendFrames): Following {
  const encoder = new UiFrameEncoder(options);
  const unapplied = new Set(options.decidedIds);
  let hasBegun = unapplied.size === 0;
  let isOver = false;

  function framesOf(update: RunUpdate): UiFrame[] {
    // The encoder hears what is skipped too, because later frames depend on it.
    const frames = encoder.encode(update);
    const isApplied = update.type === 'approval-decided' && unapplied.delete(update.toolCallId);
    if (!hasBegun && (isApplied || update.type === 'run-finished')) {
      hasBegun = true;
      return [{ type: 'start', messageId: turn.runId }, ...frames];
    }
    if (!hasBegun) return [];
    const isWaiting =
      update.type === 'run-suspended' && unapplied.size === 0 && update.seq >= (options.knownSeq ?? 0);
    return isWaiting && !options.waitsForApprovals ? encoder.suspend(update) : frames;
  }

  const following = turn.follow((update) => {
    const frames = framesOf(update);
    send(frames, update);
    isOver = frames.at(-1)?.type === 'finish';
    return isOver;
  });
  return {
    done: following.done.then(() => {
      if (!isOver) send(cutShort('handed_over', HANDED_OVER));
    }),
    stop() {
      isOver = true;
      following.stop();
    },
  };
}

/** Ends a response whose run has not ended, so that no client takes it for complete. */
function cutShort(code: string, message: string): UiFrame[] {
  return [
    { type: 'error', errorText: message, message, code, severity: 'error', timestamp: Date.now() },
    {
      type: 'finish',
      finishReason: 'error',
      messageMetadata: { usage: { inputTokens: 0, outputTokens: 0 } },
    },
  ];
}
