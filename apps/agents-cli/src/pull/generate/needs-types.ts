// Tells from syntax alone whether a function would fail `strict`, since the type checker takes seconds.
import { type Node, visitorKeys } from 'oxc-parser';
import { parseSourceFile } from '../../loader/source-file.ts';
import { GLOBALS, words } from './reserved-names.ts';

/** The fields of a hook's context that have no type. */
const UNTYPED_CONTEXT = /^(args|result|headers|variableBag)$/;
/** Calls that give a value of no type. */
const UNTYPED_CALL = /^(require|parse|json|callTool|getAll)$/;

const HOOK_FIELDS = words(`
  args artifacts console conversation credentials delegationType fetch headers isError mcp payload result
  subAgent tool usage variableBag
`);

/** Types that need no declaration, besides those of `GLOBALS`. */
const BUILT_IN_TYPES = words(`
  ArrayLike AsyncGenerator AsyncIterable Awaited Capitalize Exclude Extract Generator HeadersInit InstanceType
  Iterable Iterator Lowercase NodeJS NonNullable Omit Parameters Partial Pick PromiseLike PropertyKey Readonly
  ReadonlyArray ReadonlyMap ReadonlySet Record RegExpExecArray RegExpMatchArray RequestInit Required ReturnType
  Uppercase const
`);

/** What the function is given: a hook's context, the fields of a Zod object, or a value of no type. */
export type Input = 'hook' | string[] | 'untyped';

/** Whether `strict` would refuse the function, for one of the usual reasons. */
export function needsTypes(source: string, input: Input): boolean {
  const script = nodesOf('function.js', source);
  return script ? lacksTypes(script, input) : namesMissingType(nodesOf('function.ts', source) ?? []);
}

/** TypeScript has its author's types, but not those that were declared outside the function. */
function namesMissingType(nodes: Node[]): boolean {
  const declared = nodes.flatMap((node) => {
    if (node.type === 'TSTypeParameter') return node.name.name;
    if (node.type === 'TSMappedType') return node.key.name;
    return 'id' in node && node.id ? namesIn(node.id) : [];
  });
  return nodes
    .flatMap((node) => (node.type === 'TSTypeReference' ? namesIn(node.typeName).slice(0, 1) : []))
    .some((name) => !GLOBALS.has(name) && !BUILT_IN_TYPES.includes(name) && !declared.includes(name));
}

/**
 * JavaScript fails if it takes a field that it is not given, has a parameter that nothing gives a type, reads
 * from a caught error, or fills an object that it made empty.
 */
function lacksTypes(nodes: Node[], input: Input): boolean {
  const [main, ...inner] = nodes.filter((node) => 'params' in node);
  if (!main) return false;
  if (takesUnknownField(main.params[0], input)) return true;
  const untyped = untypedNames(nodes, main.params[0], input);
  const callbacks = new Set(nodes.flatMap((node) => typedArguments(node, untyped)));
  const isBare = ({ type }: Node): boolean => type !== 'AssignmentPattern';
  if (main.params.slice(1).some(isBare)) return true;
  if (inner.some((each) => !callbacks.has(each) && each.params.some(isBare))) return true;

  const tested = nodes.flatMap((node) =>
    node.type === 'BinaryExpression' && node.operator === 'instanceof' ? namesIn(node.left) : [],
  );
  const opaque = new Set(nodes.flatMap(opaqueNames).filter((name) => !tested.includes(name)));
  return nodes.some(
    (node) =>
      node.type === 'MemberExpression' && node.object.type === 'Identifier' && opaque.has(node.object.name),
  );
}

function takesUnknownField(parameter: Node | undefined, input: Input): boolean {
  if (parameter?.type !== 'ObjectPattern' || input === 'untyped') return false;
  const fields = input === 'hook' ? HOOK_FIELDS : input;
  return parameter.properties.some(
    (each) => each.type === 'Property' && each.key.type === 'Identifier' && !fields.includes(each.key.name),
  );
}

/** Gives `undefined` if the text is not in the file name's language. */
function nodesOf(fileName: string, source: string): Node[] | undefined {
  try {
    return within(parseSourceFile(fileName, `(${source})`).syntax.program);
  } catch {
    return undefined;
  }
}

function untypedNames(nodes: Node[], parameter: Node | undefined, input: Input): Set<string> {
  const given = parameter && !Array.isArray(input) ? namesIn(parameter) : [];
  const names = new Set(given.filter((name) => input === 'untyped' || UNTYPED_CONTEXT.test(name)));
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator' && isUntyped(node.init, names))
      for (const name of namesIn(node.id)) names.add(name);
    if (node.type === 'ForOfStatement' && isUntyped(node.right, names))
      for (const name of namesIn(node.left)) names.add(name);
  }
  return names;
}

function isUntyped(node: Node | null, names: Set<string>): boolean {
  switch (node?.type) {
    case 'Identifier':
      return names.has(node.name);
    case 'AwaitExpression':
      return isUntyped(node.argument, names);
    case 'ChainExpression':
      return isUntyped(node.expression, names);
    case 'LogicalExpression':
      return isUntyped(node.left, names);
    case 'MemberExpression':
      return isUntyped(node.object, names) || /^(args|result)$/.test(lastName(node));
    case 'CallExpression':
      return UNTYPED_CALL.test(lastName(node.callee)) || isUntyped(node.callee, names);
    default:
      return false;
  }
}

/** The arguments of a call whose callee gives them their types. */
function typedArguments(node: Node, untyped: Set<string>): Node[] {
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && !isUntyped(node.callee, untyped) ? node.arguments : [];
}

/** Names of values that have no properties as far as the checker knows. */
function opaqueNames(node: Node): string[] {
  if (node.type === 'CatchClause') return node.param ? namesIn(node.param) : [];
  if (node.type !== 'VariableDeclarator' || node.init?.type !== 'ObjectExpression') return [];
  return node.init.properties.length === 0 ? namesIn(node.id) : [];
}

function lastName(node: Node): string {
  if (node.type === 'MemberExpression') return node.computed ? '' : lastName(node.property);
  return node.type === 'Identifier' ? node.name : '';
}

function namesIn(node: Node): string[] {
  return within(node).flatMap((each) => (each.type === 'Identifier' ? each.name : []));
}

/** The node and all below it, in the order of the text. */
function within(node: Node): Node[] {
  const children = (visitorKeys[node.type] ?? []).flatMap((key): Node[] => Reflect.get(node, key) ?? []);
  return [node, ...children.filter(Boolean).flatMap(within)];
}
