import type { Path } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import { fingerprint, type ObjectValue, type SourceValue } from '../../generate/index.ts';
import { replaceNode } from '../source/changes.ts';
import { memberIndentation, membersOf } from '../source/members.ts';
import { at, outermost, type Property, propertiesOf, type Site, within } from '../source/site.ts';
import { isFunction, isPlainData, keyText, returnedBy, withWrappers } from '../source/syntax.ts';
import type { Editor } from './editor.ts';
import { isWrittenOut } from './list.ts';
import { patchValue } from './value.ts';

/** `layers` are object literals of which each adds to the one before, as the shapes of an extended schema do. */
export function patchObject(
  editor: Editor,
  layers: Site[],
  before: ObjectValue | undefined,
  after: ObjectValue,
): void {
  const object = layers.at(-1);
  if (!object) return;
  const keys = [...after.entries.keys()];
  for (const key of new Set([...keys, ...(before?.entries.keys() ?? [])])) {
    const [old, next] = [before?.entries.get(key), after.entries.get(key)];
    if (old && next && fingerprint(old) === fingerprint(next)) continue;
    const properties = layers.flatMap((layer) => propertiesOf(editor.sources, layer, key));
    const property = properties.at(-1);
    const secret = key === 'valueHash' && propertiesOf(editor.sources, object, 'value').at(-1);
    if (next && secret)
      editor.block(
        secret.value,
        next.path,
        'The secret was changed on the server, which keeps only its hash. Set the new one here.',
      );
    else if (next && property) changeProperty(editor, object, { key, property, old, next });
    else if (old && !next) removeProperty(editor, object, key, properties, old);
    else if (next) {
      const hidden = old && !editor.isOverwritten(next.path) && opaqueSpread(editor, object);
      if (hidden) editor.block(hidden, next.path);
      else
        addProperty(
          editor,
          homeOf(editor, object),
          key,
          next,
          old ? undefined : keys.slice(0, keys.indexOf(key)),
        );
    }
  }
}

interface PropertyChange {
  key: string;
  property: Property;
  old: SourceValue | undefined;
  next: SourceValue;
}

/** A plain value that others get from the same spread or factory is overridden here, which takes nothing away. */
function changeProperty(editor: Editor, object: Site, { key, property, old, next }: PropertyChange): void {
  const patch = (): void => patchValue(editor, property.value, old, next);
  const home = homeOf(editor, object, property.member);
  if (home.node === property.object.node) patch();
  else {
    const isPlain = isPlainData(property.value.node);
    editor.attempt(
      patch,
      () => addProperty(editor, home, key, next),
      (block) => isPlain || editor.isOverwritten(block.path),
    );
  }
}

function removeProperty(
  editor: Editor,
  object: Site,
  key: string,
  properties: Property[],
  old: SourceValue,
): void {
  const property = properties.at(-1);
  if (!property) {
    if (opaqueSpread(editor, object)) insert(editor, object, key, 'undefined', old.path);
    return;
  }
  const { member, value } = property;
  if (old.type === 'list' && old.isLazy && !isWrittenOut(value.node)) {
    patchValue(editor, value, old, { ...old, items: [] });
    return;
  }
  const passed = outermost(editor.sources, value);
  const passedMember = withWrappers(passed.node).parent;
  const remove = (): void => {
    if (passed.depth > value.depth && ts.isObjectLiteralElementLike(passedMember)) {
      editor.change(passed, old.path, { kind: 'remove', member: passedMember });
    } else if (properties.length === 1) editor.change(value, old.path, { kind: 'remove', member });
    else editor.change(value, old.path, replaceNode(member, `${editor.printer.key(key, member)}: undefined`));
  };
  const home = homeOf(editor, object, member);
  editor.attempt(
    remove,
    () => insert(editor, home, key, 'undefined', old.path),
    () => home.node !== property.object.node && old.type !== 'call',
  );
}

/** The property goes after the last of `earlierKeys` that the object has, or else at the end. */
export function addProperty(
  editor: Editor,
  object: Site,
  key: string,
  value: SourceValue,
  earlierKeys?: string[],
): void {
  const indentation = memberIndentation(object.node);
  const text = editor.printer.print(value, object.node, indentation, indentation.length + key.length + 2);
  insert(editor, object, key, text, value.path, earlierKeys);
}

function insert(
  editor: Editor,
  object: Site,
  key: string,
  text: string,
  path: Path,
  earlierKeys?: string[],
): void {
  const container = object.node;
  const members = membersOf(container).map((member) => keyText((member as ts.PropertyAssignment).name));
  const previous = earlierKeys?.findLast((each) => members.includes(each));
  const atEdge = earlierKeys?.length === 0 ? members.lastIndexOf(undefined) + 1 : members.length;
  const index = previous === undefined ? atEdge : members.indexOf(previous) + 1;
  if (object.caller && ['id', 'name'].includes(key) && isFactory(container)) {
    editor.block(
      object,
      path,
      `This code makes components in general, and has no way to give one its own ${key}.`,
    );
    return;
  }
  const content = `${editor.printer.key(key, container)}: ${text}`;
  editor.change(within(object, container, key), path, { kind: 'insert', container, index, content });
}

function isFactory(node: ts.Node): boolean {
  const maker = ts.findAncestor(node, isFunction);
  return (
    maker !== undefined && maker.parameters.length > 0 && returnedBy(maker) === withWrappers(node.parent)
  );
}

/** The literal in which this component alone can set a key: what its factory was passed and spreads, if any. */
function homeOf(editor: Editor, object: Site, overridden?: ts.Node): Site {
  const members = [...membersOf(object.node)];
  const later = members.slice(overridden ? members.indexOf(overridden) + 1 : 0);
  const passed = spreadsIn(editor, object, later).findLast(
    ({ node, depth, omittedBy }) => omittedBy || (depth > object.depth && ts.isObjectLiteralExpression(node)),
  );
  return passed ? (passed.omittedBy ?? homeOf(editor, passed)) : object;
}

function opaqueSpread(editor: Editor, object: Site): Site | undefined {
  return spreadsIn(editor, object, membersOf(object.node))
    .filter(({ omittedBy }) => !omittedBy)
    .map((spread) => (ts.isObjectLiteralExpression(spread.node) ? opaqueSpread(editor, spread) : spread))
    .findLast(Boolean);
}

function spreadsIn(editor: Editor, object: Site, members: readonly ts.Node[]): Site[] {
  return members.filter(ts.isSpreadAssignment).map(({ expression }) => editor.follow(at(object, expression)));
}
