import { diffArrays } from 'diff';

/** The old items from `from` up to `to` give way to the new ones from `start` up to `end`. */
export interface Hunk {
  from: number;
  to: number;
  start: number;
  end: number;
}

/** With more differences than this the search would be slow, and all counts as one hunk. */
const MAX_DIFFERENCES = 2000;

/** What differs between two sequences, keeping as many items as possible. */
export function hunksBetween(before: string[], after: string[]): Hunk[] {
  const runs = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
  if (!runs) return [{ from: 0, to: before.length, start: 0, end: after.length }];
  const hunks: Hunk[] = [];
  let [old, next] = [0, 0];
  for (const { added, removed, count } of runs) {
    const last = hunks.at(-1);
    const hunk =
      last?.to === old && last.end === next ? last : { from: old, to: old, start: next, end: next };
    if (!added) old += count;
    if (!removed) next += count;
    if (!added && !removed) continue;
    if (hunk !== last) hunks.push(hunk);
    Object.assign(hunk, { to: old, end: next });
  }
  return hunks;
}

/** How many characters two texts share at their start, and how many more at their end. */
export function commonEnds(
  before: ArrayLike<string>,
  after: ArrayLike<string>,
): { head: number; tail: number } {
  const limit = Math.min(before.length, after.length);
  let head = 0;
  while (head < limit && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < limit && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { head, tail };
}
