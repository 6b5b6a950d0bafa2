import type { ProjectDefinition } from './project.ts';

type HookMaps = Pick<ProjectDefinition, 'hookDefinitions' | 'hooks'>;

/** The hooks that are attached to one agent, with their code. The project's own hooks are not among them. */
export function hooksOfAgent(project: HookMaps, agentId: string): Required<HookMaps> {
  const hooks = Object.entries(project.hooks ?? {}).filter(([, hook]) => hook.agentId === agentId);
  const used = new Set(hooks.map(([, hook]) => hook.hookDefinitionId));
  const definitions = Object.entries(project.hookDefinitions ?? {}).filter(([id]) => used.has(id));
  return { hookDefinitions: Object.fromEntries(definitions), hooks: Object.fromEntries(hooks) };
}
