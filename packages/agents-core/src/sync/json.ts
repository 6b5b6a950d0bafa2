import { isObject, type Json, type JsonObject, lookUp, type Path } from '../definition/index.ts';

/** A JSON value, or the lack of one. */
export type Value = Json | undefined;

export function isJsonObject(value: Value): value is JsonObject {
  return isObject(value);
}

/** The keys that any of the objects sets, in the order in which they first appear. */
export function keysOf(...objects: JsonObject[]): string[] {
  return [
    ...new Set(objects.flatMap((object) => Object.keys(object).filter((key) => object[key] !== undefined))),
  ];
}

/** Whether two values are equal. The order of a list counts, and that of an object's keys does not. */
export function isSameJson(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSameJson(item, right[index]));
  }
  if (!isJsonObject(left) || !isJsonObject(right)) return false;
  return keysOf(left, right).every((key) => isSameJson(lookUp(left, key), lookUp(right, key)));
}

export function valueAt(root: Value, path: Path): Value {
  return path.reduce<Value>((value, step) => {
    if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
    return isJsonObject(value) ? lookUp(value, String(step)) : undefined;
  }, root);
}

/** A copy of `root` with `value` at `path`. Missing parents are made, and `undefined` removes. */
export function withValue(root: Value, [step, ...rest]: Path, value: Value): Value {
  if (step === undefined) return value;
  if (root === undefined && value === undefined) return undefined;
  const child = withValue(valueAt(root, [step]), rest, value);
  if (Array.isArray(root) && typeof step === 'number') {
    return [...root.slice(0, step), ...(child === undefined ? [] : [child]), ...root.slice(step + 1)];
  }
  // A computed key, unlike an assignment, treats `__proto__` as any other name.
  const copy: JsonObject = { ...(isJsonObject(root) ? root : {}), [step]: child };
  if (child === undefined) delete copy[step];
  return copy;
}
