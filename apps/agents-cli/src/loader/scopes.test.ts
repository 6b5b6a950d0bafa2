import { expect, it } from 'vitest';
import { analyseScopes } from './scopes.ts';
import { parseSourceFile } from './source-file.ts';

function outerNames(source) {
  const { functions } = analyseScopes(parseSourceFile('tool.ts', source));
  return functions.find(({ text }) => text.includes('/* tool */')).outerVariables.map(({ name }) => name);
}

it.each([
  ['a constant, once', 'const rate = 2; (x) => /* tool */ x * rate * rate', ['rate']],
  [
    'an import that shadows a global',
    "import crypto from 'node:crypto'; () => /* tool */ crypto",
    ['crypto'],
  ],
  ['a default value', 'const size = 1; (/* tool */ { n = size }) => n', ['size']],
  ['a shorthand property', 'const a = 1; () => /* tool */ ({ a })', ['a']],
  ['a use in a nested function', 'let count = 0; (/* tool */) => [1].map(() => count++)', ['count']],
  ['a value under a cast', 'const a = 1, b = 2; () => /* tool */ (a as number) + b!', ['a', 'b']],
  ['an enum', 'enum Unit { Metre } () => /* tool */ Unit.Metre', ['Unit']],
])('finds %s', (_name, source, names) => {
  expect(outerNames(source)).toEqual(names);
});

it.each([
  ['globals', "async () => /* tool */ [fetch, require('node:os'), process.env, await import('x')]"],
  [
    'types',
    "import { Order } from './o'; const s = 1; (o: Order): typeof s => /* tool */ f<Order>(o as Order)",
  ],
  ['a shadowed name', 'const a = 1; () => { /* tool */ { var a = 2; } return a; }'],
  ['property names', 'const a = 1; (o) => /* tool */ ({ a: o.a })'],
  ['its own name', 'function fib(n) { /* tool */ return n < 2 ? n : fib(n - 1) + fib(n - 2); }'],
  ['its own enum', '() => { /* tool */ enum Unit { Metre } return Unit.Metre; }'],
  ['an ambient declaration', 'declare const require: any; () => /* tool */ require("x")'],
])('lets a function use %s', (_name, source) => {
  expect(outerNames(source)).toEqual([]);
});
