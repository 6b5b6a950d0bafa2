import type { RunUpdate } from '@tandem/agents-runtime';
import type { UiFrame } from './ui-frames.ts';

/** The event ids of frames, which a stream writes after them. */
export const frameIds = new WeakMap<object, number>();

/**
 * A lost process may have streamed frames that the log never got, so the count jumps after each recovery,
 * and no index can mean both one of those and a later one.
 */
const INDEXES_PER_ATTEMPT = 1_000_000;

/**
 * Numbers a run's frames from 0, and passes on those after `afterIndex`. A client whose index lies among lost
 * frames is told to drop that step. Frames that only end one response are not the run's, and repeat the last
 * index. Without `afterIndex`, frames get ids only from the point at which counting them would go wrong.
 */
export function framesAfter<Frame extends object>(
  afterIndex: number | undefined,
  translate: (frame: UiFrame) => Frame[],
): (frames: UiFrame[], update?: RunUpdate) => Frame[] {
  const seen = afterIndex ?? -1;
  let showsIds = afterIndex !== undefined;
  let next = 0;

  function withLastIndex(frames: UiFrame[]): Frame[] {
    const translated = frames.flatMap(translate);
    const index = Math.max(next - 1, seen);
    if (showsIds) for (const frame of translated) frameIds.set(frame, index);
    return translated;
  }

  return (frames, update) => {
    const isRecovery = update?.type === 'run-resumed' && update.recovered;
    if (isRecovery || !update) showsIds = true;
    if (!update || update.type === 'run-suspended') return withLastIndex(frames);
    if (isRecovery) {
      const sawLostFrames = frames.length > 0 || seen >= next;
      next = (Math.floor(next / INDEXES_PER_ATTEMPT) + 1) * INDEXES_PER_ATTEMPT;
      return sawLostFrames && seen < next - 1 ? withLastIndex([{ type: 'reset-step' }]) : [];
    }
    return frames.flatMap(translate).filter((frame) => {
      if (showsIds) frameIds.set(frame, next);
      return next++ > seen;
    });
  };
}
