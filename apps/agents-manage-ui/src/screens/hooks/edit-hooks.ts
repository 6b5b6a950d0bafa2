import {
  type Hook,
  type HookDefinition,
  type HookPoint,
  lookUp,
  type ProjectDefinition,
} from '@tandem/agents-core/definition';
import { unusedId } from '../../draft/unused-id.ts';
import { tierOf } from './applying-hooks.ts';

export interface Recipe extends Omit<HookDefinition, 'id'> {
  hookPoint: HookPoint;
  settings?: Pick<Hook, 'tools' | 'onError' | 'sandboxConfig'>;
}

function nextOrder(project: ProjectDefinition, point: HookPoint, agentId: string | undefined): number {
  const last = tierOf(project, point, agentId).at(-1);
  return last ? (last.order ?? 0) + 1 : 0;
}

/** Adds the hook at the end of its chain, under the ids that the SDK would give it. Returns its id. */
export function addHook(
  project: ProjectDefinition,
  { hookPoint, settings, ...code }: Recipe,
  agentId: string | undefined,
): string {
  const { hooks, hookDefinitions } = project;
  const hookDefinitionId = unusedId(code.name, 'hook', hookDefinitions, hooks);
  const id = agentId === undefined ? hookDefinitionId : `${agentId}.${hookDefinitionId}`;
  const hook: Hook = {
    id: lookUp(hooks, id) ? hookDefinitionId : id,
    hookDefinitionId,
    name: code.name,
    ...(agentId === undefined ? { scope: 'project' } : { scope: 'agent', agentId }),
    hookPoint,
    order: nextOrder(project, hookPoint, agentId),
    ...settings,
  };
  project.hookDefinitions = {
    ...project.hookDefinitions,
    [hookDefinitionId]: { ...code, id: hookDefinitionId },
  };
  project.hooks = { ...project.hooks, [hook.id]: hook };
  return hook.id;
}

/** Puts the hook at the end of another chain. */
export function placeHook(
  project: ProjectDefinition,
  id: string,
  point: HookPoint,
  agentId: string | undefined,
): void {
  const hook = lookUp(project.hooks, id);
  if (!hook) return;
  hook.order = nextOrder(project, point, agentId);
  hook.hookPoint = point;
  hook.scope = agentId === undefined ? 'project' : 'agent';
  if (agentId === undefined) delete hook.agentId;
  else hook.agentId = agentId;
}

/** Numbers the whole tier afresh, since hooks may share an order or have none. */
export function moveHook(project: ProjectDefinition, { id, hookPoint, agentId }: Hook, step: -1 | 1): void {
  const tier = tierOf(project, hookPoint, agentId);
  const index = tier.findIndex((hook) => hook.id === id);
  if (index < 0 || !tier[index + step]) return;
  tier.splice(index + step, 0, ...tier.splice(index, 1));
  for (const [order, hook] of tier.entries()) hook.order = order;
}

/** The other hooks that run the same code. */
export function twinsOf(project: ProjectDefinition, hook: Hook): Hook[] {
  return Object.values(project.hooks ?? {}).filter(
    ({ id, hookDefinitionId }) => id !== hook.id && hookDefinitionId === hook.hookDefinitionId,
  );
}

export function renameHook(project: ProjectDefinition, hook: Hook, name: string): void {
  const code = lookUp(project.hookDefinitions, hook.hookDefinitionId);
  if (code?.name === hook.name && twinsOf(project, hook).length === 0) code.name = name;
  Object.assign(lookUp(project.hooks, hook.id) ?? {}, { name });
}

/** Its code goes too, unless another hook runs it. */
export function removeHook(project: ProjectDefinition, hook: Hook): void {
  if (twinsOf(project, hook).length === 0) delete project.hookDefinitions?.[hook.hookDefinitionId];
  delete project.hooks?.[hook.id];
}
