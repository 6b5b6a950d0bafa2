import { readProject } from '@tandem/agents-core/definition';
import { completeProject } from '@tandem/agents-core/testing';
import { assert, expect, it } from 'vitest';
import * as sdk from '../index.ts';

function the<T>(map: Record<string, T> | undefined, id: string): T {
  const component = map?.[id];
  assert(component);
  return component;
}

/** The complete project, less what only the API can express: a function shared under another id. */
function target() {
  const definition = completeProject();
  const support = the(definition.agents, 'support');
  definition.functions = { refund: { ...the(definition.functions, 'pay'), id: 'refund' } };
  the(support.functionTools, 'refund').functionId = 'refund';
  return definition;
}

/** Writes it with the builders. Fields that they take as they are pass by spreading, so new ones are covered too. */
function build(): sdk.Project {
  const { functions, credentialReferences, tools, skills, hookDefinitions, hooks, ...root } = target();
  const { subAgents, functionTools, defaultSubAgentId: _, ...support } = the(root.agents, 'support');
  const key = sdk.credential(the(credentialReferences, 'shop-key'));

  const { config, credentialReferenceId: _toolKey, ...ordersFields } = the(tools, 'orders');
  const { server, ...mcp } = config.mcp;
  const orders = sdk.mcpTool({ ...ordersFields, ...mcp, serverUrl: server.url, credential: key });
  const wiki = sdk.mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example' });

  const { id: _id, functionId: _functionId, ...toolFields } = the(functionTools, 'refund');
  const { id: _sameId, executeCode, ...functionFields } = the(functions, 'refund');
  const refund = sdk.functionTool({ ...toolFields, ...functionFields, execute: executeCode });

  const { credentialReferenceId: _carrierKey, ...carrierFields } = the(root.externalAgents, 'carrier');
  const carrier = sdk.externalAgent({ ...carrierFields, credentialReference: key });
  const research = sdk.agent({ id: 'research', name: 'Research' });

  const router: sdk.SubAgent = sdk.subAgent({
    ...the(subAgents, 'router'),
    canUse: () => [
      wiki.with({ selectedTools: [] }),
      refund.with({ needsApproval: true }),
      orders.with({
        selectedTools: [
          { name: 'search', needsApproval: false },
          { name: 'cancel', needsApproval: true },
        ],
        headers: { 'x-user': '{{headers.user}}' },
      }),
    ],
    canTransferTo: () => [shipping, billing],
    canDelegateTo: () => [
      carrier.with({ headers: { 'x-account': '42' } }),
      shipping,
      research.with({ headers: { 'x-depth': 'shallow' } }),
      billing,
    ],
    dataComponents: () => [sdk.dataComponent(the(root.dataComponents, 'order-card'))],
    artifactComponents: () => [sdk.artifactComponent(the(root.artifactComponents, 'citation'))],
    skills: () => [{ id: 'returns', ...the(skills, 'returns'), index: 4, alwaysLoaded: true }],
  });
  const shipping = sdk.subAgent({ id: 'shipping', name: 'Shipping', canTransferTo: () => [router] });
  const billing = sdk.subAgent({ id: 'billing', name: 'Billing' });

  const { credentialReferenceId: _fetchKey, ...customer } = the(
    support.contextConfig?.contextVariables,
    'customer',
  );
  const { executeCode: execute, ...auditFields } = the(hookDefinitions, 'audit');
  const audit = sdk.hook({ ...auditFields, hookPoint: 'before-args', execute });
  const {
    hookDefinitionId: _audit,
    scope: _scope,
    agentId: _agent,
    ...settings
  } = the(hooks, 'audit-refunds');
  const supportAgent = sdk.agent({
    ...support,
    hooks: () => [audit.with(settings)],
    defaultSubAgent: router,
    subAgents: () => [shipping, billing],
    contextConfig: sdk.contextConfig({
      id: 'support-context',
      headers: support.contextConfig?.headersSchema,
      contextVariables: { customer: sdk.fetchDefinition({ ...customer, credentialReference: key }) },
    }),
    triggers: () => Object.values(support.triggers ?? {}).map(sdk.trigger),
    scheduledTriggers: () => Object.values(support.scheduledTriggers ?? {}).map(sdk.scheduledTrigger),
  });

  const {
    externalAgents: _external,
    dataComponents: _data,
    artifactComponents: _artifacts,
    ...fields
  } = root;
  return sdk.project({ ...fields, agents: () => [supportAgent], hooks: () => [audit] });
}

it('carries every field of the definition, and collects what is referred to but not listed', async () => {
  const { definition, warnings } = readProject(await build().getFullDefinition());

  expect(definition).toEqual(target());
  expect(warnings).toEqual(
    expect.not.arrayContaining([
      expect.objectContaining({ message: expect.stringMatching(/unknown|differs/) }),
    ]),
  );
  expect(await build().getWarnings()).toEqual([
    { path: ['agents', 'research'], message: 'This agent has no defaultSubAgent, so it cannot run.' },
  ]);
});

it('gives the same bytes every time, whatever was done to an earlier result', async () => {
  const built = build();
  const first = await built.getFullDefinition();
  const bytes = JSON.stringify(first);
  Object.assign(first.models?.base?.providerOptions ?? {}, { temperature: 2 });

  expect(JSON.stringify(await built.getFullDefinition())).toBe(bytes);
  expect(JSON.stringify(await build().getFullDefinition())).toBe(bytes);
});

it('repeats functions and external agents on the agent that uses them', async () => {
  const { agents, functions, functionTools } = await build().getFullDefinition();

  expect(agents.support?.functions).toEqual(functions);
  expect(agents.support?.functionTools).toEqual({ refund: { ...functionTools?.refund, agentId: 'support' } });
  expect(agents.support?.externalAgents).toMatchObject({ carrier: { type: 'external' } });
  expect(agents.research).toStrictEqual({ id: 'research', name: 'Research', subAgents: {} });
});
