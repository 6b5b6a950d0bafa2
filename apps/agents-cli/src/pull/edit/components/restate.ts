import { type Component, fingerprint, keyOf, type SourceValue } from '../../generate/index.ts';
import { literal } from '../../generate/values.ts';
import { AuthoredForm } from './as-authored.ts';
import { hubsOf } from './declarations.ts';
import { type Components, type Pair, siblingsAmong, type Versions } from './pairs.ts';
import { mapConfig } from './trees.ts';

/** The pairs that differ, and all of the target's components, those that exist first. */
export function restate(versions: Versions): { changed: Pair[]; components: Components } {
  const { pairs } = versions.pairing;
  const form = new AuthoredForm(versions);
  const hubs = hubsOf(pairs);
  const forPrinting = (component: Component): Component =>
    mapConfig(component, (value) => withNameableTemplates(value, component, pairs, hubs));
  const all = [...versions.target.components];
  const added = all.filter(([key]) => !pairs.has(key)).map(([key, each]) => [key, form.ofNew(each)] as const);
  const components = [...all.filter(([key]) => pairs.has(key)), ...added].map(
    ([key, each]) => [key, forPrinting(each)] as const,
  );
  const siblings = siblingsAmong(pairs);
  const isShared = ({ after }: Pair): boolean => siblings(keyOf(after), 0).length > 1;
  const changed = [...pairs.values()]
    .map((pair) => form.ofPair(pair))
    .filter(({ before, after }) => fingerprint(before.config) !== fingerprint(after.config))
    .map((pair) => ({
      ...pair,
      after: isShared(pair) ? mapConfig(pair.after, asPlainText) : forPrinting(pair.after),
    }));
  return { changed, components: new Map(components) };
}

/**
 * A variable of an existing context config is written through that config if it can be imported without a
 * cycle. Otherwise the text has it as `{{name}}`, which means the same.
 */
function withNameableTemplates(
  value: SourceValue,
  owner: Component,
  pairs: Map<string, Pair>,
  hubs: Set<string>,
): SourceValue {
  if (value.type !== 'template') return value;
  const variable = value.parts.find((part) => typeof part !== 'string');
  const context = variable && pairs.get(keyOf({ ...variable.target, kind: 'contextConfig' }));
  if (!context) return value;
  const [frame, ...callers] = context.origin.frames;
  if (!frame || callers.length > 0 || hubs.has(frame.path) || owner.kind === 'contextConfig')
    return asPlainText(value);
  const parts = value.parts.map((part) =>
    typeof part === 'string' || part.target.kind !== 'headers'
      ? part
      : { target: context.after, variable: `headers.${part.variable}` },
  );
  return { ...value, parts };
}

function asPlainText(value: SourceValue): SourceValue {
  return value.type === 'template' ? literal(value.value, value.path) : value;
}
