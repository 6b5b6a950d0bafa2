import { expect, it } from 'vitest';
import { checkDependencies } from './dependencies.ts';
import { checkImports } from './imports.ts';
import { importsOf } from './read-workspace.ts';

const dependencies = { zod: '4.0.0', hono: '4.0.0', '@tandem/agents-core': 'workspace:*' };

function check(file, source) {
  const packages = new Map([[file.split('/', 2).join('/'), { name: 'any', dependencies }]]);
  return checkImports({
    root: { name: 'root' },
    packages,
    imports: new Map([[file, importsOf(file, source)]]),
  });
}

it.each([
  ['packages/agents-runtime/src/a.ts', "import type { Context } from 'hono'", 'no HTTP server'],
  ['packages/agents-runtime/src/a.ts', "await import('drizzle-orm/pg-core')", 'no SQL'],
  ['packages/agents-runtime/src/a.ts', "export * from '@tandem/agents-api'", 'only on the core'],
  ['packages/agents-core/src/definition/a.ts', "import 'node:fs'", 'only zod'],
  ['packages/agents-core/src/definition/a.ts', "import '../db/index.ts'", 'only zod'],
  ['packages/agents-sdk/src/a.ts', "import '@tandem/agents-core'", 'definition entry'],
  ['packages/agents-sdk/src/a.ts', "import '../../agents-core/src/db/index.ts'", 'by its name'],
  ['apps/agents-api/src/a.ts', "import 'left-pad'", 'not among the dependencies'],
])('objects to %s with: %s', (file, source, reason) => {
  expect(check(file, source)).toEqual([expect.stringContaining(reason)]);
});

it('accepts imports that point the right way', () => {
  expect(check('packages/agents-sdk/src/a.ts', "import '@tandem/agents-core/definition'")).toEqual([]);
  expect(check('packages/agents-core/src/definition/a.ts', "import 'zod'; import '../errors.ts'")).toEqual(
    [],
  );
});

it("holds the root's dependencies to the union of the packages' third-party ones", () => {
  const problems = checkDependencies({
    root: {
      name: 'root',
      dependencies: { zod: '3.0.0', yaml: '2.0.0' },
      devDependencies: { sdk: 'workspace:*' },
    },
    packages: new Map([['apps/api', { name: 'api', dependencies }]]),
    imports: new Map(),
  });
  expect(problems).toEqual([
    'package.json has sdk at "workspace:*", which npm cannot install.',
    'package.json needs zod 4.0.0 in dependencies, as apps/api has.',
    'package.json needs hono 4.0.0 in dependencies, as apps/api has.',
    'package.json has yaml in dependencies, but no package does. Remove it.',
  ]);
});
