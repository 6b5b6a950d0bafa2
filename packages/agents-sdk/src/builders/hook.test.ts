import { formatProblem, readProject } from '@tandem/agents-core/definition';
import { describe, expect, it } from 'vitest';
import { agent, functionTool, hook, mcpTool, project, subAgent } from '../index.ts';
import { shop, warningsOf } from '../testing/helpers.ts';

const audit = hook({ id: 'audit', hookPoint: 'before-args', onError: 'abort', execute: '() => {}' });
const trim = hook({ name: 'Trim rows', hookPoint: 'after-result', order: 50, execute: '() => {}' });

describe('attachments', () => {
  it('share one definition, and are named after their owner', async () => {
    const agents = ['sales', 'support'].map((id) => agent({ id, hooks: () => [trim, audit] }));
    const built = project({ id: 'shop', name: 'Shop', agents, hooks: () => [audit] });
    const { hookDefinitions = {}, hooks = {} } = await built.getFullDefinition();

    expect(Object.keys(hookDefinitions)).toEqual(['audit', 'trim-rows']);
    expect(Object.values(hooks).map(({ id, scope, agentId, order }) => [id, scope, agentId, order])).toEqual([
      ['audit', 'project', undefined, 0],
      ['sales.trim-rows', 'agent', 'sales', 50],
      ['sales.audit', 'agent', 'sales', 1],
      ['support.trim-rows', 'agent', 'support', 50],
      ['support.audit', 'agent', 'support', 1],
    ]);
  });

  it('take settings of their own, where null unsets one', async () => {
    const lenient = audit.with({ id: 'lenient', onError: null, order: null, enabled: false });
    const { hooks } = await shop({}, {}, { hooks: [audit, lenient] }).getFullDefinition();
    const common = { hookDefinitionId: 'audit', name: 'audit', scope: 'project', hookPoint: 'before-args' };
    expect(hooks).toEqual({
      audit: { ...common, id: 'audit', onError: 'abort', order: 0 },
      lenient: { ...common, id: 'lenient', enabled: false },
    });
  });

  it('are refused rather than dropped when two have one id', async () => {
    await expect(shop({}, { hooks: [audit, audit] }).getFullDefinition()).rejects.toThrow(
      'A hook is attached as "support.audit" already. Tell them apart with .with({ id }).',
    );
  });

  it('travel with an agent that is pushed alone', async () => {
    const alone = (hooks) => agent({ id: 'support', hooks }).toFullAgentDefinition();
    expect(await alone([audit])).toMatchObject({
      hookDefinitions: { audit: {} },
      hooks: { 'support.audit': {} },
    });
    expect((await alone([])).hooks).toEqual({});
    expect(await alone(undefined)).not.toHaveProperty('hooks');
  });

  it('report a misspelt key and a wrong kind', async () => {
    const misspelt = { ...audit.with(), onEror: 'abort' };
    expect(await warningsOf(shop({}, { hooks: [misspelt] }))).toEqual([expect.stringContaining('"onError"')]);
    await expect(shop({}, { hooks: [undefined] }).getFullDefinition()).rejects.toThrow('Expected hook()');
  });
});

describe('`tools` that can match nothing', () => {
  const lookUp = functionTool({ name: 'Look up', execute: '() => 1' });
  const crm = mcpTool({ name: 'CRM', serverUrl: 'https://crm.example' });
  const billing = subAgent({ id: 'Billing' });

  async function warnings(options, canUse: unknown[] = [lookUp]) {
    const built = shop(
      { canUse, canTransferTo: [billing] },
      { subAgents: [billing], hooks: [audit.with(options)] },
    );
    return readProject(await built.getFullDefinition()).warnings.map(formatProblem);
  }

  it('earn a warning with the nearest name', async () => {
    expect(await warnings({ tools: ['Look*', 'Lock up'] })).toEqual([
      expect.stringMatching(/tools\[1\].*matches "Lock up"\. Did you mean "Look up"/),
    ]);
    expect(await warnings({ tools: ['Look*k up', '*x*', 'delegate_to_*'] })).toHaveLength(3);
    expect(await warnings({ tools: [] })).toEqual([expect.stringContaining('never fires')]);
  });

  it('do not include names, aliases, hand-offs, or what an MCP server may have', async () => {
    expect(
      await warnings({ tools: ['Look up', 'Look_up', 'L*k*p', '*', 'Billing', 'transfer_to_billing'] }),
    ).toEqual([]);
    expect(await warnings({ tools: ['anything'] }, [crm])).toEqual([]);
  });

  it('include every tool at a point that only hand-offs reach', async () => {
    const options = { hookPoint: 'before-delegation', tools: ['Billing', 'Look up'] };
    expect(await warnings(options, [crm, lookUp])).toEqual([expect.stringContaining('matches "Look up"')]);
  });
});

it("writes a function tool's approval as the policy of each use", async () => {
  const refund = functionTool({ name: 'refund', needsApproval: true, execute: '() => 1' });
  const policies = async (use) =>
    (await shop({ canUse: [use] }).getFullDefinition()).agents.support?.subAgents.router?.canUse[0]
      ?.toolPolicies;
  expect(await policies(refund)).toEqual({ '*': { needsApproval: true } });
  expect(await policies(refund.with({ needsApproval: false }))).toEqual({ '*': { needsApproval: false } });
  expect(await policies(functionTool({ name: 'look', execute: '() => 1' }))).toBeNull();
});
