import { type Hook, type HookDefinition, lookUp, type ProjectDefinition } from '@tandem/agents-core';
import { escapeRegExp } from '../secrets/secrets.ts';

export interface CompiledHook extends Hook {
  definition: HookDefinition;
  /** Matches the names of the tools that it fires for. */
  toolPattern: RegExp;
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
      return { ...hook, definition, toolPattern: patternOf(hook.tools ?? ['*']), usesBag };
    });
}

function patternOf(globs: readonly string[]): RegExp {
  const alternatives = globs.map((glob) => glob.split('*').map(escapeRegExp).join('.*'));
  return new RegExp(`^(?:${alternatives.join('|')})$`, 's');
}
