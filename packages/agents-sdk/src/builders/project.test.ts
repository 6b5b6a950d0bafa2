import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  agent,
  agentMcp,
  credential,
  credentialRef,
  externalAgents,
  functionTool,
  mcpServer,
  mcpTool,
  project,
  statusComponent,
  subAgent,
  transfer,
  trigger,
} from '../index.ts';
import { shop, warningsOf } from '../testing/helpers.ts';

const orders = mcpTool({ name: 'Order System', serverUrl: 'https://orders.example' });
const secret = (key: string) =>
  credential({ id: 'key', type: 'memory', credentialStoreId: 'memory-default', retrievalParams: { key } });

it('fills in ids and names, and nothing else', async () => {
  const built = shop({ canUse: () => [orders] }, { triggers: () => [trigger({ name: 'New order!' })] });
  const use = { toolId: 'order-system', toolSelection: null, headers: null, toolPolicies: null };

  expect(built.__type).toBe('project');
  expect(await built.getFullDefinition()).toStrictEqual({
    id: 'shop',
    name: 'Shop',
    agents: {
      support: {
        id: 'support',
        name: 'support',
        defaultSubAgentId: 'router',
        subAgents: { router: { id: 'router', name: 'router', type: 'internal', canUse: [use] } },
        triggers: { 'new-order': { id: 'new-order', name: 'New order!' } },
      },
    },
    tools: {
      'order-system': {
        id: 'order-system',
        name: 'Order System',
        config: { type: 'mcp', mcp: { server: { url: 'https://orders.example' } } },
      },
    },
  });
});

it("keeps each sub-agent's options for a shared server apart", async () => {
  const toolPolicies = { cancel: { needsApproval: true } };
  const clerk = subAgent({ id: 'clerk', canUse: () => [agentMcp({ server: orders, selectedTools: null })] });
  const use = orders.with({ selectedTools: ['search', { name: 'cancel' }], toolPolicies });
  const { agents } = await shop({ canUse: () => [use] }, { subAgents: [clerk] }).getFullDefinition();

  expect(agents.support?.subAgents).toMatchObject({
    router: { canUse: [{ toolSelection: ['search', 'cancel'], toolPolicies }] },
    clerk: { canUse: [{ toolSelection: null, toolPolicies: null }] },
  });
});

it('lets agents delegate to each other', async () => {
  const asker = subAgent({ id: 'asker', canDelegateTo: () => [second] });
  const first = agent({ id: 'first', defaultSubAgent: asker });
  const second = agent({ id: 'second', defaultSubAgent: subAgent({ id: 'back', canDelegateTo: [first] }) });
  const built = project({ id: 'pair', name: 'Pair', agents: [first] });

  expect((await built.getFullDefinition()).agents).toMatchObject({
    first: { subAgents: { asker: { canDelegateTo: [{ agentId: 'second' }] } } },
    second: { subAgents: { back: { canDelegateTo: [{ agentId: 'first' }] } } },
  });
  expect(await built.getWarnings()).toEqual([]);
});

it('takes the other spellings of components', async () => {
  const clerk = subAgent({ id: 'clerk' });
  const status = statusComponent({ type: 'lookup' });
  const { carrier } = externalAgents({ carrier: { id: 'carrier', name: 'C', baseUrl: 'https://c.example' } });
  const definition = await shop(
    {
      canUse: [mcpServer({ name: 'Wiki', serverUrl: 'https://wiki.example', transport: 'sse' })],
      canTransferTo: [transfer(clerk)],
      canDelegateTo: [carrier],
      dataComponents: [{ name: 'Order Card' }],
      skills: ['tone', { skillId: 'returns', alwaysLoaded: true }],
    },
    { subAgents: [clerk], statusUpdates: { statusComponents: [status, status.config, { type: 'done' }] } },
  ).getFullDefinition();

  expect(definition.tools.wiki?.config.mcp.transport).toEqual({ type: 'sse' });
  expect(definition.agents.support).toMatchObject({
    statusUpdates: { statusComponents: [{ type: 'lookup' }, { type: 'lookup' }, { type: 'done' }] },
    subAgents: {
      router: {
        canTransferTo: ['clerk'],
        canDelegateTo: [{ externalAgentId: 'carrier' }],
        dataComponents: ['order-card'],
        skills: [
          { id: 'tone', index: 0 },
          { id: 'returns', index: 1, alwaysLoaded: true },
        ],
      },
    },
  });
});

it('includes what is added after construction', async () => {
  const [router, clerk] = [subAgent({ id: 'router', prompt: 'Route.' }), subAgent({ id: 'clerk' })];
  const support = agent({ id: 'support', defaultSubAgent: router });
  const built = project({ id: 'shop', name: 'Shop', agents: () => [agent({ id: 'old' })] });
  const add = functionTool({ name: 'Add up', execute: '() => 1' });
  built.addAgent(support);
  support.addSubAgent(clerk);
  support.addTrigger(trigger({ name: 'Ping' }));
  router.addTool('sum', add);
  router.addTransfer(clerk);
  router.addDelegate(clerk);

  expect([built.removeAgent('old'), built.removeAgent('old')]).toEqual([true, false]);
  expect(built.getAgent('support')?.getSubAgent('clerk')).toBe(clerk);
  expect([router.getTools().sum, ...router.getTransfers(), ...router.getDelegates()]).toEqual([
    add,
    clerk,
    clerk,
  ]);
  expect(built.getStats()).toMatchObject({ projectId: 'shop', agentCount: 1 });
  const { agents } = await built.getFullDefinition();
  expect(agents).toEqual({ support: await support.toFullAgentDefinition() });
  expect(agents.support).toMatchObject({
    triggers: { ping: { name: 'Ping' } },
    subAgents: {
      router: { canUse: [{ toolId: 'add-up' }], canTransferTo: ['clerk'], canDelegateTo: ['clerk'] },
    },
  });
});

it('reads the tenant from the environment', () => {
  vi.stubEnv('INKEEP_TENANT_ID', 'acme');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(shop().getStats().tenantId).toBe('acme');
});

describe('credentials', () => {
  it("of an environment replace the project's own without a warning", async () => {
    const wiki = mcpTool({ name: 'Wiki', serverUrl: 'https://wiki.example', credential: secret('DEV') });
    const built = shop({ canUse: [wiki] }, {}, { credentialReferences: [{ ...secret('X'), id: 'old' }] });
    built.setCredentials({ anyName: secret('PROD') });

    expect((await built.getFullDefinition()).credentialReferences).toEqual({ key: secret('PROD') });
    expect(await warningsOf(built)).toEqual([]);
  });

  it('may be named by reference, and must then be listed somewhere', () => {
    const wiki = mcpTool({
      name: 'Wiki',
      serverUrl: 'https://wiki.example',
      credential: credentialRef('key'),
    });

    expect(shop({ canUse: [wiki] }, { credentials: () => [secret('A')] }).validate()).toEqual({
      valid: true,
      errors: [],
    });
    expect(shop({ canUse: [wiki] }).validate()).toEqual({
      valid: false,
      errors: [expect.stringContaining('tools.wiki.credentialReferenceId: There is no credential "key".')],
    });
  });
});

it('finds a project valid that uses a skill which only the server may have', () => {
  expect(shop({ skills: ['tone'] }).validate()).toEqual({ valid: true, errors: [] });
});
