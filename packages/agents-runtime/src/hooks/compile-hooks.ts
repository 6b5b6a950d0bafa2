import { type Hook, type HookDefinition, lookUp, type ProjectDefinition } from '@tandem/agents-core';

export interface CompiledHook extends Hook {
  definition: HookDefinition;
  usesBag: boolean;
}

/** An agent's enabled hooks in running order: the project's, then its own, each by `order` and then id. */
export function compileHooks(project: ProjectDefinition, agentId: string): CompiledHook[] {
  const tier = ({ scope }: Hook): number => (scope === 'project' ? 0 : 1);
  return Object.values(project.hooks ?? {})
    .filter((hook) => hook.enabled !== false && (hook.scope === 'project' || hook.agentId === agentId))
    .sort((a, b) => tier(a) - tier(b) || (a.order ?? 0) - (b.order ?? 0) || (a.id < b.id ? -1 : 1))
    .flatMap((hook) => {
      const definition = lookUp(project.hookDefinitions, hook.hookDefinitionId);
      if (!definition) return [];
      const usesBag = definition.executeCode.includes('variableBag');
      return { ...hook, definition, usesBag };
    });
}
