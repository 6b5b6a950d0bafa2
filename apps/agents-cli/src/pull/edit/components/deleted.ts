import { ts } from 'ts-morph';
import type { Origin } from '../../../loader/origins.ts';
import { type Component, walk } from '../../generate/index.ts';
import { expressionOf, findReferences } from '../source/references.ts';
import type { Sources } from '../source/sources.ts';
import { descendants } from '../source/syntax.ts';
import type { Constant } from '../sweep.ts';
import { holderOf, type Locator } from './locator.ts';
import type { Pair } from './pairs.ts';

/** Builders whose results are edited as part of another component, and so have no origin of their own. */
const PARTS = /\b(statusComponent|headers|fetchDefinition)\(/;

export function constantsOf(origins: Origin[], locator: Locator): Constant[] {
  return origins.flatMap((origin) => {
    const site = locator.expressionOf(origin);
    const holder = site && holderOf(site.node);
    return holder && !ts.findAncestor(holder, ts.isBlock) ? constantOf(holder) : [];
  });
}

/** The constants and functions at the top of a file that the code of these components names. */
export function helpersOf(origins: Origin[], sources: Sources, locator: Locator): Constant[] {
  const named = origins
    .flatMap((origin) => locator.expressionOf(origin)?.node ?? [])
    .flatMap(descendants)
    .filter(ts.isIdentifier)
    .flatMap((identifier) => expressionOf(identifier) ?? [])
    .flatMap((expression) => sources.declarationOf(expression) ?? []);
  return [...new Set(named)]
    .filter((each) => ts.isVariableDeclaration(each) || ts.isFunctionDeclaration(each))
    .filter(({ parent }) => !ts.findAncestor(parent, ts.isBlock))
    .map(constantOf);
}

/** The constants that hold parts and are in use, if the changes could leave one unused. */
export function namedParts(sources: Sources, changed: Pair[], gone: Origin[]): Constant[] {
  const countParts = ({ config }: Component): string =>
    [...walk(config)]
      .filter(({ type }) => type === 'call')
      .map(({ path }) => path)
      .join();
  if (gone.length === 0 && changed.every(({ before, after }) => countParts(before) === countParts(after)))
    return [];
  return sources
    .filesWith((text) => PARTS.test(text))
    .flatMap((file) => [...sources.bindingsIn(file).values()])
    .filter(ts.isVariableDeclaration)
    .filter(
      ({ initializer }) =>
        initializer && ts.isCallExpression(initializer) && PARTS.test(`${initializer.expression.getText()}(`),
    )
    .filter((declaration) => findReferences(sources, declaration).uses.length > 0)
    .map(constantOf);
}

function constantOf(holder: ts.VariableDeclaration | ts.FunctionDeclaration | ts.ExportAssignment): Constant {
  return { path: holder.getSourceFile().fileName, name: holder.name?.getText() ?? 'default' };
}
