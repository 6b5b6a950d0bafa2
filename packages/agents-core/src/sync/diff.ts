import { type Json, lookUp, type Path, type ProjectDefinition } from '../definition/index.ts';
import { isJsonObject, isSameJson, keysOf, type Value, withValue } from './json.ts';
import { membersOf, orEmpty, projectShape, type Shape } from './shape.ts';

/** `before` is `undefined` for something added, and `after` for something removed. */
export interface Change {
  path: Path;
  before: Json | undefined;
  after: Json | undefined;
}

/**
 * What differs, field by field. An added or removed component is one change, and the order of keys does not
 * count. A list that gains, loses or reorders members is one change. Otherwise the path leads into the
 * member by its index, so every path holds for both definitions.
 */
export function diffDefinitions(from: ProjectDefinition, to: ProjectDefinition): Change[] {
  return [...diff(projectShape, [], from, to)];
}

/** A copy of the definition in which each change's path holds its `after`. */
export function applyChanges(definition: ProjectDefinition, changes: readonly Change[]): ProjectDefinition {
  return changes.reduce<Value>(
    (root, { path, after }) => withValue(root, path, after),
    definition,
  ) as ProjectDefinition;
}

/** Whether the two values differ in nothing that counts. */
export function isUnchanged(shape: Shape, before: Value, after: Value): boolean {
  return diff(shape, [], before, after).next().done === true;
}

function* diff(shape: Shape, path: Path, before: Value, after: Value): Generator<Change> {
  if (before === after) return;
  const [from, to] = [orEmpty(shape, before), orEmpty(shape, after)];
  if (shape.child && isJsonObject(from) && isJsonObject(to)) {
    for (const key of keysOf(from, to)) {
      yield* diff(shape.child(key), [...path, key], lookUp(from, key), lookUp(to, key));
    }
    return;
  }
  const [old, next] = [membersOf(shape, from), membersOf(shape, to)];
  if (shape.child && old && next && isSameJson([...old.keys()], [...next.keys()])) {
    for (const [index, key] of [...old.keys()].entries()) {
      yield* diff(shape.child(key), [...path, index], old.get(key), next.get(key));
    }
  } else if (!isSameJson(from, to)) yield { path, before, after };
}
