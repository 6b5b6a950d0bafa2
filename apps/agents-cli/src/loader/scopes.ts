import { analyze, type Reference, type Scope } from 'eslint-scope';
import {
  type ArrowFunctionExpression,
  type Function as FunctionNode,
  Visitor,
  visitorKeys,
} from 'oxc-parser';
import { lineAt } from './place.ts';
import type { SourceFile } from './source-file.ts';

/** A function's first use of a variable that is declared outside it. */
export interface OuterVariable {
  name: string;
  line: number;
  isImport: boolean;
}

export interface SourceFunction {
  /** As it is written. A method has `function` in place of its name, so that it stands alone. */
  text: string;
  bodyStart: number;
  outerVariables: OuterVariable[];
}

export interface FileScopes {
  functions: SourceFunction[];
  /** Names that the file uses without declaring them. */
  globals: Set<string>;
}

type AnyFunction = FunctionNode | ArrowFunctionExpression;

/** Types leave nothing behind at run time, so the analysis enters a TypeScript node only for a value in it. */
const VALUE_KEYS = Object.fromEntries(
  Object.entries(visitorKeys).map(([type, keys]) => [
    type,
    type.startsWith('TS') ? keys.filter((key) => key === 'expression' || key === 'parameter') : keys,
  ]),
);

export function analyseScopes(file: SourceFile): FileScopes {
  const { functionNodes, methods, enumStarts } = collectNodes(file);
  // Oxc's tree is ESTree with TypeScript's nodes added, which `childVisitorKeys` describes.
  const program = file.syntax.program as Parameters<typeof analyze>[0];
  const manager = analyze(program, {
    ecmaVersion: 2025,
    sourceType: 'module',
    ignoreEval: true,
    childVisitorKeys: VALUE_KEYS,
  });
  const scopes = new Map<unknown, Scope>(manager.scopes.map((scope) => [scope.block, scope]));

  function isOuter({ identifier, resolved }: Reference, node: AnyFunction): boolean {
    if (identifier.name === node.id?.name) return false;
    if (resolved)
      return !resolved.defs.every(({ parent }) => parent && 'declare' in parent && parent.declare);
    const starts = enumStarts.get(identifier.name);
    return starts?.every((start) => start < node.start || start >= node.end) ?? false;
  }

  const functions = functionNodes.map((node) => {
    const references = scopes.get(node)?.through.filter((reference) => isOuter(reference, node)) ?? [];
    const head = methods.has(node)
      ? `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} `
      : '';
    return {
      text: head + file.text.slice(node.start, node.end),
      bodyStart: node.body?.start ?? node.end,
      outerVariables: firstUses(references, file.text),
    };
  });
  return {
    functions,
    globals: new Set(manager.globalScope?.through.map(({ identifier }) => identifier.name)),
  };
}

interface Nodes {
  functionNodes: AnyFunction[];
  /** A method's node starts after its name. */
  methods: Set<unknown>;
  /** The analyser knows JavaScript alone, so it takes an enum for a global. */
  enumStarts: Map<string, number[]>;
}

function collectNodes({ syntax }: SourceFile): Nodes {
  const nodes: Nodes = { functionNodes: [], methods: new Set(), enumStarts: new Map() };
  const addFunction = (node: AnyFunction): void => {
    nodes.functionNodes.push(node);
  };
  new Visitor({
    FunctionDeclaration: addFunction,
    FunctionExpression: addFunction,
    ArrowFunctionExpression: addFunction,
    MethodDefinition: ({ value }) => nodes.methods.add(value),
    Property: ({ method, value }) => method && nodes.methods.add(value),
    TSEnumDeclaration: ({ id, start }) =>
      nodes.enumStarts.set(id.name, [...(nodes.enumStarts.get(id.name) ?? []), start]),
  }).visit(syntax.program);
  return nodes;
}

function firstUses(references: Reference[], text: string): OuterVariable[] {
  const variables = new Map<string, OuterVariable>();
  for (const { identifier, resolved } of references) {
    if (variables.has(identifier.name)) continue;
    variables.set(identifier.name, {
      name: identifier.name,
      line: lineAt(text, identifier.range?.[0] ?? 0),
      isImport: resolved?.defs[0]?.type === 'ImportBinding',
    });
  }
  return [...variables.values()];
}
