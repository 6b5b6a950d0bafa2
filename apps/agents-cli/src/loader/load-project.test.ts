import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { definitionOf, projectSource, refusalOf, WRITE_JSON } from '../testing/projects.ts';

it('resolves imports as TypeScript does, with no node_modules', async () => {
  const preamble = `import { z } from 'zod';
import { basename } from 'path';
import { a, Shape } from './parts/a';
import { b } from './parts/b.js';
import { c } from './parts';
import { d } from '@parts/d';
import e from './parts/e.json';
import f from './parts/f.cjs';
enum Letter { G = 'g' }
const { h } = await import('./parts/h');
const shape: Shape = z.string().parse(basename(__dirname).slice(0, 7));`;
  const definition = await definitionOf({
    'index.ts': projectSource({
      preamble,
      fields: 'description: [a, b, c, d, e.e, f, Letter.G, h, shape].join()',
    }),
    'tsconfig.json': '\uFEFF{ // Comment\n "extends": ["@not/installed", "./config/base"], }',
    'config/base.json': '{ "compilerOptions": { "paths": { "@parts/*": ["../parts/*"] } } }',
    'parts/a.ts': "export const a = 'a'; export type Shape = string;",
    'parts/b.ts': "export const b = await Promise.resolve('b');",
    'parts/index.ts': "export const c = 'c';",
    'parts/d.ts': "export const d = 'd';",
    'parts/e.json': '{ "e": "e" }',
    'parts/f.cjs': "module.exports = 'f';",
    'parts/h.js': "export const h = 'h';",
  });
  expect(definition.description).toBe('a,b,c,d,e,f,g,h,mon été');
});

it("prefers the project's own packages, zod included", async () => {
  const definition = await definitionOf({
    'index.ts': projectSource({ preamble: "import { own } from 'zod';", fields: 'description: own' }),
    'node_modules/zod/package.json': '{ "name": "zod", "type": "module", "main": "index.js" }',
    'node_modules/zod/index.js': "export const own = 'installed';",
  });
  expect(definition.description).toBe('installed');
});

it.each([
  ['a syntax error', 'export const a = 1;\nconst b = {;', /^Error: part\.ts:2: .*\n {2}2 \| const b = \{;/],
  [
    'a throw',
    'type A = 1;\nconst f = () => {\n  throw new Error("No stock");\n};\nf();',
    /part\.ts:3: No stock/,
  ],
  ['a missing file', "\nimport './gone';", /part\.ts:2: Cannot find "\.\/gone"/],
  ['a missing package', "import 'left-pad';", /part\.ts:1: Cannot find "left-pad"\. Install left-pad/],
  [
    'a missing export',
    "\nimport { nope } from '@inkeep/agents-sdk';\nnope();",
    /part\.ts:2: .* named 'nope'/,
  ],
  ['a misused builder', "import { subAgent } from 'tandem-agents';\nsubAgent({});", /part\.ts:2: .*id/],
  ['a legacy code page', Buffer.from("\nconst a = 'é';", 'latin1'), /part\.ts is not UTF-8 .*line 2/],
])('reports %s with its file and line', async (_name, source, expected) => {
  const index = projectSource({ preamble: "import './part';" });
  expect(await refusalOf({ 'index.ts': index, 'part.ts': source })).toMatch(expected);
});

it('says so when index.ts exports no project', async () => {
  expect(await refusalOf({ 'index.ts': 'export const a = 1;' })).toContain('index.ts exports no project');
});

it('exits although the project leaves a timer running', async () => {
  const folder = new Folder({ 'index.ts': projectSource({ preamble: 'setInterval(() => {}, 1000);' }) });
  expect(await folder.run(WRITE_JSON)).toMatchObject({ status: 0 });
});

it('takes the credentials of the environment that --env names', async () => {
  const credential = (id) =>
    `{ id: '${id}', name: 'Key', type: 'memory', credentialStoreId: 'memory-default' }`;
  const folder = new Folder({
    'index.ts': projectSource({
      fields: `description: process.env.INKEEP_ENV, credentialReferences: () => [${credential('own')}]`,
    }),
    'environments/live.env.ts': `export const live = { credentials: { key: ${credential('live-key')} } };`,
  });
  await folder.run([...WRITE_JSON, '--env', 'live']);
  const { description, credentialReferences } = JSON.parse(folder.read('project.json'));
  expect([description, Object.keys(credentialReferences)]).toEqual(['live', ['live-key']]);

  const missing = await folder.run([...WRITE_JSON, '--env', 'stage']);
  expect(missing).toMatchObject({ status: 1, stderr: expect.stringContaining('environments/stage.env.ts') });
});
