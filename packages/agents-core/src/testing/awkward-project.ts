import * as fc from 'fast-check';
import {
  type AgentDefinition,
  HOOK_POINTS,
  type Hook,
  type JsonObject,
  type ProjectDefinition,
} from '../definition/index.ts';
import { withoutDanglingReferences } from '../manage/edits/dangling-references.ts';

const FRAGMENTS = [
  ...["'; drop table manage.projects; --", '$1', '%_', '\\', '\\u0000', '"', '`', '*/', '{{x}}', '{a,b}'],
  ...[
    '\r\n',
    '\t',
    ' ',
    '\u2028',
    '\uFEFF',
    'é',
    'e\u0301',
    '👩‍👩‍👧',
    'שלום',
    '0.1',
    '123',
    'null',
    'true',
    '[]',
  ],
];

const text = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 }).map((parts) => parts.join(''));
const name = text.filter((value) => value !== '');
const id = fc.constantFrom('a', 'B', '10', '9', 'constructor', 'toString', 'x.y', 'subAgents');

function objectOf<T>(value: fc.Arbitrary<T>): fc.Arbitrary<Record<string, T>> {
  const key = fc.oneof(text, fc.constantFrom('__proto__', 'zebra', 'apple', 'tools', 'createdAt'));
  return fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);
}

const scalar = fc.oneof(text, fc.constantFrom(null, true, 0, 0.1, 1e21, -7));
const json: fc.Arbitrary<JsonObject> = objectOf(
  fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), objectOf(scalar)),
);

function listOf<T>(
  entry: fc.Arbitrary<T>,
  selector: (entry: T) => unknown = JSON.stringify,
): fc.Arbitrary<T[]> {
  return fc.uniqueArray(entry, { maxLength: 5, selector });
}

function mapOf<T extends { id: string }>(component: fc.Arbitrary<T>): fc.Arbitrary<Record<string, T>> {
  return listOf(component, (each) => each.id).map((all) =>
    Object.fromEntries(all.map((each) => [each.id, each])),
  );
}

const named = { id, name, description: fc.option(text, { nil: undefined }) };
const functionToolId = id.map((value) => `${value}-function`);
const skillId = fc.constantFrom('returns', 'constructor', '7');
const credentialReferenceId = id;

const subAgent = fc.record({
  ...named,
  prompt: text,
  canUse: listOf(
    fc.record(
      {
        toolId: fc.oneof(id, functionToolId),
        toolSelection: listOf(text),
        headers: fc.record({ 'x-b': text }),
      },
      { requiredKeys: ['toolId'] },
    ),
    ({ toolId }) => toolId,
  ),
  canTransferTo: listOf(id),
  canDelegateTo: listOf(fc.oneof(id, fc.record({ agentId: id }), fc.record({ externalAgentId: id }))),
  dataComponents: listOf(id),
  artifactComponents: listOf(id),
  skills: listOf(fc.record({ id: skillId, index: fc.maxSafeNat() }), (use) => use.id),
});

const agent: fc.Arbitrary<AgentDefinition> = fc.record({
  ...named,
  prompt: text,
  contextConfig: fc.option(fc.record({ id, headersSchema: json }), { nil: undefined }),
  subAgents: mapOf(subAgent),
  functionTools: mapOf(fc.record({ ...named, id: functionToolId, functionId: id })),
  triggers: mapOf(fc.record({ ...named, inputSchema: json, signingSecretCredentialReferenceId: id })),
  scheduledTriggers: mapOf(fc.record({ ...named, cronExpression: fc.constant('0 9 * * 1'), payload: json })),
});

const skills = listOf(fc.tuple(skillId, text), ([key]) => key).map((all) =>
  Object.fromEntries(
    all.map(([key, body]) => {
      const entry = {
        filePath: 'SKILL.md',
        content: `---\nname: ${key}\ndescription: A skill.\n---\n${body}`,
      };
      return [key, { files: [{ filePath: 'notes/é 1.txt', content: body }, entry] }];
    }),
  ),
);

const hookFields = {
  id,
  name,
  hookDefinitionId: id,
  hookPoint: fc.constantFrom(...HOOK_POINTS),
  order: fc.integer(),
  tools: listOf(name),
};
const hook = fc.oneof(
  fc.record({ ...hookFields, scope: fc.constant('project' as const) }),
  fc.record({ ...hookFields, scope: fc.constant('agent' as const), agentId: id }),
);

const config = { type: 'mcp', mcp: { server: { url: 'https://tools.example' } } } as const;

/** Valid projects with the id `awkward`, whose ids, text and JSON are chosen to upset storage and transport. */
export const awkwardProject: fc.Arbitrary<ProjectDefinition> = fc
  .record({
    id: fc.constant('awkward'),
    name: name.map((value) => [...value].slice(0, 40).join('')),
    models: fc.record({ base: fc.record({ providerOptions: json }) }),
    agents: mapOf(agent),
    tools: mapOf(fc.record({ ...named, credentialReferenceId, config: fc.constant(config) })),
    functions: mapOf(fc.record({ id, executeCode: name, inputSchema: json })),
    dataComponents: mapOf(fc.record({ ...named, props: json })),
    artifactComponents: mapOf(fc.record({ ...named, props: json })),
    externalAgents: mapOf(
      fc.record({ ...named, credentialReferenceId, baseUrl: fc.constant('https://a.example') }),
    ),
    credentialReferences: mapOf(
      fc.record({ id, type: fc.constant('memory' as const), credentialStoreId: name, retrievalParams: json }),
    ),
    hookDefinitions: mapOf(fc.record({ ...named, executeCode: name })),
    hooks: mapOf<Hook>(hook),
    skills,
  })
  .map(withoutDanglingReferences);
