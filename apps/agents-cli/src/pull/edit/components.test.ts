import { expect, it } from 'vitest';
import { Draft, projectWith, withValues } from './test-editing.ts';

const TEAM = 'agents.support.subAgents';
const server = (url: string) => ({ type: 'mcp', mcp: { server: { url } } });

it('names an inline component when something else comes to need it', async () => {
  const draft = await Draft.of(
    projectWith(
      `// The first to answer.
const a = subAgent({
  id: 'a',
  canUse: () => [mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' })],
});
const b = subAgent({ id: 'b', canTransferTo: [] });
const c = subAgent({ id: 'c' });`,
      { members: 'a, b, c' },
    ),
  );
  const wiki = { 'tools.wiki.config': server('https://new.example') };
  expect(
    await draft.diff({
      ...wiki,
      [`${TEAM}.b.canUse`]: [{ toolId: 'wiki' }],
      [`${TEAM}.b.canTransferTo`]: ['c'],
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    +
    +const wikiTool = mcpTool({ name: 'Wiki', serverUrl: 'https://new.example' });
    +
    -  canUse: () => [mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' })],
    +  canUse: () => [wikiTool],
    -const b = subAgent({ id: 'b', canTransferTo: [] });
    +const b = subAgent({ id: 'b', canUse: () => [wikiTool], canTransferTo: () => [c] });"
  `);
  expect(await draft.diff({ [`${TEAM}.a.canUse`]: undefined })).toMatchInlineSnapshot(`
    "=== index.ts
    +
    +const wikiTool = mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' });
    +
    -  canUse: () => [mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' })],
    -export const shop = project({ id: 'shop', name: 'Shop', agents: () => [support] });
    +export const shop = project({ id: 'shop', name: 'Shop', agents: () => [support], tools: () => [wikiTool] });"
  `);
});

it('declares a new component beside what it needs from index.ts', async () => {
  const draft = await Draft.of(
    projectWith(
      `const key = credential({ id: 'key', type: 'memory', credentialStoreId: 'memory-default' });
const a = subAgent({ id: 'a' });
const b = subAgent({ id: 'b' });`,
      { agent: 'credentials: () => [key],' },
    ),
  );
  expect(
    await draft.diff({
      'tools.crm': {
        id: 'crm',
        name: 'CRM',
        credentialReferenceId: 'key',
        config: server('https://crm.example'),
      },
      [`${TEAM}.c`]: { id: 'c', name: 'c', canUse: [{ toolId: 'crm' }], canTransferTo: ['a'] },
      'agents.support.defaultSubAgentId': 'c',
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -import { agent, credential, project, subAgent } from 'tandem-agents';
    +import { agent, credential, mcpTool, project, subAgent } from 'tandem-agents';
    -const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [a, b], credentials: () => [key] });
    +
    +export const crmTool = mcpTool({
    +  name: 'CRM',
    +  credential: key,
    +  serverUrl: 'https://crm.example',
    +});
    +
    +export const c = subAgent({
    +  id: 'c',
    +  canUse: () => [crmTool],
    +  canTransferTo: () => [a],
    +});
    +
    +const support = agent({ id: 'support', defaultSubAgent: c, subAgents: () => [a, b, c], credentials: () => [key] });"
  `);
});

it('moves a member with its comment, and keeps a deleted component that other code uses', async () => {
  const draft = await Draft.of({
    ...projectWith(
      `export const b = subAgent({ id: 'b' });
const c = subAgent({ id: 'c' });
const d = subAgent({ id: 'd' });
const a = subAgent({
  id: 'a',
  canTransferTo: () => [
    // Rarely.
    b,
    c, // the expert
    d
  ],
});`,
      { members: 'a, b, c, d' },
    ),
    'script.ts': "import { b as bee } from './index';\nconsole.log(bee);\n",
  });
  const target = withValues(draft.definition, {
    [`${TEAM}.b`]: undefined,
    [`${TEAM}.a.canTransferTo`]: ['d', 'c'],
  });
  const { diff, notes } = await draft.reach(target);
  expect(diff).toMatchInlineSnapshot(`
    "=== index.ts
    -    b,
    -    c, // the expert
    -    d
    +    d,
    +    c // the expert
    -const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [a, b, c, d] });
    +const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [a, c, d] });"
  `);
  expect(notes).toEqual([
    expect.stringMatching(/`b` is no longer part of the project, but stays because .*script.ts:2 uses it/),
  ]);
});

it('keeps and names the helpers that only a deleted component used', async () => {
  const draft = await Draft.of({
    ...projectWith(`import { RULES } from './texts';
const TONE = 'Be kind.';
function steps() { return 4; }
const a = subAgent({ id: 'a', prompt: TONE });
const b = subAgent({ id: 'b', description: TONE, prompt: RULES, stopWhen: { stepCountIs: steps() } });`),
    'texts.ts': "export const SPARE = 1;\nexport const RULES = 'Check twice.';\n",
  });
  const { notes } = await draft.reach(withValues(draft.definition, { [`${TEAM}.b`]: undefined }));
  expect(notes).toEqual([
    expect.stringContaining('texts.ts:2: Only a deleted component used `RULES`'),
    expect.stringContaining('index.ts:4: Only a deleted component used `steps`'),
  ]);
});

it('gives an agent its own copy of a shared sub-agent that changes for it alone', async () => {
  const draft = await Draft.of({
    'index.ts': `import { agent, project, subAgent } from 'tandem-agents';

const clerk = subAgent({ id: 'clerk', prompt: 'Be brief.' });
const day = agent({ id: 'day', defaultSubAgent: clerk });
const night = agent({ id: 'night', defaultSubAgent: clerk });
export const shop = project({ id: 'shop', name: 'Shop', agents: () => [day, night] });
`,
  });
  const prompt = (agent: string) => ({ [`agents.${agent}.subAgents.clerk.prompt`]: 'Be kind.' });
  expect(await draft.diff({ ...prompt('day'), ...prompt('night') })).toMatchInlineSnapshot(`
    "=== index.ts
    -const clerk = subAgent({ id: 'clerk', prompt: 'Be brief.' });
    +const clerk = subAgent({ id: 'clerk', prompt: 'Be kind.' });"
  `);
  expect(await draft.diff(prompt('day'))).toMatchInlineSnapshot(`
    "=== agents/sub-agents/clerk.ts
    +import { subAgent } from 'tandem-agents';
    +
    +export const clerk = subAgent({
    +  id: 'clerk',
    +  prompt: 'Be kind.',
    +});
    === index.ts
    +import { clerk as clerkSubAgent } from './agents/sub-agents/clerk';
    -const day = agent({ id: 'day', defaultSubAgent: clerk });
    +const day = agent({ id: 'day', defaultSubAgent: clerkSubAgent });"
  `);
});

it('edits, adds and deletes skills as files', async () => {
  const skill = (name: string, body: string) =>
    `---\nname: ${name}\ndescription: About ${name}.\n---\n${body}\n`;
  const draft = await Draft.of({
    ...projectWith("const a = subAgent({ id: 'a' });\nconst b = subAgent({ id: 'b' });", {
      project: "skills: () => loadSkills('know-how'),",
    }),
    'know-how/tone/SKILL.md': skill('tone', 'Be kind.'),
    'know-how/tone/old.txt': 'Old.\n',
  });
  const folderOf = (name: string, body: string) => ({
    files: [{ filePath: 'SKILL.md', content: skill(name, body) }],
  });
  expect(
    await draft.diff({
      'skills.tone': folderOf('tone', 'Be warm.'),
      'skills.tax': folderOf('tax', 'Add it.'),
    }),
  ).toMatchInlineSnapshot(`
    "=== know-how/tax/SKILL.md
    +---
    +name: tax
    +description: About tax.
    +---
    +Add it.
    === know-how/tone/SKILL.md
    -Be kind.
    +Be warm.
    === know-how/tone/old.txt (deleted)"
  `);
  expect(await draft.diff({ skills: undefined })).toMatchInlineSnapshot(`
    "=== know-how/.gitkeep

    === know-how/tone/SKILL.md (deleted)
    === know-how/tone/old.txt (deleted)"
  `);
});
