import { type Json, type JsonObject, lookUp, type Path } from '../definition/index.ts';
import type { Decide, Versions } from './conflict.ts';
import { isUnchanged } from './diff.ts';
import { isJsonObject, isSameJson, keysOf, type Value } from './json.ts';
import { membersOf, orEmpty, type Shape } from './shape.ts';

/** Merges three ways, as far down as the shape divides. It knows nothing of references. */
export function mergeValues(shape: Shape, path: Path, versions: Versions, decide: Decide): Value {
  const { base, ours, theirs } = versions;
  // By their text first, so that a side which only reordered keys keeps its order.
  if (JSON.stringify(base) === JSON.stringify(theirs)) return ours;
  if (JSON.stringify(base) === JSON.stringify(ours)) return theirs;

  const merged = mergeParts(shape, path, versions, decide);
  if (merged) {
    const isLeftEmpty = Object.keys(merged).length === 0 && (ours === undefined || theirs === undefined);
    return isLeftEmpty ? undefined : merged;
  }
  if (isUnchanged(shape, ours, theirs) || isUnchanged(shape, base, theirs)) return ours;
  if (isUnchanged(shape, base, ours)) return theirs;
  return versions[decide({ path, ...versions })];
}

/** Gives `undefined` where the sides can only be taken whole. */
function mergeParts(
  shape: Shape,
  path: Path,
  versions: Versions,
  decide: Decide,
): JsonObject | Json[] | undefined {
  const { child, isCoherent } = shape;
  if (!child) return undefined;
  const [base, ours, theirs] = [versions.base, versions.ours, versions.theirs].map((value) =>
    orEmpty(shape, value),
  );

  if (isJsonObject(ours) && isJsonObject(theirs)) {
    const old = isJsonObject(base) ? base : {};
    const mergeWith = (choose: Decide): JsonObject => {
      const entries = keysOf(ours, theirs).map((key) => {
        const parts = { base: lookUp(old, key), ours: lookUp(ours, key), theirs: lookUp(theirs, key) };
        return [key, mergeValues(child(key), [...path, key], parts, choose)] as const;
      });
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    // Tried both ways before anyone is asked, so that no answer about a part can leave the whole senseless.
    const isChecked = isCoherent && !TRIALS.includes(decide);
    const divides = !isChecked || TRIALS.every((trial) => isCoherent(mergeWith(trial), ours, theirs));
    return divides ? mergeWith(decide) : undefined;
  }

  const [old, mine, yours] = [base, ours, theirs].map((list) => membersOf(shape, list));
  // Where no list means "all", two lists made apart are two limits, and their union is what neither allowed.
  if (!old || !mine || !yours) return undefined;
  return mergeOrder([...old.keys()], [...mine.keys()], [...yours.keys()]).flatMap((key) => {
    const parts = { base: old.get(key), ours: mine.get(key), theirs: yours.get(key) };
    const member = mergeValues(child(key), [...path, key], parts, decide);
    return member === undefined ? [] : [member];
  });
}

/** A trial starts no trials of its own, or the work would triple with each level of a schema. */
const TRIALS: Decide[] = [() => 'ours', () => 'theirs'];

/** Every key of either side: in our order unless only they reordered, with the other's own keys before their neighbours. */
function mergeOrder(base: string[], ours: string[], theirs: string[]): string[] {
  const shared = (keys: string[], others: string[]): string[] => keys.filter((key) => others.includes(key));
  const isReordered = (keys: string[]): boolean => !isSameJson(shared(keys, base), shared(base, keys));
  const [leading, other] = isReordered(theirs) && !isReordered(ours) ? [theirs, ours] : [ours, theirs];

  const order = [...leading];
  let position = order.length;
  for (const key of [...other].reverse()) {
    if (order.includes(key)) position = order.indexOf(key);
    else order.splice(position, 0, key);
  }
  return order;
}
