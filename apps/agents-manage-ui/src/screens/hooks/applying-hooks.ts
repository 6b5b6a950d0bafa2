import {
  type Hook,
  type HookPoint,
  handOffNames,
  legalToolName,
  lookUp,
  matchesGlob,
  type ProjectDefinition,
} from '@tandem/agents-core/definition';

/** An MCP server or function tool by its id, or a hand-off by the id of its target. */
export type HookTarget =
  | { kind: 'tool'; toolId: string /** An MCP server's tools, where they are known. */; toolNames?: string[] }
  | { kind: 'transfer' | 'delegate'; targetId: string };

const POINTS: Record<HookTarget['kind'], HookPoint[]> = {
  tool: ['before-args', 'after-result'],
  transfer: ['before-args', 'before-delegation', 'after-result'],
  delegate: ['before-args', 'before-delegation', 'after-delegation', 'after-result'],
};

/** The hooks at a point in running order, switched off or not: an agent's own, or without `agentId` the project's. */
export function tierOf(project: ProjectDefinition, point: HookPoint, agentId?: string): Hook[] {
  return Object.values(project.hooks ?? {})
    .filter((hook) => hook.hookPoint === point && hook.agentId === agentId)
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0) || (a.id < b.id ? -1 : 1));
}

/**
 * The enabled hooks that fire for a tool or hand-off of an agent, in running order.
 * While an MCP server's tools are not known, only the hooks for every tool count.
 */
export function applyingHooks(project: ProjectDefinition, agentId: string, target: HookTarget): Hook[] {
  const names = namesOf(project, agentId, target);
  return POINTS[target.kind]
    .flatMap((point) => [...tierOf(project, point), ...tierOf(project, point, agentId)])
    .filter((hook) => hook.enabled !== false && firesFor(hook, names));
}

export function firesFor({ tools = ['*'] }: Hook, names: string[]): boolean {
  return tools.some((glob) => glob === '*' || names.some((name) => matchesGlob(glob, name)));
}

function namesOf(project: ProjectDefinition, agentId: string, target: HookTarget): string[] {
  if (target.kind !== 'tool') return handOffNames(target.kind, [target.targetId]);
  const functionTool = lookUp(lookUp(project.agents, agentId)?.functionTools, target.toolId);
  const names = functionTool
    ? [functionTool.name]
    : (target.toolNames ?? lookUp(project.tools, target.toolId)?.config.mcp.activeTools ?? []);
  return names.flatMap((name) => [name, legalToolName(name)]);
}
