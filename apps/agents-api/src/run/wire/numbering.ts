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
 * frames is told to drop that step. Frames that only end one response are not the run's, and have no number.
 */
export function framesAfter<Frame extends object>(
  afterIndex: number,
  translate: (frame: UiFrame) => Frame[],
): (frames: UiFrame[], update?: RunUpdate) => Frame[] {
  let next = 0;
  return (frames, update) => {
    if (!update || update.type === 'run-suspended') return frames.flatMap(translate);
    if (update.type === 'run-resumed' && update.recovered) {
      const restart = (Math.floor(next / INDEXES_PER_ATTEMPT) + 1) * INDEXES_PER_ATTEMPT;
      const sawLostFrames = frames.length > 0 || (afterIndex >= next && afterIndex < restart);
      next = restart;
      return sawLostFrames ? translate({ type: 'reset-step' }) : [];
    }
    return frames.flatMap(translate).filter((frame) => {
      frameIds.set(frame, next);
      return next++ > afterIndex;
    });
  };
}
