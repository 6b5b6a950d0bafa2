// A definition as the source that would give it: components, each with a tree of values for its config.
import type { JsonObject, Path } from '@tandem/agents-core/definition';

/** Each kind is also the name of its builder in the SDK. */
export type Kind =
  | 'project'
  | 'agent'
  | 'subAgent'
  | 'mcpTool'
  | 'functionTool'
  | 'functionDefinition'
  | 'hook'
  | 'externalAgent'
  | 'dataComponent'
  | 'artifactComponent'
  | 'statusComponent'
  | 'credential'
  | 'trigger'
  | 'scheduledTrigger'
  | 'contextConfig'
  | 'headers';

export interface ComponentKey {
  kind: Kind;
  /** A status component's is its `type`, a hook's is its definition's, and that of `headers` is its context config's. */
  id: string;
  /** The owner of a sub-agent, function tool, trigger, context config, `headers` or agent's status component. */
  agentId?: string;
}

/** One call of a builder. What several agents have alike is one component for each of them: see `findShared`. */
export interface Component extends ComponentKey {
  name?: string;
  /** The builder's argument, with exactly the SDK's keys. Whatever the SDK would fill in by itself is left out. */
  config: ObjectValue;
}

export type SourceValue =
  | LiteralValue
  | ObjectValue
  | ListValue
  | ReferenceValue
  | TemplateValue
  | SchemaValue
  | FunctionValue
  | CallValue
  | PatternValue;

interface Located {
  /** Where the value stands in the definition. */
  path: Path;
}

export interface LiteralValue extends Located {
  type: 'literal';
  value: string | number | boolean | null;
}

export interface ObjectValue extends Located {
  type: 'object';
  /** In order. In free-form JSON and in records such as `headers`, the order is part of the definition. */
  entries: Map<string, SourceValue>;
}

export interface ListValue extends Located {
  type: 'list';
  items: SourceValue[];
  /** Written as `() => […]`. */
  isLazy?: boolean;
  /**
   * The list only brings components into the definition, so its order means nothing. It holds those that
   * nothing else brings in, and source that lists more of the definition's components means the same.
   */
  isRoster?: boolean;
}

/** Another component's variable, followed by `.with(options)` if there are any. */
export interface ReferenceValue extends Located {
  type: 'reference';
  target: ComponentKey;
  options?: ObjectValue;
}

/** Text with variables, each written as `target.toTemplate(variable)`. A plain string of `value` means the same. */
export interface TemplateValue extends Located {
  type: 'template';
  value: string;
  parts: (string | { target: ComponentKey; variable: string })[];
}

/** JSON Schema. `schemaExpression` says how it is written. */
export interface SchemaValue extends Located {
  type: 'schema';
  value: JsonObject;
  /** An artifact's props, in which the SDK looks for preview marks. */
  hasPreviews?: boolean;
}

/** A function's source. It is written as code where `isPlainFunction` holds, and otherwise as a string. */
export interface FunctionValue extends Located {
  type: 'function';
  value: string;
}

/** A call of an export of the SDK, of a member of `z` such as `iso.date`, or of a method of another value. */
export interface CallValue extends Located {
  type: 'call';
  on: 'sdk' | 'zod' | SourceValue;
  name: string;
  args: SourceValue[];
}

/** A regular expression without flags. */
export interface PatternValue extends Located {
  type: 'pattern';
  value: string;
}

/** A component's key as text, for maps and sets. */
export function keyOf({ kind, id, agentId }: ComponentKey): string {
  return `${kind}/${agentId ?? ''}/${id}`;
}

/** The value and everything in it, parents first. */
export function* walk(value: SourceValue): Generator<SourceValue> {
  yield value;
  for (const child of childrenOf(value)) yield* walk(child);
}

/** The components that the value names, templates included. */
export function referencesIn(value: SourceValue): ComponentKey[] {
  return [...walk(value)].flatMap((each) => {
    if (each.type === 'reference') return [each.target];
    if (each.type !== 'template') return [];
    return each.parts.flatMap((part) => (typeof part === 'string' ? [] : [part.target]));
  });
}

/** Equal for two values that say the same, wherever they stand and whichever agent owns what they name. */
export function fingerprint(value: SourceValue): string {
  return JSON.stringify(contentOf(value));
}

function contentOf(value: SourceValue): unknown {
  if ('value' in value) return [value.type === 'template' ? 'literal' : value.type, value.value];
  const children = childrenOf(value).map(contentOf);
  if (value.type === 'object') return [value.type, [...value.entries.keys()], children];
  if (value.type === 'reference') return [value.type, value.target.kind, value.target.id, children];
  return [value.type, value.type === 'call' ? value.name : '', children];
}

function childrenOf(value: SourceValue): SourceValue[] {
  switch (value.type) {
    case 'object':
      return [...value.entries.values()];
    case 'list':
      return value.items;
    case 'reference':
      return value.options ? [value.options] : [];
    case 'call':
      return typeof value.on === 'string' ? value.args : [value.on, ...value.args];
    default:
      return [];
  }
}
