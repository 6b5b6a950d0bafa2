import { ts } from 'ts-morph';
import { fingerprint, type ListValue, type SourceValue } from '../../generate/index.ts';
import { replaceNode } from '../source/changes.ts';
import { memberIndentation } from '../source/members.ts';
import { at, type Site, within } from '../source/site.ts';
import {
  indentationOf,
  isFunction,
  isMethodCall,
  isPlainData,
  isShorthand,
  returnedBy,
  unwrap,
} from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { hunksBetween } from './hunks.ts';
import { patchValue } from './value.ts';

/** Where one member of the list comes from. */
interface Slot {
  /** The element, or else the code that computes it. */
  site: Site;
  /** `mapped` is a row of a table that `map` turns into members: it can be removed, and no more. */
  form: 'written' | 'mapped' | 'computed';
  /** The array literals around it, outermost first, each with the index of the element that it is in. */
  places: { array: Site; index: number }[];
}

/** Whether the list is an array literal right here, with nothing spread into it. */
export function isWrittenOut(node: ts.Node): boolean {
  const list = unwrap(node);
  const array = unwrap((isFunction(list) && returnedBy(list)) || list);
  return ts.isArrayLiteralExpression(array) && !array.elements.some(ts.isSpreadElement);
}

export function patchList(editor: Editor, site: Site, before: ListValue | undefined, after: ListValue): void {
  const old = before?.items ?? [];
  const list = evaluated(editor, site);
  const slots = slotsFor(editor, list, old.length);
  if (!slots) {
    if (isPlainData(list.node)) editor.replace(list, after);
    else editor.block(list, after.path);
    return;
  }

  const { sources, moved } = pairUp(old, after.items);
  const kept = new Set(sources.filter((source) => source === undefined || !moved.has(source)));
  for (const [index, slot] of slots.entries()) {
    if (kept.has(index)) continue;
    const { path } = old[index] ?? after;
    if (slot.form === 'computed') editor.block(slot.site, path);
    else editor.change(slot.site, path, { kind: 'remove', member: slot.site.node });
  }

  let gap = 0;
  const additions = new Map<number, Addition[]>();
  for (const [index, value] of after.items.entries()) {
    const source = sources[index];
    const slot = slots[source ?? -1];
    if (source === undefined || moved.has(source)) {
      additions.set(gap, [...(additions.get(gap) ?? []), { value, slot, before: old[source ?? -1] }]);
    } else if (slot) {
      patchMember(editor, slot, old[source], value);
      gap = source + 1;
    }
  }
  if (!ts.isArrayLiteralExpression(list.node)) addAroundComputed(editor, list, slots, additions, after);
  else {
    for (const [gap, group] of additions) {
      const next = slots.find((_, index) => index >= gap && kept.has(index));
      addBetween(editor, list, [slots[gap - 1], next], group);
    }
  }
  keepLazy(editor, site, list, [...additions.values()].flat());
}

interface Addition {
  value: SourceValue;
  /** Where it was, if it only moves. */
  slot: Slot | undefined;
  before: SourceValue | undefined;
}

/** For each new member, the index of the old one that it is. A changed text or number is still that member. */
function pairUp(
  old: SourceValue[],
  next: SourceValue[],
): { sources: (number | undefined)[]; moved: Set<number> } {
  const [oldKeys, newKeys] = [old.map(memberKey), next.map(memberKey)];
  const sources: (number | undefined)[] = [];
  const moved = new Set<number>();
  const hunks = hunksBetween(oldKeys, newKeys);
  const free = new Set(hunks.flatMap(({ from, to }) => [...oldKeys.keys()].slice(from, to)));
  for (const [index, key] of newKeys.entries()) {
    const hunk = hunks.findLast(({ start }) => start <= index);
    const shift = hunk ? hunk.to - hunk.end : 0;
    if (!hunk || index >= hunk.end) sources.push(index + shift);
    else {
      const same = [...free].find((each) => oldKeys[each] === key);
      const opposite = hunk.from + index - hunk.start;
      const isReworded =
        opposite < hunk.to && next[index]?.type !== 'reference' && !newKeys.includes(oldKeys[opposite] ?? '');
      const source = same ?? (isReworded && free.has(opposite) ? opposite : undefined);
      if (same !== undefined) moved.add(same);
      if (source !== undefined) free.delete(source);
      sources.push(source);
    }
  }
  return { sources, moved };
}

function memberKey(value: SourceValue): string {
  if (value.type === 'reference') {
    const own = value.options?.entries.get('id');
    return `${value.target.kind} ${value.target.id} ${own ? fingerprint(own) : ''}`;
  }
  const config = value.type === 'call' && value.on === 'sdk' ? value.args[0] : value;
  const named = config?.type === 'object' && ['id', 'name', 'type'].find((key) => config.entries.has(key));
  return fingerprint((named && config.entries.get(named)) || value);
}

function patchMember(editor: Editor, slot: Slot, before: SourceValue | undefined, after: SourceValue): void {
  if (slot.form === 'written') patchValue(editor, slot.site, before, after);
  else if (before && fingerprint(before) !== fingerprint(after)) editor.block(slot.site, after.path);
}

/** Follows names, and the function of a lazy list. */
export function evaluated(editor: Editor, site: Site): Site {
  const found = editor.follow(site);
  const result = isFunction(found.node) && returnedBy(found.node);
  return result ? editor.follow(at(found, result)) : found;
}

/** One slot for each of `count` members. Code that computes some stands for all those not written out around it. */
function slotsFor(editor: Editor, list: Site, count: number): Slot[] | undefined {
  if (isPlainData(list.node) && !ts.isArrayLiteralExpression(list.node)) return undefined;
  const slots = flatten(editor, list, []);
  const first = slots.findIndex(({ form }) => form === 'computed');
  const [computed, last] = [slots[first], slots.findLastIndex(({ form }) => form === 'computed')];
  if (!computed) return slots.length === count ? slots : undefined;
  const size = count - first - (slots.length - 1 - last);
  if (size < 0) return undefined;
  const middle = Array.from({ length: size }, (_, index) => (index === size - 1 && slots[last]) || computed);
  return [...slots.slice(0, first), ...middle, ...slots.slice(last + 1)];
}

function flatten(editor: Editor, list: Site, places: Slot['places']): Slot[] {
  const { node } = list;
  if (isMethodCall(node, 'map')) {
    const rows = flatten(editor, editor.follow(at(list, node.expression.expression)), []);
    return rows.map(({ site, form }) => ({ site, form: form === 'computed' ? form : 'mapped', places }));
  }
  if (!ts.isArrayLiteralExpression(node)) return [{ site: list, form: 'computed', places }];
  return node.elements.flatMap((element, index): Slot[] => {
    const inner = [...places, { array: list, index }];
    return ts.isSpreadElement(element)
      ? flatten(editor, editor.follow(at(list, element.expression)), inner)
      : [{ site: within(list, element, String(index)), form: 'written', places: inner }];
  });
}

/** Into the outermost literal that has a gap between the two neighbours. */
function addBetween(
  editor: Editor,
  list: Site,
  [left, right]: (Slot | undefined)[],
  additions: Addition[],
): void {
  const gap = left?.places.find(({ index }, level) => right?.places[level]?.index !== index);
  if (left && !gap) {
    for (const { value } of additions) editor.block(left.site, value.path);
    return;
  }
  const array = gap?.array ?? list;
  const container = array.node;
  const index = gap ? gap.index + 1 : 0;
  for (const { value, slot, before } of additions) {
    const stays = slot?.form === 'written' && slot.site.node.parent === container;
    if (stays) patchValue(editor, slot.site, before, value);
    const content = stays
      ? slot.site.node
      : editor.printer.print(value, container, memberIndentation(container));
    editor.change(array, value.path, { kind: 'insert', container, index, content });
  }
}

/** `members` becomes `[first, ...members, last]`. */
function addAroundComputed(
  editor: Editor,
  list: Site,
  slots: Slot[],
  additions: Map<number, Addition[]>,
  after: ListValue,
): void {
  if (additions.size === 0) return;
  const { node } = list;
  const print = (group: Addition[] = []): string[] =>
    group.map(({ value }) => editor.printer.print(value, node, indentationOf(node)));
  const gaps = [...additions.keys()].filter((gap) => gap > 0);
  const isInside =
    gaps.some((gap) => gap < slots.length && slots[gap]?.form === 'computed') || gaps.length > 1;
  const values = [...additions.values()].flat().map(({ value }) => value);
  if (isInside || isFunction(node) || isShorthand(node)) {
    for (const { path } of values) editor.block(list, path);
  } else {
    const head = ['[', ...print(additions.get(0)).map((text) => `${text}, `), '...'];
    const tail = [...print(additions.get(gaps[0] ?? -1)).map((text) => `, ${text}`), ']'];
    editor.change(
      list,
      (values[0] ?? after).path,
      replaceNode(node, ...head, { start: node.getStart(), end: node.end }, ...tail),
    );
  }
}

/** A plain array is read at once, so it becomes lazy when it comes to name something that is declared below it. */
function keepLazy(editor: Editor, site: Site, list: Site, additions: Addition[]): void {
  const isEarly = ({ value }: Addition): boolean =>
    value.type === 'reference' && editor.printer.isDeclaredAfter(value.target, list.node);
  const [first] = additions.filter(isEarly);
  if (first && unwrap(site.node) === list.node) {
    editor.change(
      site,
      first.value.path,
      replaceNode(site.node, '() => ', { start: site.node.getStart(), end: site.node.end }),
    );
  }
}
