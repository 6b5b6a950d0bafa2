import type { Component, ObjectValue, SourceValue } from '../../generate/index.ts';

/** A copy of the component in which each value, children first, has gone through `change`. */
export function mapConfig(component: Component, change: (value: SourceValue) => SourceValue): Component {
  function map(value: SourceValue): SourceValue {
    if (value.type === 'object') return change(mapEntries(value));
    if (value.type === 'list') return change({ ...value, items: value.items.map(map) });
    if (value.type === 'call') return change({ ...value, args: value.args.map(map) });
    if (value.type === 'reference' && value.options)
      return change({ ...value, options: mapEntries(value.options) });
    return change(value);
  }
  function mapEntries(value: ObjectValue): ObjectValue {
    return { ...value, entries: new Map([...value.entries].map(([key, entry]) => [key, map(entry)])) };
  }
  return { ...component, config: mapEntries(component.config) };
}

/** Sets a key of a config, or deletes it for `undefined` and for a list without members. */
export function setEntry({ entries }: ObjectValue, key: string, value: SourceValue | undefined): void {
  if (!value || (value.type === 'list' && value.isLazy && value.items.length === 0)) entries.delete(key);
  else entries.set(key, value);
}
