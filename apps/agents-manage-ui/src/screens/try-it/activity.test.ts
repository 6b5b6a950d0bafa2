import { describe, expect, it } from 'vitest';
import { activityOf } from './activity.ts';

const agent = {
  defaultSubAgentId: 'desk',
  subAgents: { desk: {}, billing: { canUse: [{ toolId: 'bank' }, { toolId: 'shop' }] } },
};
const servers = ['bank', 'shop'].map((toolId) => ({ toolId, tools: [{ name: 'find' }] }));
const operation = (type, subAgentId, data) => ({
  type: 'data-operation',
  data: { type, details: { subAgentId, data } },
});
const activity = (isBusy, ...turns) =>
  activityOf({ agent, servers, isBusy, messages: turns.map((parts) => ({ parts })) });

describe('the activity of a turn', () => {
  const delegating = [
    operation('delegation_sent', 'desk', { delegationId: 'd', targetSubAgent: 'billing' }),
    { type: 'tool-shop_find', toolCallId: 'c', state: 'input-available' },
    operation('tool_call', 'billing', { toolCallId: 'c' }),
  ];

  it.each([true, false])('follows a delegation to the server of its tool, active: %s', (active) => {
    expect(activity(active, delegating)).toEqual({
      subAgents: [
        { id: 'desk', active },
        { id: 'billing', active },
      ],
      tools: [{ subAgentId: 'billing', toolId: 'shop', active }],
      handOffs: [{ kind: 'delegate', from: 'desk', to: 'billing', active }],
    });
  });

  it('starts at the sub-agent that an earlier turn was transferred to', () => {
    const transferred = [operation('transfer', 'desk', { targetSubAgent: 'billing' })];
    expect(activity(true, transferred, [])).toEqual({
      subAgents: [{ id: 'billing', active: true }],
      tools: [],
      handOffs: [],
    });
  });
});
