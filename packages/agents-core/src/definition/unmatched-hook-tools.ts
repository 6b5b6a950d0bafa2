import type { Problem } from '../errors.ts';
import type { AgentDefinition } from './agent.ts';
import { lookUp } from './fields.ts';
import type { Hook } from './hook.ts';
import { suggestName } from './nearest-name.ts';
import type { ProjectDefinition } from './project.ts';
import type { SubAgentDefinition } from './sub-agent.ts';

/** Entries of hooks' `tools` that can match nothing. What an MCP server offers is not known, so it may match any. */
export function* findUnmatchedHookTools(project: ProjectDefinition): Generator<Problem> {
  for (const hook of Object.values(project.hooks ?? {})) {
    const path = ['hooks', hook.id, 'tools'];
    if (hook.tools?.length === 0) {
      yield { path, message: 'This is empty, so the hook never fires. Leave it out to match every tool.' };
    }
    const names = hook.tools && namesInReach(hook, project);
    for (const [index, glob] of hook.tools?.entries() ?? []) {
      if (!names || names.some((name) => matchesGlob(glob, name))) continue;
      const message = `Nothing that this hook can fire for matches "${glob}". ${suggestName(glob, names)}`;
      yield { path: [...path, index], message };
    }
  }
}

/** Whether the whole name fits a pattern in which `*` stands for any text. */
export function matchesGlob(glob: string, name: string): boolean {
  const [first = '', ...parts] = glob.split('*');
  const last = parts.pop();
  if (last === undefined) return glob === name;
  let position = first.length;
  for (const part of parts) {
    const found = name.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return name.startsWith(first) && name.slice(position).endsWith(last);
}

/** Every name by which the hook could be matched, or `undefined` if they cannot all be known. */
function namesInReach({ agentId, hookPoint }: Hook, project: ProjectDefinition): string[] | undefined {
  const agents = Object.values(project.agents ?? {}).filter(({ id }) => !agentId || id === agentId);
  const seesTools = hookPoint === 'before-args' || hookPoint === 'after-result';
  const names = agents.flatMap((agent) =>
    Object.values(agent.subAgents ?? {}).flatMap((subAgent) => [
      ...(seesTools ? toolNames(subAgent, agent) : []),
      ...(hookPoint === 'after-delegation' ? [] : handOffNames('transfer', subAgent.canTransferTo)),
      ...handOffNames('delegate', delegateIds(subAgent)),
    ]),
  );
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}

/** The names of function tools, also as models see them, and `undefined` for each MCP server. */
function toolNames({ canUse = [] }: SubAgentDefinition, agent: AgentDefinition): (string | undefined)[] {
  return canUse.flatMap(({ toolId }) => {
    const name = lookUp(agent.functionTools, toolId)?.name;
    return name === undefined ? [undefined] : [name, legalToolName(name)];
  });
}

/** A name in the characters that every provider accepts. */
export function legalToolName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\w-]+/g, '_')
    .replace(/^(?![A-Za-z_])/, '_');
}

function delegateIds({ canDelegateTo = [] }: SubAgentDefinition): string[] {
  return canDelegateTo.map((target) => {
    if (typeof target === 'string') return target;
    return 'agentId' in target ? target.agentId : target.externalAgentId;
  });
}

export function handOffNames(kind: 'transfer' | 'delegate', targetIds: string[] = []): string[] {
  return targetIds.flatMap((id) => {
    const name = `${kind}_to_${id.toLowerCase()}`;
    return [id, name, legalToolName(name)];
  });
}
