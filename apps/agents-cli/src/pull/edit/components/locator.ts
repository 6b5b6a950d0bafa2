import { slug } from '@tandem/agents-core';
import { ts } from 'ts-morph';
import type { Frame, Origin } from '../../../loader/origins.ts';
import { parseSourceFile } from '../../../loader/source-file.ts';
import { toJavaScript } from '../../../loader/transform.ts';
import { at, follow, type Site } from '../source/site.ts';
import { parse, type Sources } from '../source/sources.ts';
import { descendants, isFunction, isMethodCall, keyText, withWrappers } from '../source/syntax.ts';

type Call = ts.CallExpression | ts.NewExpression;

/** Finds the syntax behind the call stacks that the builders recorded. */
export class Locator {
  readonly #sources: Sources;
  readonly #callsByLine = new WeakMap<ts.SourceFile, Map<number, Call[]>>();
  readonly #compiled = new WeakMap<ts.SourceFile, ts.SourceFile>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** The call of the builder, with the calls that led to it as its callers. */
  callOf({ frames, turn }: Origin): Site | undefined {
    return frames.reduceRight<Site | undefined>((caller, frame, depth) => {
      const node = this.#callAt(frame);
      return node && { node, hops: [], caller, depth, turn };
    }, undefined);
  }

  /** The component's config: an object literal, unless code computes it. */
  configOf(origin: Origin): Site | undefined {
    const call = this.callOf(origin);
    const argument = call && (call.node as Call).arguments?.[0];
    const config = call && argument && follow(this.#sources, at(call, argument));
    const isOwn =
      config &&
      ts.isObjectLiteralExpression(config.node) &&
      !this.#sources.isCallOf(call.node, 'externalAgents');
    return isOwn ? config : (this.#plainConfig(origin) ?? config ?? call);
  }

  /** The outermost expression that gives just this component: the call of its builder, or of its factory. */
  expressionOf(origin: Origin): Site | undefined {
    let site = this.callOf(origin);
    while (site?.caller && isReturned(site.node) && !isMethodCall(site.caller.node, 'map'))
      site = site.caller;
    return site ?? this.#plainConfig(origin);
  }

  /** A config that no builder was called on by the author is known by its id or name, if only one has that. */
  #plainConfig({ path, keys }: Origin): Site | undefined {
    const id = path.at(-1);
    const key = keys.includes('id') ? 'id' : 'name';
    const isIdentity = (member: ts.ObjectLiteralElementLike): boolean =>
      ts.isPropertyAssignment(member) &&
      keyText(member.name) === key &&
      ts.isStringLiteralLike(member.initializer) &&
      (key === 'id' ? member.initializer.text : slug(member.initializer.text)) === id;
    const [node, ...others] = this.#sources
      .filesWith((text) => key === 'name' || text.includes(String(id)))
      .flatMap(descendants)
      .filter(ts.isObjectLiteralExpression)
      .filter(({ properties }) => properties.some(isIdentity))
      .filter(({ properties }) =>
        properties.every(({ name }) => !name || keys.includes(keyText(name) ?? '')),
      );
    return node && others.length === 0 ? { node, hops: [], depth: 0 } : undefined;
  }

  #callAt({ path, line, column }: Frame): Call | undefined {
    const file = this.#sources.file(path);
    const calls = file ? this.#callsOn(file, line) : [];
    if (!file || calls.length < 2) return calls[0];
    // Compiling keeps lines and the order of calls, but not columns. It may add calls at a line's start.
    const compiled = this.#compiled.get(file) ?? parse(path, toJavaScript(parseSourceFile(path, file.text)));
    this.#compiled.set(file, compiled);
    const offset = compiled.getPositionOfLineAndCharacter(line - 1, 0) + column - 1;
    const twins = this.#callsOn(compiled, line);
    return calls.at(twins.findLastIndex((call) => positionOf(call) <= offset) - twins.length);
  }

  #callsOn(file: ts.SourceFile, line: number): Call[] {
    let byLine = this.#callsByLine.get(file);
    if (!byLine) {
      byLine = new Map();
      const calls = descendants(file).filter((node) => ts.isCallExpression(node) || ts.isNewExpression(node));
      for (const call of calls.sort((left, right) => positionOf(left) - positionOf(right))) {
        const number = file.getLineAndCharacterOfPosition(positionOf(call)).line + 1;
        if (!byLine.get(number)?.push(call)) byLine.set(number, [call]);
      }
      this.#callsByLine.set(file, byLine);
    }
    return byLine.get(line) ?? [];
  }
}

/** Where a stack trace says that the call is. */
function positionOf(call: Call): number {
  const { expression } = call;
  if (ts.isNewExpression(call) || ts.isIdentifier(expression)) return call.getStart();
  return ts.isPropertyAccessExpression(expression) ? expression.name.getStart() : call.arguments.pos - 1;
}

function isReturned(node: ts.Node): boolean {
  const { parent } = withWrappers(node);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return true;
  const body = ts.findAncestor(node, isFunction)?.body;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : undefined;
  const returned = last && ts.isReturnStatement(last) && last.expression?.getText();
  return ts.isVariableDeclaration(parent) && returned === parent.name.getText();
}

/** The `const` or `export default` whose whole value the expression is. */
export function holderOf(node: ts.Node): ts.VariableDeclaration | ts.ExportAssignment | undefined {
  const { parent } = withWrappers(node);
  const isHolder =
    ts.isExportAssignment(parent) || (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name));
  return isHolder ? parent : undefined;
}
