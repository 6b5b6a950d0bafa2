import { describe, expect, it } from 'vitest';
import { checkReferences, type Json, type Path, type ProjectDefinition } from '../definition/index.ts';
import { completeProject } from '../testing/complete-project.ts';
import {
  applyChanges,
  describePath,
  diffDefinitions,
  mergeDefinitions,
  type Side,
  valueAt,
} from './index.ts';

type Edits = Record<string, Json | undefined>;

const ROUTER = 'agents/support/subAgents/router';
const BILLING = 'agents/support/subAgents/billing';
const PROPS = 'dataComponents/order-card/props';

const toPath = (text: string): Path =>
  text.split('/').map((step) => (/^\d+$/.test(step) ? Number(step) : step));

function edited(edits: Edits, project = completeProject()): ProjectDefinition {
  return applyChanges(
    project,
    Object.entries(edits).map(([path, after]) => ({ path: toPath(path), before: undefined, after })),
  );
}

function merge(ours: Edits, theirs: Edits, pick?: Side, base = completeProject()) {
  const { merged, conflicts } = mergeDefinitions({
    base,
    ours: edited(ours, base),
    theirs: edited(theirs, base),
    resolve: () => pick,
  });
  expect(checkReferences(merged)).toEqual([]);
  return {
    conflicts,
    paths: conflicts.map(({ path }) => path.join('/')),
    at: (path: string) => valueAt(merged, toPath(path)),
  };
}

describe('a diff', () => {
  const pathsOf = (edits: Edits) =>
    diffDefinitions(completeProject(), edited(edits)).map(({ path }) => path.join('/'));

  it('has one change for a component, even the first or last of its kind', () => {
    const added = 'agents/research/subAgents/reader';
    expect(pathsOf({ [added]: { id: 'reader', name: 'Reader' }, externalAgents: undefined })).toEqual([
      added,
      'externalAgents/carrier',
    ]);
  });

  it('leads into a list only while its members stay', () => {
    expect(pathsOf({ 'skills/returns/files/0/content': 'New' })).toEqual(['skills/returns/files/0/content']);
    expect(pathsOf({ [`${ROUTER}/canUse/0`]: undefined })).toEqual([`${ROUTER}/canUse`]);
  });

  it('tells no selection from an empty one, but not no references from an empty list', () => {
    const selection = `${ROUTER}/canUse/0/toolSelection`;
    expect(pathsOf({ [selection]: undefined, [`${BILLING}/canUse`]: [] })).toEqual([selection]);
  });

  it('ignores the order of keys', () => {
    expect(pathsOf({ 'tools/orders/headers': { accept: 'application/json', 'x-zone': 'north' } })).toEqual(
      [],
    );
  });
});

describe('a merge', () => {
  it('keeps ours for a field that both changed, unless told otherwise', () => {
    const open = merge({ name: 'Ours' }, { name: 'Theirs', description: 'New' });
    expect(open.conflicts).toEqual([{ path: ['name'], base: 'Shop', ours: 'Ours', theirs: 'Theirs' }]);
    expect([open.at('name'), open.at('description')]).toEqual(['Ours', 'New']);
    const settled = merge({ name: 'Ours' }, { name: 'Theirs' }, 'theirs');
    expect([settled.conflicts, settled.at('name')]).toEqual([[], 'Theirs']);
  });

  it('takes everything as added when there is no base', () => {
    const ours = { id: 'shop', name: 'Ours', stopWhen: { stepCountIs: 2 } };
    const { merged, conflicts } = mergeDefinitions({
      base: undefined,
      ours,
      theirs: { id: 'shop', name: 'Theirs', description: 'New' },
    });
    expect(merged).toEqual({ ...ours, description: 'New' });
    expect(conflicts).toEqual([{ path: ['name'], ours: 'Ours', theirs: 'Theirs' }]);
  });

  it('joins lists by member, and members by field', () => {
    const { paths, at } = merge(
      {
        [`${ROUTER}/canUse/2/headers/x-a`]: 'a',
        [`${ROUTER}/canUse/0`]: undefined,
        [`${BILLING}/canTransferTo`]: ['router'],
      },
      { [`${ROUTER}/canUse/2/toolSelection`]: ['search'], [`${BILLING}/canTransferTo`]: ['shipping'] },
    );
    expect(paths).toEqual([]);
    expect(at(`${ROUTER}/canUse`)).toMatchObject([
      { toolId: 'refund' },
      { toolSelection: ['search'], headers: { 'x-a': 'a' } },
    ]);
    expect(at(`${BILLING}/canTransferTo`)).toEqual(['router', 'shipping']);
  });

  it('keeps the order of the side that reordered', () => {
    const list = `${ROUTER}/canTransferTo`;
    expect(
      merge({ [list]: ['shipping', 'billing', 'router'] }, { [list]: ['billing', 'shipping'] }).at(list),
    ).toEqual(['billing', 'shipping', 'router']);
  });

  it.each<[string, Edits, Edits, string]>([
    ['an edit and a delete', { 'hooks/audit': undefined }, { 'hooks/audit/order': 3 }, 'hooks/audit'],
    [
      'two limits on what was unlimited',
      { 'hooks/audit/tools': ['a'] },
      { 'hooks/audit/tools': ['b'] },
      'hooks/audit/tools',
    ],
    [
      'two orders of fallback',
      { 'models/base/fallbackModels': ['mock/a'] },
      { 'models/base/fallbackModels/2': 'mock/b' },
      'models/base/fallbackModels',
    ],
    [
      'two texts of a file',
      { 'skills/returns/files/0/content': 'A' },
      { 'skills/returns/files/0/content': 'B' },
      'skills/returns/files/templates/label.txt/content',
    ],
    [
      'a new type and a limit of the old',
      { [`${PROPS}/properties/zone/type`]: 'number' },
      { [`${PROPS}/properties/zone/minLength`]: 2 },
      `${PROPS}/properties/zone`,
    ],
    [
      'dropping and requiring a property',
      { [`${PROPS}/properties/zone`]: undefined },
      { [`${PROPS}/required`]: ['id', 'zone'] },
      PROPS,
    ],
  ])('finds a conflict between %s', (_name, ours, theirs, path) => {
    expect(merge(ours, theirs).paths).toEqual([path]);
  });

  it('joins schemas by property and provider options by key, whatever they are called', () => {
    const add = (name: string): Edits => ({
      [`${PROPS}/properties/${name}`]: { type: 'string' },
      [`${PROPS}/required/1`]: name,
      [`models/base/providerOptions/anthropic/${name}`]: 1,
    });
    const { paths, at } = merge(add('__proto__'), add('constructor'));
    expect(paths).toEqual([]);
    expect(Object.keys(at(`${PROPS}/properties`) ?? {})).toEqual(['zone', 'id', '__proto__', 'constructor']);
    expect(at(`${PROPS}/required`)).toEqual(['id', '__proto__', 'constructor']);
    expect(JSON.stringify(at('models/base/providerOptions/anthropic'))).toBe(
      '{"thinking":null,"__proto__":1,"constructor":1}',
    );
  });

  it('joins edits at the bottom of a very deep schema', () => {
    const bottom = PROPS + '/items'.repeat(60);
    const { at } = merge({ [`${bottom}/title`]: 'Ours' }, { [`${bottom}/description`]: 'Theirs' });
    expect(at(bottom)).toEqual({ title: 'Ours', description: 'Theirs' });
  });

  it('asks once about a tool that one side deleted and the other began to use', () => {
    const base = edited({
      'credentialReferences/wiki': { id: 'wiki', type: 'memory', credentialStoreId: 'memory-default' },
      'tools/wiki/credentialReferenceId': 'wiki',
    });
    const deletes = {
      'tools/wiki': undefined,
      'credentialReferences/wiki': undefined,
      [`${ROUTER}/canUse/0`]: undefined,
    };
    const uses = { [`${BILLING}/canUse`]: [{ toolId: 'wiki' }, { toolId: 'orders' }] };

    const dropped = merge(deletes, uses, undefined, base);
    expect([dropped.paths, dropped.at(`${BILLING}/canUse`)]).toEqual([
      ['tools/wiki'],
      [{ toolId: 'orders' }],
    ]);
    const kept = merge(uses, deletes, undefined, base);
    expect([kept.paths, kept.at('credentialReferences/wiki/id')]).toEqual([['tools/wiki'], 'wiki']);
  });

  it('leaves alone what was already dangling on a side', () => {
    const ours = edited({ 'agents/research/defaultSubAgentId': 'awaited' });
    expect(mergeDefinitions({ base: completeProject(), ours, theirs: completeProject() })).toEqual({
      merged: ours,
      conflicts: [],
    });
  });
});

it.each([
  ['name', 'the name of the project'],
  ['tools/wiki', 'MCP server "wiki"'],
  [`${ROUTER}/prompt`, 'the prompt of sub-agent "router" in agent "support"'],
  [
    `${ROUTER}/canDelegateTo/agentId:research/headers`,
    'the headers of delegate "research" in sub-agent "router" in agent "support"',
  ],
  ['skills/returns/files/1/content', 'the content of file "SKILL.md" in skill "returns"'],
  [`${PROPS}/properties/zone`, 'the field props.properties.zone of data component "order-card"'],
])('puts %s in plain words', (path, words) => {
  expect(describePath(toPath(path), completeProject())).toBe(words);
});
