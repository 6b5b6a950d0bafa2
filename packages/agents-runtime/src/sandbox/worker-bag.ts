import type { HookEnvironment, Json, JsonObject } from '@tandem/agents-core';
import type { ByteLimit } from './protocol.ts';

const { parse, stringify } = JSON;

interface OpenBag {
  variableBag: HookEnvironment['variableBag'];
  changes(): { set: JsonObject; deleted: string[] };
}

/** A hook's view of its conversation's variables. Values are copied on the way in and on the way out. */
export function openBag(snapshot: JsonObject, limit: ByteLimit): OpenBag {
  const values = new Map(Object.entries(snapshot));
  const touched = new Set<string>();
  /** The size of the bag as JSON, measured at the first change. */
  let bytes: number | undefined;

  function bytesWithout(key: string): number {
    bytes ??= [...values].reduce((sum, entry) => sum + sizeOf(...entry), '{'.length);
    return bytes - sizeOf(key, values.get(key));
  }

  return {
    variableBag: {
      get: <Value>(key: string) => structuredClone(values.get(checked(key))) as Value | undefined,
      getAll: () => structuredClone(Object.fromEntries(values)),
      set(key, value) {
        const copy = copyJson(checked(key), value);
        const total = bytesWithout(key) + sizeOf(key, copy);
        if (total > limit.bytes) {
          throw new Error(
            `The variable bag would hold ${total} bytes, over the limit of ${limit.bytes} bytes (${limit.variable}). Keep large values in an artifact.`,
          );
        }
        bytes = total;
        values.set(key, copy);
        touched.add(key);
      },
      delete(key) {
        if (!values.has(checked(key))) return false;
        bytes = bytesWithout(key);
        touched.add(key);
        return values.delete(key);
      },
    },
    changes: () => ({
      set: Object.fromEntries([...values].filter(([key]) => touched.has(key))),
      deleted: [...touched].filter((key) => !values.has(key)),
    }),
  };
}

function sizeOf(key: string, value: Json | undefined): number {
  return value === undefined ? 0 : Buffer.byteLength(`${stringify(key)}:${stringify(value)},`);
}

function checked(key: unknown): string {
  if (typeof key === 'string') return key;
  throw new Error(`A key of the variable bag must be a string, not ${typeof key}.`);
}

/** Refuses what would come back as something else, such as a Set as `{}`. An undefined property is left out. */
function copyJson(key: string, value: unknown): Json {
  function check(this: Record<string, unknown>, name: string): unknown {
    const item = this[name];
    const isAbsentProperty = item === undefined && value !== undefined && !Array.isArray(this);
    const found = isAbsentProperty ? undefined : describeNonJson(item);
    if (!found) return item;
    throw new Error(
      `The variable "${key}" cannot hold ${found}. Use strings, finite numbers, booleans, null, arrays and plain objects.`,
    );
  }
  return parse(stringify(value, check));
}

function describeNonJson(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (value === undefined) return 'undefined';
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isPlain ? undefined : `an instance of ${prototype.constructor?.name}`;
}
