import type { Following, RunUpdate, Turn } from '@tandem/agents-runtime';
import { type UiFrame, UiFrameEncoder } from './ui-frames.ts';

/** Which part of a run one response carries. */
export interface ReplyOptions {
  detailed: boolean;
  /** Stay with a run that waits for approval, instead of ending there. */
  waitsForApprovals: boolean;
  /** For the reply to decisions: their calls' ids. It starts where the run takes up the first of them. */
  decidedIds?: readonly string[];
}

/** Gives `send` the frames of one response, from `start` to `finish`. */
export function followReply(turn: Turn, options: ReplyOptions, send: (frames: UiFrame[]) => void): Following {
  const encoder = new UiFrameEncoder(options);
  const unapplied = new Set(options.decidedIds);
  let hasBegun = unapplied.size === 0;

  function framesOf(update: RunUpdate): UiFrame[] {
    // The encoder hears what is skipped too, because later frames depend on it.
    const frames = encoder.encode(update);
    const isApplied = update.type === 'approval-decided' && unapplied.delete(update.toolCallId);
    if (!hasBegun && (isApplied || update.type === 'run-finished')) {
      hasBegun = true;
      return [{ type: 'start', messageId: turn.runId }, ...frames];
    }
    if (!hasBegun) return [];
    const endsHere = update.type === 'run-suspended' && !options.waitsForApprovals && unapplied.size === 0;
    return endsHere ? encoder.suspend(update) : frames;
  }

  return turn.follow((update) => {
    const frames = framesOf(update);
    if (frames.length > 0) send(frames);
    return frames.at(-1)?.type === 'finish';
  });
}
