import type { JsonObject, ProjectDefinition, SkillFile } from '@tandem/agents-core/definition';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { awkwardProject } from '@tandem/agents-core/testing';
import * as fc from 'fast-check';
import { z } from 'zod';
import type { Style } from './style.ts';

export const OTHER_STYLE: Style = {
  quote: '"',
  indent: '\t',
  semicolons: false,
  trailingCommas: false,
  lineEnd: '\r\n',
  sdkSpecifier: '@inkeep/agents-sdk',
  importExtension: '.js',
};

/** Ends the process that loads it, if it ever runs. */
const ESCAPE = 'process.exit(9)';

export const PLAIN_FUNCTIONS = [
  'async ({ id }) => ({ id })',
  'function named(a) {\n  // `quoted` */\n  try { return named(a.b); } catch (error) { return error.message; }\n}',
  'async ({ n }: { n: Missing }): Promise<number> => (await import("left-pad")).default(n)',
  `() => require('nanoid').nanoid(\`\${${ESCAPE}}\n\`)`,
];

export const OTHER_SOURCES = [
  `() => 1, other: ${ESCAPE}`,
  `() => 1), (${ESCAPE}`,
  `() => 1); ${ESCAPE}; (() => 1`,
  `(() => ${ESCAPE})()`,
  `function () {}.call(${ESCAPE})`,
  '() => 1 // and the rest of the line',
  ' () => 1\n',
  '() => {\r\n  return 1;\r\n}',
  '() => z.string(functionTool)',
  '() => import.meta.url',
  '() => /(/',
  'function () { with (Math) return PI; }',
  'execute(a) { return a; }',
  '() => 1 /*@source:e30*/ + 1',
  'const a = 1;\nreturn a;',
];

const text = fc
  .array(
    fc.constantFrom(
      ...[`\${${ESCAPE}}`, '`', '\\', '$', '{', "'", '"', '*/', '\n', '\r', '\r\n', '\u2028', '\u202E', 'é '],
      ...['{{headers.x-user}}', '{{ headers.x-user }}', '{{headers}}', '{{$env.KEY}}', '{{$time}}'],
      ...['{{user}}', '{{user.name}}', '{{user.other}}', '{{open.a.b}}'],
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''));

const leaves = [
  ...[z.string(), z.string().min(1).max(9), z.string().regex(/^[a-z/]+\d{2}$/), z.email(), z.iso.datetime()],
  ...[
    z.number().gt(0),
    z.int().min(1),
    z.boolean().default(true),
    z.enum(['b', 'a']),
    z.literal(7),
    z.unknown(),
  ],
];
const { zodObject } = fc.letrec<{ zodObject: z.ZodType; field: z.ZodType }>((tie) => ({
  field: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom<z.ZodType>(...leaves),
    fc.tuple(tie('field'), text).map(([field, description]) => field.describe(description)),
    tie('field').chain((field) =>
      fc.constantFrom(field.optional(), field.nullable(), z.array(field), z.record(z.string(), field)),
    ),
    tie('zodObject'),
  ),
  zodObject: fc
    .tuple(
      fc.dictionary(fc.constantFrom('name', 'x-user', 'constructor', 'a.b', '1'), tie('field'), {
        maxKeys: 3,
      }),
      fc.constantFrom<(shape: z.ZodRawShape) => z.ZodType>(z.object, z.strictObject, z.looseObject),
    )
    .map(([shape, make]) => make(shape)),
}));

const schema: fc.Arbitrary<JsonObject> = fc.oneof(
  {
    weight: 3,
    arbitrary: zodObject.map((each) =>
      JSON.parse(JSON.stringify({ ...each.toJSONSchema({ io: 'input' }), $schema: undefined })),
    ),
  },
  fc.constantFrom<JsonObject>(
    { $schema: 'http://json-schema.org/draft-07/schema#', type: 'object' },
    {
      type: 'object',
      properties: { name: { anyOf: [{ type: 'string', inPreview: true }, { type: 'null' }] } },
    },
    { type: 'object', properties: { name: { default: 1, type: 'string' } } },
    { _zod: {}, __type: 'agent', toJSON: 1 },
  ),
);

const skillFiles = fc.uniqueArray(
  fc.record({
    filePath: fc.constantFrom(
      'a',
      'A',
      'a/b',
      'a-b',
      'skill.md',
      '.env',
      'CON.txt',
      'e\u0301',
      'node_modules/x',
    ),
    content: text,
  }),
  { selector: (file: SkillFile) => file.filePath, maxLength: 4 },
);

const source = fc.oneof(fc.constantFrom(...PLAIN_FUNCTIONS), fc.constantFrom(...OTHER_SOURCES));

/** `awkwardProject` as it is stored, with what only source finds hard: code, schemas, templates and twin agents. */
export const projectToGenerate: fc.Arbitrary<ProjectDefinition> = fc
  .tuple(awkwardProject, fc.gen())
  .map(([awkward, draw]) => {
    const next = <T>(values: fc.Arbitrary<T>): T => draw(() => values);
    const some = <T>(map: Record<string, T> = {}): T[] => Object.values(map).filter(() => draw(fc.boolean));
    const project = toStoredForm(awkward);

    for (const each of some(project.functions)) each.inputSchema = next(schema);
    for (const each of some(project.artifactComponents)) each.props = next(schema);
    for (const each of Object.values(project.functions ?? {})) each.executeCode = next(source);
    for (const each of some(project.hookDefinitions)) each.executeCode = next(source);
    for (const each of some(project.hooks)) delete each.order;
    for (const each of some(project.skills)) each.files.push(...next(skillFiles));
    for (const agent of Object.values(project.agents ?? {})) {
      agent.defaultSubAgentId = Object.keys(agent.subAgents ?? {})[0];
      for (const each of some(agent.subAgents)) each.prompt = next(text);
      if (!agent.contextConfig) continue;
      const variable = { id: 'a', trigger: 'invocation', fetchConfig: { url: `/${next(text)}` } } as const;
      agent.contextConfig.headersSchema = next(schema);
      agent.contextConfig.contextVariables = {
        user: { ...variable, responseSchema: next(schema) },
        open: variable,
      };
    }
    for (const agent of some(project.agents)) {
      project.agents = { ...project.agents, CON: { ...agent, id: 'CON', prompt: next(text) } };
    }
    return toStoredForm(project);
  });

/** A project as someone would make it in the builder. */
export function shopProject(): ProjectDefinition {
  const text = (description: string): JsonObject => ({ type: 'string', description });
  return toStoredForm({
    id: 'shop',
    name: 'Shop',
    models: { base: { model: 'anthropic/claude-sonnet-4-5' } },
    agents: {
      support: {
        id: 'support',
        name: 'Support',
        defaultSubAgentId: 'front-desk',
        statusUpdates: {
          numEvents: 3,
          statusComponents: [{ type: 'lookup', description: 'A search runs.' }],
        },
        contextConfig: {
          id: 'customer-context',
          headersSchema: {
            type: 'object',
            properties: { 'x-user': { type: 'string' } },
            required: ['x-user'],
          },
          contextVariables: {
            customer: {
              id: 'customer',
              trigger: 'initialization',
              fetchConfig: { url: 'https://crm.example/users/{{headers.x-user}}' },
              responseSchema: {
                type: 'object',
                properties: { name: { type: 'string' } },
                required: ['name'],
              },
              credentialReferenceId: 'crm',
            },
          },
        },
        subAgents: {
          'front-desk': {
            id: 'front-desk',
            name: 'Front desk',
            prompt:
              'You are talking to {{customer.name}}.\n\nAnswer from the wiki, with `search`. Today is {{$date}}.',
            canUse: [
              { toolId: 'wiki', toolSelection: ['search'], headers: { 'x-user': '{{headers.x-user}}' } },
            ],
            canTransferTo: ['k3v9x0q2m7w1z8r4t6y5b'],
            artifactComponents: ['citation'],
          },
          k3v9x0q2m7w1z8r4t6y5b: {
            id: 'k3v9x0q2m7w1z8r4t6y5b',
            name: 'Returns',
            description: "Takes goods back at the customer's wish.",
            canUse: [{ toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } }],
            canTransferTo: ['front-desk'],
            canDelegateTo: [{ externalAgentId: 'carrier' }],
            skills: [{ id: 'returns', index: 0 }],
          },
        },
        functionTools: {
          refund: { id: 'refund', name: 'Refund', description: 'Pays back.', functionId: 'refund' },
        },
        scheduledTriggers: { nightly: { id: 'nightly', name: 'Nightly', cronExpression: '30 2 * * *' } },
      },
      draft: { id: 'draft', name: 'Draft' },
    },
    tools: {
      wiki: {
        id: 'wiki',
        name: 'Wiki',
        config: { type: 'mcp', mcp: { server: { url: 'https://wiki.example/mcp' } } },
      },
    },
    functions: {
      refund: {
        id: 'refund',
        inputSchema: {
          type: 'object',
          properties: { orderId: text('As on the invoice.'), euros: { type: 'number', exclusiveMinimum: 0 } },
          required: ['orderId'],
        },
        executeCode: 'async ({ orderId, euros }) => {\n    return { orderId, refunded: euros };\n  }',
      },
    },
    artifactComponents: {
      citation: {
        id: 'citation',
        name: 'Citation',
        props: {
          type: 'object',
          properties: { title: { type: 'string', inPreview: true }, body: text('The whole passage.') },
          required: ['title', 'body'],
        },
      },
    },
    externalAgents: { carrier: { id: 'carrier', name: 'Carrier', baseUrl: 'https://carrier.example/a2a' } },
    credentialReferences: {
      crm: {
        id: 'crm',
        type: 'memory',
        credentialStoreId: 'memory-default',
        retrievalParams: { key: 'CRM_KEY' },
      },
    },
    hookDefinitions: {
      audit: { id: 'audit', name: 'Audit', executeCode: '({ tool }) => console.log(tool.name)' },
    },
    hooks: {
      audit: {
        id: 'audit',
        hookDefinitionId: 'audit',
        name: 'Audit',
        scope: 'project',
        hookPoint: 'before-args',
        order: 0,
      },
    },
    skills: {
      returns: {
        files: [
          {
            filePath: 'SKILL.md',
            content: '---\nname: returns\ndescription: How to take goods back.\n---\n\nAsk why.\n',
          },
        ],
      },
    },
  });
}
