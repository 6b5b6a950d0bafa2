// Each of these changes a draft in place, and leaves no reference dangling.
import type { AgentDefinition, SubAgentDefinition } from '@tandem/agents-core/definition';
import { lookUp } from '@tandem/agents-core/definition';
import { type Component, EDGE_KINDS, EDGE_LISTS, type EdgeKind, nodeKey, targetsOf } from './graph.ts';

export function addSubAgent(agent: AgentDefinition, subAgent: SubAgentDefinition): void {
  if (!lookUp(agent.subAgents, agent.defaultSubAgentId ?? '')) agent.defaultSubAgentId = subAgent.id;
  agent.subAgents = { ...agent.subAgents, [subAgent.id]: subAgent };
}

function placeOf(agent: AgentDefinition, from: SubAgentDefinition, kind: EdgeKind, to: Component): number {
  return targetsOf(agent, from, kind).findIndex((target) => nodeKey(target) === nodeKey(to));
}

export function connect(agent: AgentDefinition, kind: EdgeKind, fromId: string, to: Component): void {
  const from = lookUp(agent.subAgents, fromId);
  if (!from || placeOf(agent, from, kind, to) >= 0) return;
  if (kind === 'use') from.canUse = [...(from.canUse ?? []), { toolId: to.id }];
  else if (kind === 'transfer') from.canTransferTo = [...(from.canTransferTo ?? []), to.id];
  else from.canDelegateTo = [...(from.canDelegateTo ?? []), to.id];
}

export function disconnect(agent: AgentDefinition, kind: EdgeKind, fromId: string, to: Component): void {
  const from = lookUp(agent.subAgents, fromId);
  const place = from ? placeOf(agent, from, kind, to) : -1;
  if (!from || place < 0) return;
  const list = from[EDGE_LISTS[kind]];
  list?.splice(place, 1);
  if (list?.length === 0) delete from[EDGE_LISTS[kind]];
}

/** What belongs to the project, such as an MCP server, is only disconnected. */
export function removeNode(agent: AgentDefinition, node: Component): void {
  for (const fromId of Object.keys(agent.subAgents ?? {}))
    for (const kind of EDGE_KINDS) disconnect(agent, kind, fromId, node);
  if (node.kind === 'functionTool') delete agent.functionTools?.[node.id];
  if (node.kind !== 'subAgent') return;
  delete agent.subAgents?.[node.id];
  if (agent.defaultSubAgentId !== node.id) return;
  const [next] = Object.keys(agent.subAgents ?? {});
  if (next) agent.defaultSubAgentId = next;
  else delete agent.defaultSubAgentId;
}
