// The source starts as generated code with a comment on every line that can take one.
import { isObject, type Path, type ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { applyChanges } from '@tandem/agents-core/sync';
import { completeProject } from '@tandem/agents-core/testing';
import * as fc from 'fast-check';
import { ts } from 'ts-morph';
import { expect, it } from 'vitest';
import { DEFAULT_STYLE, generateProject, withoutIncompleteAgents } from '../generate/index.ts';
import { projectToGenerate } from '../generate/test-projects.ts';
import { parse } from './source/sources.ts';
import { descendants, isFunction } from './source/syntax.ts';
import { Draft } from './test-editing.ts';

const SEED = 20261220;
const RUNS = Number(process.env.TANDEM_TEST_RUNS ?? 3);
const COMMENT = ' // mine';
const STYLES = [
  DEFAULT_STYLE,
  { ...DEFAULT_STYLE, quote: '"', indent: '\t', semicolons: false, trailingCommas: false } as const,
];

const project = projectToGenerate.map((each) => withoutIncompleteAgents(toStoredForm(each)).definition);
const awkwardText = fc
  .array(
    fc.constantFrom('word ', '`', '$', '{', '}', '\\', "'", '"', '*/', '\u2028', 'é', '😀', '\t', '\r'),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => parts.join(''));

function annotated(text: string): string {
  const isCode = (node: ts.Node) =>
    isFunction(node) && (node.parent as ts.PropertyAssignment).name?.getText() === 'execute';
  const ends = descendants(parse('file.ts', text))
    .filter((node) => ts.isPropertyAssignment(node) && !ts.findAncestor(node, isCode))
    .flatMap(({ end }) => (/^,?\n/.test(text.slice(end, end + 2)) ? text.indexOf('\n', end) : []));
  return ends
    .sort((left, right) => right - left)
    .reduce((all, end) => all.slice(0, end) + COMMENT + all.slice(end), text);
}

function draftOf(definition: ProjectDefinition, style = DEFAULT_STYLE): Promise<Draft> {
  const files = [...generateProject(definition, { style }).files];
  return Draft.of(
    Object.fromEntries(
      files.map(([name, text]) => [name, name.startsWith('skills/') ? text : annotated(text)]),
    ),
  );
}

/** The paths of the free texts and numbers, outside schemas. */
function fieldsOf(value: unknown, path: Path = []): [Path, string | number][] {
  const key = String(path.at(-1));
  if (/Schema$|^(schema|props|skills|hooks)$/.test(key)) return [];
  if (isObject(value) || Array.isArray(value)) {
    return Object.entries(value).flatMap(([step, item]) =>
      fieldsOf(item, [...path, Array.isArray(value) ? Number(step) : step]),
    );
  }
  const isText =
    typeof value === 'string' && /^(description|prompt|messageTemplate)$/.test(key) && value.length < 400;
  return isText || (typeof value === 'number' && /CountIs$|^limit$/.test(key)) ? [[path, value]] : [];
}

it('changes no byte when nothing has changed', async () => {
  await fc.assert(
    fc.asyncProperty(project, fc.constantFrom(...STYLES), async (definition, style) => {
      expect((await draftOf(definition, style)).plan(definition)).toMatchObject({
        diff: '',
        blocked: [],
        notes: [],
      });
    }),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );
});

it('changes one line for one field, and keeps its comment', async () => {
  await fc.assert(
    fc.asyncProperty(project, fc.constantFrom(...STYLES), awkwardText, async (definition, style, text) => {
      const draft = await draftOf(definition, style);
      const changes = fieldsOf(definition).map(([path, before]) => ({
        path,
        before,
        after: typeof before === 'number' ? (before % 9) + 1 : before + text,
      }));
      for (const change of changes.filter(({ before, after }) => before !== after).slice(0, 40)) {
        const { diff, blocked, notes } = draft.plan(applyChanges(definition, [change]));
        // A declaration that two agents share cannot change for one of them alone.
        if (notes.length > 0 || change.path.includes('functionTools')) continue;
        const [removed, added] = ['-', '+'].map((sign) =>
          diff.split('\n').filter((line) => line.startsWith(sign)),
        );
        expect({ blocked, removed: removed.length, added: added.length }, `${change.path}\n${diff}`).toEqual({
          blocked: [],
          removed: 1,
          added: 1,
        });
        expect(added[0].endsWith(COMMENT)).toBe(removed[0].endsWith(COMMENT));
      }
      await draft.reach(applyChanges(definition, changes));
    }),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );
});

it('turns the source of one project into that of another', async () => {
  await fc.assert(
    fc.asyncProperty(project, project, async (from, to) => {
      const draft = await Draft.of(Object.fromEntries(generateProject(from).files));
      const target = { ...to, id: from.id };
      // Nothing in generated code is in the way, except a Zod schema that has to become JSON Schema.
      expect(draft.plan(target).blocked.filter((each) => !each.includes('Zod'))).toEqual([]);
      await draft.reach(target, [[]]);
    }),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );
});

it('adds and deletes every kind of component', async () => {
  const complete = toStoredForm(completeProject());
  const empty = { id: complete.id, name: 'Empty' };
  await (await draftOf(empty)).reach(complete);
  const { workspace } = await (await draftOf(complete)).reach(empty);
  expect(
    workspace
      .sourcePaths()
      .map((path) => path.slice(workspace.root.length + 1))
      .sort(),
  ).toEqual(['environments/development.env.ts', 'environments/index.ts', 'index.ts']);
});
