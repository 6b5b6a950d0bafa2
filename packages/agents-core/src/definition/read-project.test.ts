import { describe, expect, it } from 'vitest';
import { formatProblem, PlatformError, parseProject, readProject } from './index.ts';

const base = { id: 'shop', name: 'Shop' };

function withSubAgent(fields: object, agentFields: object = {}) {
  const subAgents = { s: { id: 's', name: 'S', ...fields } };
  return { ...base, agents: { a: { id: 'a', name: 'A', subAgents, ...agentFields } } };
}

const warningsOf = (input: unknown) => readProject(input).warnings.map(formatProblem);

function problemsOf(input: unknown) {
  try {
    readProject(input);
    return [];
  } catch (error) {
    if (error instanceof PlatformError) return error.problems.map(formatProblem);
    throw error;
  }
}

describe('leniency', () => {
  it('takes null and empty collections as unset', () => {
    const input = {
      ...withSubAgent({ prompt: null, canUse: [] }, { triggers: {} }),
      models: null,
      tools: {},
    };
    expect(readProject(input)).toStrictEqual({ definition: withSubAgent({}), warnings: [] });
  });

  it("leaves users' JSON as it is", () => {
    const text = '{"z":null,"__proto__":{"a":1},"createdAt":"0.1","tools":{}}';
    const { definition } = readProject({ ...base, models: { base: { providerOptions: JSON.parse(text) } } });
    expect(JSON.stringify(definition.models?.base?.providerOptions)).toBe(text);
  });

  it('leaves out an unknown key, and suggests the nearest', () => {
    const input = withSubAgent({ promt: 'Hello' });
    expect(readProject(input).definition).toEqual(withSubAgent({}));
    expect(warningsOf(input)).toEqual([
      'agents.a.subAgents.s.promt: This key is unknown, so it has no effect. Did you mean "prompt"?',
    ]);
  });

  it('passes over the keys that the API adds, but only where it adds them', () => {
    expect(warningsOf(withSubAgent({ type: 'internal', createdAt: 'today' }, { teamAgents: {} }))).toEqual(
      [],
    );
    const skills = { tone: { name: 'tone', file: [], files: [{ filePath: 'SKILL.md', content: '' }] } };
    const { warnings } = readProject({ ...withSubAgent({ tools: ['search'] }, { type: 'team' }), skills });
    expect(warnings.map(({ path }) => path.at(-1))).toEqual(['tools', 'type', 'file']);
  });
});

describe('copies', () => {
  const code = { id: 'f', executeCode: '() => 1' };
  const tool = { id: 'f', name: 'F', functionId: 'f' };
  const usesTool = { canUse: [{ toolId: 'f' }] };

  it('moves each component to its one place', () => {
    const server = {
      id: 't',
      name: 'T',
      config: { type: 'mcp', mcp: { server: { url: 'https://t.example' } } },
    };
    const input = {
      ...withSubAgent(usesTool, { functions: { f: code }, tools: { t: server } }),
      functionTools: { f: tool },
    };
    expect(readProject(input)).toEqual({
      definition: {
        ...withSubAgent(usesTool, { functionTools: { f: tool } }),
        functions: { f: code },
        tools: { t: server },
      },
      warnings: [],
    });
  });

  it('warns of a copy that differs, and of a function tool that no agent uses', () => {
    const agentFields = { functions: { f: { ...code, executeCode: '() => 2' } } };
    const input = { ...withSubAgent({}, agentFields), functions: { f: code }, functionTools: { f: tool } };
    expect(readProject(input).definition.functions).toEqual({ f: code });
    expect(warningsOf(input)).toEqual([
      'agents.a.functions.f: This differs from functions.f, which is the one that is kept.',
      'functionTools.f: No agent uses this function tool, so it is not kept.',
    ]);
  });
});

describe('refusals', () => {
  it('names every bad field at once', () => {
    expect(problemsOf({ id: 'My Shop', name: null, models: { base: { model: 'gpt-5' } } })).toEqual([
      'id: Use lower-case letters, digits and inner hyphens in a project id.',
      'name: This is required.',
      expect.stringMatching(/^models.base.model: Name a model as provider\/name/),
    ]);
  });

  it.each([null, [], 'shop', 7])('refuses %j', (input) => {
    expect(problemsOf(input)).toEqual([expect.stringContaining('expected object')]);
  });

  it('says what a delegate may be', () => {
    expect(problemsOf(withSubAgent({ canDelegateTo: [{ id: 'b' }] }))).toEqual([
      expect.stringContaining('canDelegateTo[0]: Give the id of a sub-agent'),
    ]);
  });

  it('refuses a component that would be lost under the key __proto__', () => {
    const agents = JSON.parse('{"__proto__":{"id":"a","name":"A"}}');
    expect(problemsOf({ ...base, agents })).toContain(
      'agents.__proto__: This name is reserved. Pick another.',
    );
  });

  it.each(['../a.md', '/a.md', 'a//b.md', 'a\\b.md', 'C:/a.md'])('refuses the skill file %s', (filePath) => {
    const files = ['SKILL.md', filePath].map((path) => ({ filePath: path, content: '' }));
    expect(problemsOf({ ...base, skills: { tone: { files } } })).toEqual([
      expect.stringContaining('files[1].filePath'),
    ]);
  });

  it.each(['file:../x', '../x', 'github:a/b', 'a/b', 'https://a.example/x', 'x.tgz'])(
    'refuses to install %s',
    (x) => {
      const functions = { f: { id: 'f', executeCode: '() => 1', dependencies: { x } } };
      expect(problemsOf({ ...base, functions })).toEqual([
        expect.stringContaining('dependencies.x: Give a version'),
      ]);
    },
  );

  it('refuses a time zone that does not exist', () => {
    const scheduledTriggers = {
      t: { id: 't', name: 'T', cronExpression: '0 9 * * *', cronTimezone: 'Paris' },
    };
    expect(problemsOf(withSubAgent({}, { scheduledTriggers }))).toEqual([
      expect.stringContaining('cronTimezone'),
    ]);
  });

  it('checks references, unless the project is only parsed', () => {
    const input = withSubAgent({ canTransferTo: ['billing'] });
    expect(problemsOf(input)).toEqual([expect.stringContaining('There is no sub-agent "billing"')]);
    expect(parseProject(input).definition).toEqual(input);
  });

  it('only warns of an absent skill, but refuses one that is listed twice', () => {
    const tone = { id: 'tone', index: 0 };
    const { warnings } = readProject(withSubAgent({ skills: [tone] }));
    expect(warnings.at(-1)?.message).toContain('There is no skill "tone"');
    expect(problemsOf(withSubAgent({ skills: [tone, tone] }))).toEqual([expect.stringContaining('twice')]);
  });
});
