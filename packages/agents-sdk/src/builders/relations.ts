import { isObject, type Path } from '@tandem/agents-core/definition';
import type { ComponentMap, Draft } from '../definition/draft.ts';
import { expectKind, kindOf, mistake, wrongKind } from '../definition/mistakes.ts';
import type { Agent, AgentDelegation } from './agent.ts';
import type { ExternalAgent, ExternalAgentDelegation } from './external-agent.ts';
import {
  defineFunctionUse,
  type FunctionTool,
  type FunctionToolUse,
  isFunctionUse,
} from './function-tool.ts';
import { type AgentMcpConfig, defineMcpUse, isMcpUse, type Tool } from './mcp-tool.ts';
import type { SubAgent } from './sub-agent.ts';

export type UsableTool = Tool | AgentMcpConfig | FunctionTool | FunctionToolUse;
export type Delegate = SubAgent | Agent | AgentDelegation | ExternalAgent | ExternalAgentDelegation;

export interface TransferConfig {
  agent: SubAgent;
  description?: string;
  condition?: unknown;
}

/** The agent that a sub-agent is being defined for. One sub-agent may serve in several. */
export interface Team {
  draft: Draft;
  memberIds: ReadonlySet<string>;
  /** The agent's `functionTools`. */
  ownTools: ComponentMap;
}

/** A longer way to list `target` in `canTransferTo`. The model decides by the target's own description. */
export function transfer(target: SubAgent, description?: string, condition?: unknown): TransferConfig {
  return { agent: target, description, condition };
}

export function addTool(draft: Draft, path: Path, tool: Tool | FunctionTool): string {
  if (kindOf(tool) !== 'mcpTool' && kindOf(tool) !== 'functionTool') {
    throw wrongKind(path, 'mcpTool() or functionTool()', tool);
  }
  return tool.addTo(draft);
}

export function defineToolUse(team: Team, path: Path, use: UsableTool): object {
  if (isMcpUse(use)) return defineMcpUse(team.draft, path, use);
  if (isFunctionUse(use)) return defineFunctionUse(team, path, use);
  if (use?.__type === 'functionTool') return defineFunctionUse(team, path, use.with());
  return { toolId: addTool(team.draft, path, use) };
}

export function toolOf(use: UsableTool): Tool | FunctionTool {
  if (isMcpUse(use)) return use.server;
  return isFunctionUse(use) ? use.functionTool : use;
}

export function defineTransfer(team: Team, path: Path, target: SubAgent | TransferConfig): string {
  if (!has(target, 'agent')) return memberId(team, path, target);
  return memberId(team, path, team.draft.known(path, target, ['agent']).agent);
}

export function defineDelegation(team: Team, path: Path, target: Delegate): string | object {
  const { draft } = team;
  if (has(target, 'agent')) {
    const { agent, headers } = draft.known(path, target, ['agent', 'headers']);
    expectKind(path, agent, 'agent');
    return { agentId: agent.addTo(draft), headers };
  }
  if (has(target, 'externalAgent')) {
    const { externalAgent, headers } = draft.known(path, target, ['externalAgent', 'headers']);
    expectKind(path, externalAgent, 'externalAgent');
    return { externalAgentId: externalAgent.addTo(draft), headers };
  }
  switch (target?.__type) {
    case 'subAgent':
      return memberId(team, path, target);
    case 'agent':
    case 'externalAgent':
      return defineDelegation(team, path, target.with());
    default:
      throw wrongKind(path, 'subAgent(), agent() or externalAgent()', target);
  }
}

function memberId({ memberIds }: Team, path: Path, target: SubAgent): string {
  expectKind(path, target, 'subAgent');
  if (memberIds.has(target.getId())) return target.getId();
  throw mistake(
    path,
    `The sub-agent "${target.getId()}" is not in this agent. Add it to the agent's subAgents.`,
  );
}

function has<T, Key extends string>(value: T, key: Key): value is Extract<T, Record<Key, unknown>> {
  return isObject(value) && key in value;
}
