import { expect, it } from 'vitest';
import { Draft, projectWith, withValues } from './test-editing.ts';

const A = 'agents.support.subAgents.a';
const B = 'agents.support.subAgents.b';

it('edits a shared constant only if all its users change alike, and else where the user chose', async () => {
  const draft = await Draft.of(
    projectWith(`const PROMPT = 'Be brief.';
const a = subAgent({ id: 'a', prompt: PROMPT });
const b = subAgent({ id: 'b', prompt: PROMPT });`),
  );
  expect(
    await draft.diff({ [`${A}.prompt`]: 'Be kind.', [`${B}.prompt`]: 'Be kind.' }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -const PROMPT = 'Be brief.';
    +const PROMPT = 'Be kind.';"
  `);
  expect(draft.blocked({ [`${A}.prompt`]: 'Be kind.' })).toMatchInlineSnapshot(`
    [
      "index.ts:4 \`PROMPT\` is also used at index.ts:5, which does not change in the same way.",
    ]
  `);
  expect(draft.blocked({ [`${A}.prompt`]: 'Be kind.', [`${B}.prompt`]: 'Be quick.' })).toHaveLength(2);
  expect(await draft.diff({ [`${A}.prompt`]: 'Be kind.' }, { overwrite: true })).toMatchInlineSnapshot(`
    "=== index.ts
    -const a = subAgent({ id: 'a', prompt: PROMPT });
    +const a = subAgent({ id: 'a', prompt: 'Be kind.' });"
  `);
});

it('edits the words of a text around its code, and never the code', async () => {
  const draft = await Draft.of(
    projectWith(`const LIMIT = 3;
const a = subAgent({ id: 'a', prompt: \`Caf\\u00e9 \${'shop'.toUpperCase()} gives \${LIMIT} tries.\`, description: 'One ' + 'two' });
const b = subAgent({
  id: 'b',
  description: ['a', 'b'].reverse().join(),
  prompt: [
    'First.', // always
    'Last.',
  ].join('\\n'),
});`),
  );
  expect(
    await draft.diff({
      [`${A}.prompt`]: 'Café SHOP gives 13 tries, $\u007Bnot} `more`\\.\u2028',
      [`${A}.description`]: 'One three',
      [`${B}.prompt`]: 'First.\nThen.\nLast.',
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -const LIMIT = 3;
    -const a = subAgent({ id: 'a', prompt: \`Caf\\u00e9 \${'shop'.toUpperCase()} gives \${LIMIT} tries.\`, description: 'One ' + 'two' });
    +const LIMIT = 13;
    +const a = subAgent({ id: 'a', prompt: \`Caf\\u00e9 \${'shop'.toUpperCase()} gives \${LIMIT} tries, \\\${not} \\\`more\\\`\\\\.\\u2028\`, description: 'One ' + 'three' });
    +    'Then.',"
  `);
  expect(
    draft.blocked({ [`${A}.prompt`]: 'Café gives 3 tries.', [`${B}.description`]: 'c' }),
  ).toMatchInlineSnapshot(`
    [
      "index.ts:4 The value is computed by \`'shop'.toUpperCase()\`, which a pull would have to replace.",
      "index.ts:7 The value is computed by \`['a', 'b'].reverse().join()\`, which a pull would have to replace.",
    ]
  `);
});

it('keeps template variables and the SDK’s constants', async () => {
  const draft = await Draft.of(
    projectWith(
      `const request = headers({ schema: z.object({ user: z.string(), zone: z.string() }) });
const a = subAgent({ id: 'a', prompt: \`Hi \${request.toTemplate('user')} in \${request.toTemplate('zone')}.\` });
const b = subAgent({ id: 'b', models: { base: { model: ANTHROPIC_MODELS.CLAUDE_SONNET_4_5 } } });`,
      { agent: "contextConfig: contextConfig({ id: 'c', headers: request })," },
    ),
  );
  expect(
    await draft.diff({
      [`${A}.prompt`]: 'Hello {{headers.user}}.',
      [`${B}.models.base.model`]: 'anthropic/claude-haiku-4-5',
      'agents.support.contextConfig.headersSchema.properties.zone.description': 'Where.',
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -const request = headers({ schema: z.object({ user: z.string(), zone: z.string() }) });
    -const a = subAgent({ id: 'a', prompt: \`Hi \${request.toTemplate('user')} in \${request.toTemplate('zone')}.\` });
    -const b = subAgent({ id: 'b', models: { base: { model: ANTHROPIC_MODELS.CLAUDE_SONNET_4_5 } } });
    +const request = headers({ schema: z.object({ user: z.string(), zone: z.string().describe('Where.') }) });
    +const a = subAgent({ id: 'a', prompt: \`Hello \${request.toTemplate('user')}.\` });
    +const b = subAgent({ id: 'b', models: { base: { model: ANTHROPIC_MODELS.CLAUDE_HAIKU_4_5 } } });"
  `);
  expect(await draft.diff({ [`${B}.models.base.model`]: 'mock/other' })).toMatchInlineSnapshot(`
    "=== index.ts
    -import { ANTHROPIC_MODELS, agent, contextConfig, headers, project, subAgent } from 'tandem-agents';
    +import { agent, contextConfig, headers, project, subAgent } from 'tandem-agents';
    -const b = subAgent({ id: 'b', models: { base: { model: ANTHROPIC_MODELS.CLAUDE_SONNET_4_5 } } });
    +const b = subAgent({ id: 'b', models: { base: { model: 'mock/other' } } });"
  `);
});

it('overrides what a spread gives, and leaves the spread to the others', async () => {
  const draft = await Draft.of(
    projectWith(`const common = { description: 'Helps.', prompt: 'Be brief.' };
const a = subAgent({ ...common, id: 'a' });
const b = subAgent({ ...common, id: 'b' });`),
  );
  expect(
    await draft.diff({ [`${A}.prompt`]: 'Be kind.', [`${B}.description`]: undefined }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -const a = subAgent({ ...common, id: 'a' });
    -const b = subAgent({ ...common, id: 'b' });
    +const a = subAgent({ ...common, id: 'a', prompt: 'Be kind.' });
    +const b = subAgent({ ...common, id: 'b', description: undefined });"
  `);
});

it('follows a factory to its arguments and a loop to its table, on one line too', async () => {
  const draft = await Draft.of(
    projectWith(
      `const make = (id: string, topic: string) => subAgent({ id, prompt: \`Handle \${topic}.\` });
const a = make('a', 'tax'), b = make('b', 'rent');
const ROWS = [
  { id: 'c', prompt: 'See.' },
  { id: 'd', prompt: 'Do.' },
];
const rest = ROWS.map(({ id, prompt }) => subAgent({ id, prompt }));`,
      { members: 'a, b, ...rest' },
    ),
  );
  expect(
    await draft.diff({
      [`${B}.prompt`]: 'Handle loans.',
      'agents.support.subAgents.c': undefined,
      'agents.support.subAgents.d.prompt': 'Act.',
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -const a = make('a', 'tax'), b = make('b', 'rent');
    +const a = make('a', 'tax'), b = make('b', 'loans');
    -  { id: 'c', prompt: 'See.' },
    -  { id: 'd', prompt: 'Do.' },
    +  { id: 'd', prompt: 'Act.' },"
  `);
  expect(draft.blocked({ [`${A}.prompt`]: 'Solve tax.', [`${B}.name`]: 'Bee' })).toMatchInlineSnapshot(`
    [
      "index.ts:3 This code also makes other components, which do not change in the same way.",
      "index.ts:3 This code makes components in general, and has no way to give one its own name.",
    ]
  `);
  expect(await draft.diff({ [`${A}.prompt`]: 'Solve tax.' }, { overwrite: true })).toMatchInlineSnapshot(`
    "=== index.ts
    -const a = make('a', 'tax'), b = make('b', 'rent');
    +const a = subAgent({
    +  id: 'a',
    +  prompt: 'Solve tax.',
    +}), b = make('b', 'rent');"
  `);
});

it('edits one field of a schema, and does not drop a refinement to change a type', async () => {
  const draft = await Draft.of(
    projectWith(`const card = dataComponent({
  name: 'Card',
  props: z.object({
    code: z.string().regex(/^(?=a)/).refine((code) => code !== 'ab'),
    note: z.string().optional().describe('Short.'),
    size: z.string(),
    tags: z.array(z.object({ label: z.string().max(5) })),
    old: z.boolean(), // unused
  }),
});
const a = subAgent({ id: 'a', dataComponents: [card, { name: 'Plain', props: { type: 'object', title: 'Plain' } }] });
const b = subAgent({ id: 'b' });`),
  );
  const FIELDS = 'dataComponents.card.props.properties';
  expect(
    await draft.diff({
      [`${FIELDS}.note`]: { type: 'string', minLength: 2, description: 'Long.' },
      [`${FIELDS}.size`]: { type: 'number' },
      [`${FIELDS}.tags.items.properties.label.maxLength`]: undefined,
      [`${FIELDS}.old`]: undefined,
      'dataComponents.card.props.required': ['code', 'size', 'note'],
      'dataComponents.plain.props.title': 'Simple',
    }),
  ).toMatchInlineSnapshot(`
    "=== index.ts
    -    note: z.string().optional().describe('Short.'),
    -    size: z.string(),
    -    tags: z.array(z.object({ label: z.string().max(5) })),
    -    old: z.boolean(), // unused
    +    note: z.string().min(2).describe('Long.'),
    +    size: z.number(),
    +    tags: z.array(z.object({ label: z.string() })).optional(),
    -const a = subAgent({ id: 'a', dataComponents: [card, { name: 'Plain', props: { type: 'object', title: 'Plain' } }] });
    +const a = subAgent({ id: 'a', dataComponents: [card, { name: 'Plain', props: { type: 'object', title: 'Simple' } }] });"
  `);
  expect(await draft.diff({ [`${FIELDS}.code.description`]: 'A code.' })).toMatchInlineSnapshot(`
    "=== index.ts
    -    code: z.string().regex(/^(?=a)/).refine((code) => code !== 'ab'),
    +    code: z.string().regex(/^(?=a)/).refine((code) => code !== 'ab').describe('A code.'),"
  `);
  expect(await draft.diff({ [`${FIELDS}.count`]: { type: 'integer' } })).toMatchInlineSnapshot(`
    "=== index.ts
    +    count: z.number().meta({ type: 'integer' }).optional(),"
  `);
  expect(draft.blocked({ [`${FIELDS}.code`]: { type: 'number' } })).toMatchInlineSnapshot(`
    [
      "index.ts:6 The value is computed by \`z.string().regex(/^(?=a)/).refine((code…\`, which a pull would have to replace.",
    ]
  `);
});

it('keeps a method a method, and settings where the author has them', async () => {
  const draft = await Draft.of(
    projectWith(
      `const pay = functionTool({
  name: 'pay',
  needsApproval: true,
  async execute() { return 1; },
});
const audit = hook({ id: 'audit', hookPoint: 'before-args', onError: 'abort', execute: () => {} });
const a = subAgent({ id: 'a', canUse: () => [pay] });
const b = subAgent({ id: 'b' });`,
      { agent: "hooks: () => [audit.with({ tools: ['pay'] })]," },
    ),
  );
  const { hooks = {} } = draft.definition;
  const target = withValues(draft.definition, {
    'functions.pay.executeCode': 'async function () { return 2; }',
    [`${A}.canUse.0.toolPolicies.*.needsApproval`]: false,
    hooks: {
      'support.audit': {
        ...hooks['support.audit'],
        onError: 'proceed',
        tools: ['pay', 'p*'],
        enabled: false,
      },
    },
  });
  expect((await draft.reach(target)).diff).toMatchInlineSnapshot(`
    "=== index.ts
    -  needsApproval: true,
    -  async execute() { return 1; },
    +  needsApproval: false,
    +  async execute() { return 2; },
    -const audit = hook({ id: 'audit', hookPoint: 'before-args', onError: 'abort', execute: () => {} });
    +const audit = hook({ id: 'audit', hookPoint: 'before-args', onError: 'proceed', enabled: false, execute: () => {} });
    -const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [a, b], hooks: () => [audit.with({ tools: ['pay'] })] });
    +const support = agent({ id: 'support', defaultSubAgent: a, subAgents: () => [a, b], hooks: () => [audit.with({ tools: ['pay', 'p*'] })] });"
  `);
});
