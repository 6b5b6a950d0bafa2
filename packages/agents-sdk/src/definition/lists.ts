import { isObject, messageOf, type Path } from '@tandem/agents-core/definition';
import { mistake, wrongKind } from './mistakes.ts';

/** Written as `() => [a, b]`, a list may name components that are declared later. A plain array works too. */
export type List<T> = (() => readonly T[]) | readonly T[];

export function readList<T>(path: Path, list: List<T> | undefined): T[] {
  const items = typeof list === 'function' ? evaluate(path, list) : (list ?? []);
  if (!Array.isArray(items)) throw wrongKind(path, 'a list such as () => [a, b]', items);
  return [...items];
}

/** Maps a list's items, each with its own path. An absent or empty list gives `undefined`. */
export function mapList<T, Result>(
  path: Path,
  list: List<T> | undefined,
  define: (item: T, path: Path, index: number) => Result,
): Result[] | undefined {
  const results = readList(path, list).map((item, index) => define(item, [...path, index], index));
  return results.length > 0 ? results : undefined;
}

/** Maps an author's object of named things, each with its own path. */
export function mapNamed<T, Result>(
  path: Path,
  named: Readonly<Record<string, T>> | undefined,
  define: (value: T, path: Path) => Result,
): Record<string, Result> | undefined {
  if (named === undefined || named === null) return undefined;
  if (!isObject(named) || named instanceof Map) throw wrongKind(path, 'an object such as { name: … }', named);
  return mapValues(named, (value, key) => define(value, [...path, key]));
}

export function mapValues<T, Result>(
  map: Readonly<Record<string, T>>,
  define: (value: T, key: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, define(value, key)]));
}

function evaluate<T>(path: Path, list: () => T): T {
  try {
    return list();
  } catch (error) {
    throw Object.assign(mistake(path, `This list could not be read: ${messageOf(error)}`), { cause: error });
  }
}
