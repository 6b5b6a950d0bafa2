import type { Hook, HookDefinition, HookPoint, ProjectDefinition } from '@tandem/agents-core';

type TestHook = [
  point: HookPoint,
  code: string,
  settings?: Partial<Hook & Pick<HookDefinition, 'dependencies'>>,
];

/** The fields of a project with these hooks, by id. They are project hooks, in this order, unless they say otherwise. */
export function hookFields(
  hooks: Record<string, TestHook>,
): Pick<ProjectDefinition, 'hookDefinitions' | 'hooks'> {
  const fields: Required<Pick<ProjectDefinition, 'hookDefinitions' | 'hooks'>> = {
    hookDefinitions: {},
    hooks: {},
  };
  for (const [order, [id, [hookPoint, executeCode, more]]] of Object.entries(hooks).entries()) {
    const { dependencies, ...settings } = more ?? {};
    fields.hookDefinitions[id] = { id, name: id, executeCode, dependencies };
    fields.hooks[id] = {
      id,
      name: id,
      hookDefinitionId: id,
      scope: 'project',
      hookPoint,
      order,
      ...settings,
    };
  }
  return fields;
}
