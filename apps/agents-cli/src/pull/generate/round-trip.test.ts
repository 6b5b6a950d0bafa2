import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type ProjectDefinition, readProject } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { completeProject } from '@tandem/agents-core/testing';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Folder } from '../../testing/cli.ts';
import { WRITE_JSON } from '../../testing/projects.ts';
import { DEFAULT_STYLE, generateProject, withoutIncompleteAgents } from './index.ts';
import { OTHER_STYLE, projectToGenerate, shopProject } from './test-projects.ts';

const SEED = 20261220;
const inRepository = (path: string) => fileURLToPath(new URL(`../../../../../${path}`, import.meta.url));

async function expectRoundTrip(project: ProjectDefinition, style = DEFAULT_STYLE, flags: string[] = []) {
  const stored = toStoredForm(project);
  const folder = new Folder(Object.fromEntries(generateProject(stored, { style }).files));
  const { status, stderr } = await folder.run([...WRITE_JSON, ...flags]);
  expect(status, stderr).toBe(0);
  expect(stderr).not.toMatch(/unknown|Two different|is kept|not kept|left out/);

  const pushed = toStoredForm(readProject(JSON.parse(folder.read('project.json'))).definition);
  const expected = withoutIncompleteAgents(stored).definition;
  expect(JSON.stringify(pushed, null, 1)).toBe(JSON.stringify(expected, null, 1));
}

/** What the API allows and no author would write. */
function unusualProject(): ProjectDefinition {
  const project = completeProject();
  const { support, research } = project.agents;
  research.defaultSubAgentId = 'to-come';
  support.statusUpdates.statusComponents.push({ type: 'lookup' }, { type: '..' });
  support.subAgents.billing.canUse = [{ toolId: 'wiki', toolPolicies: {} }];
  project.statusUpdates.statusComponents = [];
  project.skills.returns.files[1].content = `\uFEFF${project.skills.returns.files[1].content.replaceAll('\n', '\r\n')}`;
  for (const [id, other] of [
    ['agent', 'then'],
    ['then', 'agent'],
  ]) {
    const relay = { id: 'relay', name: 'Relay', canDelegateTo: [{ agentId: 'then' }, { agentId: 'agent' }] };
    project.agents[id] = {
      id,
      name: id,
      defaultSubAgentId: 'relay',
      subAgents: { relay },
      functionTools: { refund: { id: 'refund', name: other, functionId: 'pay' } },
    };
  }
  return project;
}

it.each([
  ['every field', completeProject(), DEFAULT_STYLE],
  ['every field, in another style', completeProject(), OTHER_STYLE],
  ['cycles, clashes and empty values', unusualProject(), DEFAULT_STYLE],
  ['nothing', { id: 'empty', name: 'Empty' }, DEFAULT_STYLE],
])('gives back a project with %s', (_, project, style) => expectRoundTrip(project, style));

it('gives the same credentials in the development environment', () =>
  expectRoundTrip(shopProject(), DEFAULT_STYLE, ['--env', 'development']));

it('gives back any project, and runs none of its text', { timeout: 300_000 }, () =>
  fc.assert(
    fc.asyncProperty(projectToGenerate, fc.constantFrom(DEFAULT_STYLE, OTHER_STYLE), (project, style) =>
      expectRoundTrip(project, style),
    ),
    { seed: SEED, numRuns: 25, endOnFailure: true },
  ),
);

/** Each with whether it fails `strict`. */
const FUNCTIONS = Object.entries({
  'async ({ ids }) => ids.map((id) => id.trim())': false,
  'async ({ ids }: { ids: string[] }) => { const seen: Record<string, 1> = {}; seen[ids[0]] = 1; }': false,
  '() => new Promise((resolve) => resolve(1))': false,
  '() => { try { return 1; } catch (error) { return error instanceof Error && error.message; } }': false,
  '() => { try { return 1; } catch (error) { return error.message; } }': true,
  '({ ids }) => { const seen = {}; for (const id of ids) seen[id] = 1; }': true,
  '({ ids }) => { const trim = (id) => id.trim(); return ids.map(trim); }': true,
  'async () => { const { rows } = await (await fetch("")).json(); return rows.map((row) => row.id); }': true,
  '({ name }) => name': true,
  '(input: DeclaredElsewhere) => input': true,
  '() => { type Id = string; const first = <T>(all: T[]): T => all[0]; return first<Id>([] as const as []); }': false,
  '(input, options) => [input, options]': true,
});

function projectOfFunctions(): ProjectDefinition {
  const ids = { type: 'array', items: { type: 'string' } };
  const inputSchema = { type: 'object', properties: { ids }, required: ['ids'] };
  const functions = FUNCTIONS.map(([executeCode], index) => ({ id: `f${index}`, executeCode, inputSchema }));
  const executeCode = '({ result }) => { result.rows.map((row) => row.id); }';
  return {
    id: 'code',
    name: 'Code',
    functions: Object.fromEntries(functions.map((each) => [each.id, each])),
    hookDefinitions: { rows: { id: 'rows', name: 'Rows', executeCode } },
  };
}

it('turns type checking off only for a function that lacks types', () => {
  const { files } = generateProject(projectOfFunctions());
  const isUnchecked = (name) => files.get(name)?.startsWith('// @ts-nocheck');
  expect(FUNCTIONS.map(([code], index) => [code, isUnchecked(`functions/f${index}.ts`)])).toEqual(FUNCTIONS);
  expect(isUnchecked('hooks/rows.ts')).toBe(true);
});

it('writes files that type-check', { timeout: 300_000 }, async () => {
  const samples = await fc.sample(projectToGenerate, { seed: SEED, numRuns: 50 });
  const files = [
    shopProject(),
    completeProject(),
    unusualProject(),
    projectOfFunctions(),
    ...samples,
  ].flatMap((project, index) =>
    [...generateProject(project).files].map(([path, text]) => [`${index}/${path}`, text]),
  );
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'Preserve',
    target: 'ES2023',
    types: ['node'],
    typeRoots: [inRepository('node_modules/@types')],
    paths: { 'tandem-agents': [inRepository('dist/sdk.d.ts')], zod: [inRepository('node_modules/zod')] },
  };
  const folder = new Folder({
    ...Object.fromEntries(files),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const result = spawnSync(inRepository('node_modules/.bin/tsc'), { cwd: folder.path, encoding: 'utf8' });
  expect(result).toMatchObject({ stdout: '', status: 0 });
});
