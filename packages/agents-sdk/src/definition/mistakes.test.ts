import { readProject } from '@tandem/agents-core/definition';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as sdk from '../index.ts';
import { shop, warningsOf } from '../testing/helpers.ts';

const ROUTER = 'agents.support.subAgents.router';
const wiki = { name: 'Wiki', serverUrl: 'https://wiki.example' };

/** A push checks no types, so anything can arrive. */
const untyped = (value: unknown) => value as never;

describe('an unknown key', () => {
  const tool = (config: object) => shop({ canUse: [sdk.mcpTool({ ...wiki, ...config })] });
  const use = (options: object) => shop({ canUse: [sdk.mcpTool(wiki).with(options)] });
  const context = (config: object) => shop({}, { contextConfig: sdk.contextConfig({ id: 'c', ...config }) });
  const fetched = { id: 'u', trigger: 'invocation', fetchConfig: { url: 'https://u.example' } };
  const key = { id: 'k', type: 'memory', credentialStoreId: 'memory-default', retrivalParams: {} } as const;

  it.each([
    ['modles', 'models', shop({}, {}, untyped({ modles: {} }))],
    ['agents.support.subagents', 'subAgents', shop({}, { subagents: () => [] })],
    ['agents.support.defaultSubagent', 'defaultSubAgent', shop({}, { defaultSubagent: 'x' })],
    [`${ROUTER}.promt`, 'prompt', shop({ promt: 'Hi' })],
    [
      `${ROUTER}.models.base.providerOption`,
      'providerOptions',
      shop({ models: { base: { providerOption: {} } } }),
    ],
    [`${ROUTER}.canUse[0].selectedTool`, 'selectedTools', use({ selectedTool: [] })],
    [
      `${ROUTER}.canUse[0].toolPolicies.a.needApproval`,
      'needsApproval',
      use({ selectedTools: [{ name: 'a', needApproval: true }] }),
    ],
    ['tools.wiki.credentials', 'credential', tool({ credentials: {} })],
    ['tools.wiki.config.mcp.transport.sessionID', 'sessionId', tool({ transport: { sessionID: 's' } })],
    ['credentialReferences.k.retrivalParams', 'retrievalParams', tool({ credential: sdk.credential(key) })],
    ['agents.support.contextConfig.header', 'headers', context({ header: z.object({}) })],
    [
      'agents.support.contextConfig.contextVariables.u.default_value',
      'defaultValue',
      context({ contextVariables: { u: { ...fetched, default_value: 1 } } }),
    ],
    [
      'functionTools.f.inputschema',
      'inputSchema',
      shop({ canUse: [sdk.functionTool(untyped({ name: 'f', execute: '() => 1', inputschema: {} }))] }),
    ],
    [
      `${ROUTER}.canDelegateTo[0].header`,
      'headers',
      shop({
        canDelegateTo: [
          sdk
            .externalAgent({ id: 'x', name: 'X', baseUrl: 'https://x.example' })
            .with(untyped({ header: {} })),
        ],
      }),
    ],
  ])('is reported once at %s', async (path, nearest, built) => {
    expect(await warningsOf(built)).toEqual([
      `${path}: This key is unknown, so it has no effect. Did you mean "${nearest}"?`,
    ]);
    expect(JSON.stringify(readProject(await built.getFullDefinition()).warnings)).not.toContain('unknown');
  });

  it('is named beside the required field that it was meant to be', async () => {
    const built = shop({
      canUse: [sdk.mcpTool(untyped({ name: 'Wiki', serverURL: 'https://wiki.example' }))],
    });
    await expect(built.getFullDefinition()).rejects.toThrow(
      /tools.wiki.serverUrl: This is required.[^$]*serverURL/,
    );
  });
});

describe('two components with one id', () => {
  const both = (second: object) =>
    shop({}, {}, { tools: [sdk.mcpTool(wiki), sdk.mcpTool({ ...wiki, ...second })] });

  it('leave the first, with a warning', async () => {
    const built = both({ description: 'Other' });
    expect((await built.getFullDefinition()).tools.wiki).not.toHaveProperty('description');
    expect(await warningsOf(built)).toEqual([
      expect.stringContaining('tools.wiki: Two different components'),
    ]);
  });

  it('are fine if they say the same', async () => {
    expect(await warningsOf(both({}))).toEqual([]);
  });

  it('are noticed among sub-agents', async () => {
    const built = shop({}, { subAgents: [sdk.subAgent({ id: 'router', prompt: 'Other' })] });
    expect(await warningsOf(built)).toEqual([expect.stringContaining(`${ROUTER}: Two different`)]);
  });
});

it('warns of a value that JSON cannot carry', async () => {
  const transport = { eventSourceInit: { fetch }, requestInit: { headers: new Headers({ a: 'b' }) } };
  expect(await warningsOf(shop({ canUse: [sdk.mcpTool({ ...wiki, transport })] }))).toEqual([
    'tools.wiki.config.mcp.transport.eventSourceInit.fetch: This value is not plain JSON, so it is left out.',
    'tools.wiki.config.mcp.transport.requestInit.headers: This value is not plain JSON, so it is left out.',
  ]);
});

const circular: Record<string, unknown> = {};
circular.self = circular;

it.each([
  [
    { canUse: () => [undefined] },
    {},
    `${ROUTER}.canUse[0]: Expected mcpTool() or functionTool(), but got undefined. Check its import`,
  ],
  [{ canUse: () => [wiki] }, {}, 'but got a plain object'],
  [
    { canUse: () => sdk.mcpTool(wiki) },
    {},
    'Expected a list such as () => [a, b], but got the mcpTool "wiki"',
  ],
  [{ canUse: async () => [] }, {}, 'but got a promise'],
  [{ canUse: () => JSON.parse('[') }, {}, `${ROUTER}.canUse: This list could not be read`],
  [{ canTransferTo: [sdk.agent({ id: 'other' })] }, {}, 'Expected subAgent(), but got the agent "other"'],
  [{ canDelegateTo: ['clerk'] }, {}, 'but got the string "clerk"'],
  [{ canDelegateTo: [sdk.subAgent({ id: 'clerk' })] }, {}, "Add it to the agent's subAgents"],
  [{ dataComponents: [sdk.artifactComponent({ name: 'A' })] }, {}, 'Expected dataComponent()'],
  [{ skills: [[]] }, {}, 'Expected a skill or its id, but got an array'],
  [{ stopWhen: { stepCountIs: 0 } }, {}, `${ROUTER}.stopWhen.stepCountIs`],
  [{ prompt: () => 'Hi' }, {}, `${ROUTER}.prompt: Expected plain data, but got a function`],
  [{ prompt: Promise.resolve('Hi') }, {}, 'but got a promise'],
  [{ models: { base: { providerOptions: circular } } }, {}, 'contains itself'],
  [
    {},
    { defaultSubAgent: undefined },
    'agents.support.defaultSubAgent: Expected subAgent(), but got undefined',
  ],
  [
    {},
    { triggers: [sdk.scheduledTrigger({ name: 'T' })] },
    'Expected trigger(), but got the scheduledTrigger "t"',
  ],
  [{}, { contextConfig: { id: 'c' } }, 'Expected contextConfig()'],
  [
    {},
    { contextConfig: sdk.contextConfig({ id: 'c', contextVariables: untyped(() => ({})) }) },
    'contextVariables: Expected an object',
  ],
])('refuses a mistake with its place (%#)', async (router, support, message) => {
  await expect(shop(router, support).getFullDefinition()).rejects.toThrow(message);
});

const signature = (fields: object) =>
  sdk.trigger({
    name: 'Hook',
    signatureVerification: {
      algorithm: 'sha256',
      encoding: 'hex',
      signature: { source: 'body', key: 'sig', ...fields },
      signedComponents: [{ source: 'body' }],
      componentJoin: { strategy: 'concatenate', separator: '' },
    },
  });

it.each([
  [() => sdk.subAgent(untyped({ name: 'Clerk' })), 'subAgent({ name: "Clerk" }): An id is required.'],
  [() => sdk.mcpTool({ ...wiki, name: '検索' }), 'Give it an id.'],
  [() => sdk.agent(untyped(undefined)), 'agent(): Expected a config object'],
  [
    () => sdk.project({ id: 'p', name: 'P', agents: () => [untyped(undefined)] }),
    'agents[0]: Expected agent()',
  ],
  [
    () => sdk.credential(untyped({ id: 'k', type: 'memory' })),
    'credential "k": credentialStoreId: This is required.',
  ],
  [() => signature({ regex: '(' }), 'signature.regex: This is not a valid regular expression.'],
  [() => signature({ key: 'a..b' }), 'signature.key: "a..b" is not valid JMESPath'],
  [() => signature({}).with({ outputTransform: { jmespath: '{' } }), 'outputTransform.jmespath'],
])('refuses at once what a builder can tell alone (%#)', (build, message) => {
  expect(build).toThrow(message);
});

it('refuses two sources for one field', async () => {
  const code = sdk.functionDefinition({ id: 'pay', execute: () => 1 });
  const tool = sdk.functionTool({ name: 'Refund', function: code, execute: () => 2 });
  const withTool = sdk.project({ id: 'shop', name: 'Shop', tools: [tool] });
  await expect(withTool.getFullDefinition()).rejects.toThrow('functionTools.refund.execute: This comes from');

  const support = sdk.agent({ id: 'a', defaultSubAgent: sdk.subAgent({ id: 'b' }), defaultSubAgentId: 'c' });
  await expect(support.toFullAgentDefinition()).rejects.toThrow('has a defaultSubAgent too');
});
