import { checkReferences } from '@tandem/agents-core/definition';
import { expect, it } from 'vitest';
import { removeAgent } from '../../agents/remove-agent.ts';
import { removeNode } from './edits.ts';
import { graphOf, nextEdgeKind } from './graph.ts';
import { arrange, placeMissing } from './layout.ts';

function shop() {
  const orders = { id: 'orders', name: 'Orders' };
  const front = {
    id: 'front',
    name: 'Front',
    canTransferTo: ['orders'],
    canDelegateTo: ['orders', { agentId: 'other' }, { externalAgentId: 'partner' }],
    canUse: [{ toolId: 'orders' }],
  };
  const agent = {
    id: 'support',
    name: 'Support',
    defaultSubAgentId: 'front',
    subAgents: { orders: { ...orders, canTransferTo: ['front'] }, front },
  };
  const project = {
    id: 'shop',
    name: 'Shop',
    agents: { support: agent, other: { id: 'other', name: 'Other' } },
    tools: { orders },
    externalAgents: { partner: { id: 'partner', name: 'Partner' } },
    hookDefinitions: { log: { id: 'log' } },
    hooks: { log: { id: 'log', hookDefinitionId: 'log', scope: 'agent', agentId: 'other' } },
  };
  return { project, agent, front };
}

it('tells apart a sub-agent and a server that share an id', () => {
  const { project, agent, front } = shop();
  removeNode(agent, { kind: 'subAgent', id: 'orders' });
  expect(graphOf(project, agent).edges.map(({ key }) => key)).toEqual([
    'delegate:front:agent:other',
    'delegate:front:externalAgent:partner',
    'use:front:mcpTool:orders',
  ]);
  expect(front).not.toHaveProperty('canTransferTo');
});

it('leaves no reference dangling when the default sub-agent or a whole agent goes', () => {
  const first = shop();
  removeNode(first.agent, { kind: 'subAgent', id: 'front' });
  expect(first.agent.defaultSubAgentId).toBe('orders');
  expect(checkReferences(first.project)).toEqual([]);

  const { project } = shop();
  removeAgent(project, 'other');
  expect(project.hookDefinitions).toEqual({});
  expect(checkReferences(project)).toEqual([]);
});

it('makes a second line between two sub-agents a delegation, and refuses a third', () => {
  const { project, agent } = shop();
  const graph = graphOf(project, agent);
  const [orders, front] = graph.nodes;
  expect(nextEdgeKind(graph, orders, front)).toBe('delegate');
  expect(nextEdgeKind(graph, front, orders)).toBeUndefined();
  expect(nextEdgeKind(graph, front, front)).toBeUndefined();
});

it('starts the layout at the default sub-agent, and places a new node without moving or covering others', () => {
  const { project, agent } = shop();
  const graph = graphOf(project, agent);
  const { 'mcpTool:orders': _, ...known } = arrange(graph);
  expect(known['subAgent:front'].y).toBeLessThan(known['subAgent:orders'].y);

  const { 'mcpTool:orders': added, ...others } = placeMissing(graph, known);
  expect(others).toEqual(known);
  expect(
    Object.values(known).filter(({ x, y }) => Math.abs(x - added.x) < 208 && Math.abs(y - added.y) < 56),
  ).toEqual([]);
});
