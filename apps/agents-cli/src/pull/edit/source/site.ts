// Finds the literal behind an expression, and remembers the names on the way, since others may use them too.
import { ts } from 'ts-morph';
import type { Sources } from './sources.ts';
import { accessedKey, isFunction, isMethodCall, keyText, returnedBy, unwrap } from './syntax.ts';

/** A step from a name to what it stands for. */
export interface Hop {
  reference: ts.Node;
  declaration: ts.Node;
  /** The keys read from the value since. A use that reads other keys does not see an edit. */
  keys: string[];
  /** Set if the step leads into a function's body. */
  isCall?: boolean;
}

/** An expression, as it is reached from one component. */
export interface Site {
  node: ts.Node;
  hops: Hop[];
  /** The call of the function that the node is in, which tells what its parameters are. */
  caller?: Site;
  /** Which of the calls that made the component the node belongs to: 0 for the builder's, 1 for its factory's. */
  depth: number;
  /** For a call of `map`: the member that made the component. */
  turn?: number;
  /** Set if the node is a default that applies because a caller's object lacks `key`. */
  unset?: { object: Site; key: string };
  /** Set if the node stands for a parameter that this call leaves out, and could take as its next argument. */
  omittedBy?: Site;
}

export interface Property {
  /** The object literal that has it, which may be one that was spread. */
  object: Site;
  member: ts.Node;
  value: Site;
}

const MAX_HOPS = 50;

export function at(site: Site, node: ts.Node): Site {
  return { ...site, node, unset: undefined, omittedBy: undefined };
}

/** The site of what an object or list holds under `key`. */
export function within(site: Site, node: ts.Node, key: string): Site {
  return { ...at(site, node), hops: site.hops.map((hop) => ({ ...hop, keys: [...hop.keys, key] })) };
}

/** As far as names, keys, parameters and simple helpers lead. */
export function follow(sources: Sources, site: Site): Site {
  return trail(sources, site).at(-1) ?? site;
}

/** Where the component's own source says the value: in a factory's call, if it is passed in from there. */
export function outermost(sources: Sources, site: Site): Site {
  const steps = trail(sources, site);
  const depth = Math.max(...steps.map((step) => step.depth));
  return steps.find((step) => step.depth === depth) ?? site;
}

function trail(sources: Sources, start: Site): Site[] {
  const steps: Site[] = [];
  for (let site: Site | undefined = start; site && site.hops.length < MAX_HOPS; ) {
    const bare: Site = { ...site, node: unwrap(site.node) };
    steps.push(bare);
    site = step(sources, bare);
    if (site && bare.unset) site = { ...site, unset: bare.unset };
  }
  return steps;
}

function step(sources: Sources, site: Site): Site | undefined {
  const { node } = site;
  const declaration = sources.declarationOf(node);
  if (declaration) {
    return boundValue(
      sources,
      { ...site, hops: [...site.hops, { reference: node, declaration, keys: [] }] },
      declaration,
    );
  }
  if (site.unset) return undefined;
  const key = accessedKey(node);
  if (key !== undefined) return read(sources, at(site, (node as ts.AccessExpression).expression), key, site);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) {
    const left = follow(sources, at(site, node.left));
    if (left.unset) return { ...at(site, node.right), unset: left.unset };
    return left.depth > site.depth ? left : undefined;
  }
  return ts.isCallExpression(node) ? resultOf(sources, site, node) : undefined;
}

function boundValue(sources: Sources, site: Site, declaration: ts.Node): Site | undefined {
  if (ts.isExportAssignment(declaration)) return at(site, declaration.expression);
  if (ts.isFunctionDeclaration(declaration)) return at(site, declaration);
  if (ts.isParameter(declaration)) return argumentFor(sources, site, declaration);
  if (ts.isVariableDeclaration(declaration)) {
    const isConstant = declaration.parent.flags & ts.NodeFlags.Const;
    return isConstant && declaration.initializer ? at(site, declaration.initializer) : undefined;
  }
  if (!ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent)) return undefined;
  const whole = boundValue(sources, site, declaration.parent.parent);
  if (!whole || declaration.dotDotDotToken) return whole;
  const key = keyText(declaration.propertyName ?? declaration.name) ?? '';
  return read(sources, whole, key, at(site, declaration.initializer ?? declaration));
}

/** `fallback` stands for the value where a caller's object could have the key and does not. */
function read(sources: Sources, owner: Site, key: string, fallback: Site): Site | undefined {
  const object = follow(sources, owner);
  if (!ts.isObjectLiteralExpression(object.node)) return undefined;
  const found = propertiesOf(sources, object, key).at(-1)?.value;
  if (!found) return object.depth > fallback.depth ? { ...fallback, unset: { object, key } } : undefined;
  // The names that led here stand for the value under the key, and not for the object.
  const hops = found.hops.map(
    (hop) => owner.hops.find(({ reference }) => reference === hop.reference) ?? hop,
  );
  return { ...found, hops };
}

function argumentFor(sources: Sources, site: Site, parameter: ts.ParameterDeclaration): Site | undefined {
  const owner = parameter.parent;
  const index = owner.parameters.indexOf(parameter);
  for (let { caller } = site; caller; caller = caller.caller) {
    const call = caller.node;
    if (!ts.isCallExpression(call) || parameter.dotDotDotToken) continue;
    const hops = site.hops.filter((hop) => !(hop.isCall && hop.reference === call.expression));
    if (isMethodCall(call, 'map') && call.arguments.some((each) => functionAt(sources, each) === owner)) {
      const list = follow(sources, { ...at(caller, call.expression.expression), hops });
      const members = ts.isArrayLiteralExpression(list.node) ? list.node.elements : [];
      const turn = (caller.turn ?? 0) % members.length;
      if (index > 0 || !members[turn] || members.some(ts.isSpreadElement)) return undefined;
      // One member is a level of its own: the call of `map` is common to all of them.
      return { ...within(list, members[turn], String(turn)), depth: Number.POSITIVE_INFINITY };
    }
    if (functionAt(sources, call.expression) !== owner) continue;
    if (call.arguments.some(ts.isSpreadElement)) return undefined;
    const argument = call.arguments[index];
    if (argument) return { ...at(caller, argument), hops };
    const fallback = at(site, parameter.initializer ?? parameter);
    return index === call.arguments.length ? { ...fallback, omittedBy: { ...caller, hops } } : fallback;
  }
  return undefined;
}

function resultOf(sources: Sources, site: Site, call: ts.CallExpression): Site | undefined {
  const [argument] = call.arguments;
  if (argument && call.expression.getText() === 'Object.freeze') return at(site, argument);
  const declaration = sources.declarationOf(call.expression);
  const helper = functionAt(sources, call.expression);
  const result = helper && returnedBy(helper);
  if (!declaration || !result) return undefined;
  const hop = { reference: call.expression, declaration, keys: [], isCall: true };
  return { node: result, hops: [...site.hops, hop], caller: site, depth: site.depth };
}

function functionAt(sources: Sources, node: ts.Node): Parameters<typeof returnedBy>[0] | undefined {
  const declaration = sources.declarationOf(node) ?? node;
  const value = unwrap((ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration);
  return isFunction(value) ? value : undefined;
}

/** Each place that gives an object literal this key, through spreads. The last one counts. */
export function propertiesOf(sources: Sources, object: Site, key: string): Property[] {
  if (!ts.isObjectLiteralExpression(object.node)) return [];
  return object.node.properties.flatMap((member): Property[] => {
    if (ts.isSpreadAssignment(member)) {
      return propertiesOf(sources, follow(sources, at(object, member.expression)), key);
    }
    if (keyText(member.name) !== key) return [];
    const value = ts.isPropertyAssignment(member) ? member.initializer : member;
    return [
      {
        object,
        member,
        value: within(object, ts.isShorthandPropertyAssignment(value) ? value.name : value, key),
      },
    ];
  });
}
