import type { ProjectDefinition } from '@tandem/agents-core';
import { applyChanges, type Change, diffDefinitions, isSameJson } from '@tandem/agents-core/sync';

// Source cannot always say a value exactly. Zod decides the order of `required` and gives no `$schema`, and a
// text that is read from a file has that file's line ends and byte-order mark.

/** Whether a change of the source would be only in what a file's saved form or Zod decides. */
export function isMatterOfForm({ path, before, after }: Change): boolean {
  const key = String(path.at(-1));
  if (key === '$schema' && before === undefined) return typeof after === 'string';
  return isSameJson(withoutForm(before, key), withoutForm(after, key));
}

/** The source, with the value of `other` wherever the two differ only in form. */
export function inFormOf(other: ProjectDefinition | undefined, source: ProjectDefinition): ProjectDefinition {
  const changes = other ? diffDefinitions(source, other).filter(isMatterOfForm) : [];
  return changes.length > 0 ? applyChanges(source, changes) : source;
}

function withoutForm(value: Change['before'], key: string): Change['before'] {
  if (typeof value === 'string') return value.replaceAll('\uFEFF', '').replaceAll('\r\n', '\n');
  return key === 'required' && Array.isArray(value) ? value.toSorted() : value;
}
