// Makes the values of a tree.
import { isObject, type JsonObject, type Path } from '@tandem/agents-core/definition';
import type { CallValue, ComponentKey, ListValue, LiteralValue, ObjectValue, SourceValue } from './tree.ts';

export type Entry = [key: string, value: SourceValue];
export type TextWriter = (text: string, path: Path) => SourceValue;

/** Gives a field's value in the config, the entries that stand in its place, or `undefined` to leave it out. */
export type Rule<Value> = (value: Value, path: Path) => SourceValue | Entry[] | undefined;
export type Rules<Source> = { [Key in keyof Source]?: Rule<NonNullable<Source[Key]>> };

export function literal(value: LiteralValue['value'], path: Path): SourceValue {
  return { type: 'literal', value, path };
}

export function object(entries: Iterable<Entry>, path: Path): ObjectValue {
  return { type: 'object', entries: new Map(entries), path };
}

export function json(value: unknown, path: Path, writeText: TextWriter = literal): SourceValue {
  if (typeof value === 'string') return writeText(value, path);
  const inner = (item: unknown, place: Path): SourceValue => json(item, place, writeText);
  if (Array.isArray(value)) return list(value, path, inner);
  return isObject(value) ? record(value, path, inner) : literal(value as LiteralValue['value'], path);
}

export function list<Item>(
  items: readonly Item[],
  path: Path,
  write: (item: Item, path: Path, position: number) => SourceValue,
): ListValue {
  return { type: 'list', path, items: items.map((item, index) => write(item, [...path, index], index)) };
}

export function record<Item>(
  items: Readonly<Record<string, Item>>,
  path: Path,
  write: (item: Item, path: Path) => SourceValue,
): ObjectValue {
  const present = Object.entries(items).filter(([, item]) => item !== undefined);
  return object(
    present.map(([key, item]) => [key, write(item, [...path, key])]),
    path,
  );
}

/** The source's fields in their order. One without a rule is plain JSON, so a new field needs no work here. */
export function fields<Source extends object>(source: Source, path: Path, rules: Rules<Source>): ObjectValue {
  const entries = Object.entries(source).flatMap(([key, value]): Entry[] => {
    if (value === undefined) return [];
    const rule = (rules[key as keyof Source] ?? json) as Rule<unknown>;
    const result = rule(value, [...path, key]) ?? [];
    return Array.isArray(result) ? result : [[key, result]];
  });
  return object(entries, path);
}

export const omit: Rule<unknown> = () => undefined;

export function omitIf<Value>(implied: Value): Rule<Value> {
  return (value, path) => (value === implied ? undefined : json(value, path));
}

export function renamed<Value>(
  key: string,
  write: (value: Value, path: Path) => SourceValue = json,
): Rule<Value> {
  return (value, path) => [[key, write(value, path)]];
}

export function reference(target: ComponentKey, path: Path, options?: ObjectValue): SourceValue {
  return { type: 'reference', target, path, ...(options?.entries.size ? { options } : {}) };
}

export function referenceTo(kind: ComponentKey['kind'], agentId?: string): TextWriter {
  return (id, path) => reference({ kind, id, agentId }, path);
}

export function lazyList<Item>(
  write: (item: Item, path: Path, position: number) => SourceValue,
): (items: readonly Item[], path: Path) => ListValue | undefined {
  return (items, path) => (items.length > 0 ? { ...list(items, path, write), isLazy: true } : undefined);
}

/** Lists the components of a map, or those of them that `isListed`. */
export function roster(
  owned: Omit<ComponentKey, 'id'>,
  isListed: (key: ComponentKey) => boolean = () => true,
): Rule<object> {
  return (components, path) => {
    const keys = Object.keys(components).map((id) => ({ ...owned, id }));
    const items = keys.filter(isListed).map((key) => reference(key, [...path, key.id]));
    return items.length > 0 ? { type: 'list', items, isLazy: true, isRoster: true, path } : undefined;
  };
}

export function schema(value: JsonObject, path: Path): SourceValue {
  return { type: 'schema', value, path };
}

export function call(on: CallValue['on'], name: string, args: SourceValue[], path: Path): SourceValue {
  return { type: 'call', on, name, args, path };
}
