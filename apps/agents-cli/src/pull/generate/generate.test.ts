import type { ProjectDefinition } from '@tandem/agents-core';
import { completeProject } from '@tandem/agents-core/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  collectComponents,
  DEFAULT_STYLE,
  detectStyle,
  FileScope,
  generateComponent,
  generateProject,
  isPlainFunction,
  Names,
  printValue,
  walk,
} from './index.ts';
import { OTHER_SOURCES, OTHER_STYLE, PLAIN_FUNCTIONS, shopProject } from './test-projects.ts';

const team = (id: string, ...subAgents: object[]) => ({
  id,
  name: id,
  defaultSubAgentId: subAgents[0].id,
  subAgents: Object.fromEntries(subAgents.map((each) => [each.id, { name: each.id, ...each }])),
});

const projectOf = (...agents: object[]): ProjectDefinition => ({
  id: 'shop',
  name: 'Shop',
  agents: Object.fromEntries(agents.map((each) => [each.id, each])),
});

it('writes a project as a person would', async () => {
  const { files } = generateProject(shopProject());
  const listing = [...files].map(([path, text]) => `==> ${path}\n${text}`).join('\n');
  await expect(listing).toMatchFileSnapshot('shop-project.snap');
});

it('knows where each value stands in the definition', () => {
  const project = completeProject();
  const values = [...collectComponents(project).values()].flatMap(({ config }) => [...walk(config)]);
  const leaves = values.filter((each) => 'value' in each && each.path[0] !== 'skills');
  expect(leaves.length).toBeGreaterThan(200);
  for (const { path, value } of leaves) expect(path.reduce((at, step) => at[step], project)).toEqual(value);
});

describe('an incomplete agent', () => {
  it('is skipped with its reason', () => {
    const { files, skipped } = generateProject(
      projectOf(
        { id: 'empty', name: 'Empty' },
        { ...team('headless', { id: 'a' }), defaultSubAgentId: undefined },
      ),
    );
    expect([...files.keys()]).toEqual(['index.ts']);
    expect(skipped).toEqual([
      { agentId: 'empty', reason: 'It has no sub-agents.' },
      { agentId: 'headless', reason: 'It has no default sub-agent.' },
    ]);
  });

  it('is written if another delegates to it', () => {
    const { files, skipped } = generateProject(completeProject());
    expect(skipped).toEqual([]);
    expect(files.has('agents/research.ts')).toBe(true);
  });
});

describe('names', () => {
  const subAgentFiles = (project: ProjectDefinition) =>
    [...generateProject(project).files]
      .filter(([path]) => path.includes('sub-agents'))
      .map(([path, text]) => `${path.split('/')[2]} ${/const (\w+)/.exec(text)?.[1]}`);

  it('suit every file system and the language', () => {
    const ids = ['Desk', 'desk', 'CON', '...', 'a.d', 'class', 'fetch', 'subAgent', '7up'];
    expect(subAgentFiles(projectOf(team('support', ...ids.map((id) => ({ id })))))).toEqual([
      'Desk.ts desk',
      'desk-1.ts desk',
      'CON-1.ts con',
      'unnamed.ts unnamed',
      'a-d.ts aD',
      'class.ts classSubAgent',
      'fetch.ts fetchSubAgent',
      'subAgent.ts subAgentSubAgent',
      '7up.ts subAgent7up',
    ]);
  });

  it('are shared by agents only where all that a component names is alike', () => {
    const members = (prompt: string) => [
      { id: 'same' },
      { id: 'desk', canTransferTo: ['expert'] },
      { id: 'expert', prompt },
    ];
    expect(subAgentFiles(projectOf(team('a', ...members('One.')), team('b', ...members('Two.'))))).toEqual([
      'same.ts same',
      'desk.ts desk',
      'expert.ts expert',
      'desk-1.ts desk',
      'expert-1.ts expert',
    ]);
  });

  it('follow what is on disk', () => {
    const names = new Names(
      collectComponents(projectOf(team('support', { id: 'a' }, { id: 'b' }, { id: 'c' }))),
    );
    names.seed({ kind: 'subAgent', id: 'a', agentId: 'support' }, { file: 'team/all.ts', name: 'support' });
    names.seed({ kind: 'subAgent', id: 'b', agentId: 'support' }, { file: 'b.ts', name: 'default' });
    names.reserveFile('agents/sub-agents/C.ts');
    const text = generateComponent(names.components.get('agent//support'), names, DEFAULT_STYLE);
    expect(text.split('\n').slice(1, 4)).toEqual([
      "import { default as b } from '../b';",
      "import { support as supportSubAgent } from '../team/all';",
      "import { c } from './sub-agents/c-1';",
    ]);
  });
});

describe('a function', () => {
  it.each(PLAIN_FUNCTIONS)('is written as code: %j', (source) => expect(isPlainFunction(source)).toBe(true));
  it.each(OTHER_SOURCES)('is written as a string: %j', (source) =>
    expect(isPlainFunction(source)).toBe(false),
  );
});

describe('a schema', () => {
  function print(value: object) {
    const scope = new FileScope('index.ts', new Names(new Map()), DEFAULT_STYLE);
    return printValue({ type: 'schema', value, path: [] }, { style: DEFAULT_STYLE, scope });
  }

  it.each([
    [
      z.string().min(1).regex(/^\d+$/).describe('d').optional(),
      "z.string().regex(/^\\d+$/).min(1).describe('d').optional()",
    ],
    [z.string().optional().describe('d'), "z.string().optional().describe('d')"],
    [z.int().min(1).default(2).describe('d'), "z.int().min(1).default(2).describe('d')"],
    [
      z
        .array(z.enum(['b', 'a']))
        .min(1)
        .nullable(),
      "z.array(z.enum(['b', 'a'])).min(1).nullable()",
    ],
    [z.union([z.string(), z.number()]), 'z.union([z.string(), z.number()])'],
    [z.record(z.string(), z.unknown()), 'z.record(z.string(), z.unknown())'],
    [z.strictObject({ at: z.iso.datetime() }), 'z.strictObject({ at: z.iso.datetime() })'],
  ])('that came from Zod is Zod again (%#)', (field, expected) => {
    const { $schema: _, ...json } = z.object({ a: field }).toJSONSchema({ io: 'input' });
    expect(print(json)).toBe(`z.object({ a: ${expected} })`);
  });

  it('is a literal where Zod would add or move a key', () => {
    expect(print({ type: 'integer' })).toBe("{ type: 'integer' }");
    expect(print({ properties: {}, type: 'object' })).toBe("{ properties: {}, type: 'object' }");
    expect(print({ $schema: 'x' })).toBe("exactSchema({ $schema: 'x' })");
  });
});

it('detects the style in which a project was written', () => {
  const style = OTHER_STYLE;
  expect(detectStyle(generateProject(shopProject(), { style }).files.values())).toEqual(style);
  expect(detectStyle(generateProject(shopProject()).files.values(), style)).toEqual(DEFAULT_STYLE);
  expect(detectStyle([''], style)).toEqual(style);
});
