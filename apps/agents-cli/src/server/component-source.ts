import type { SourceGenerator } from '@tandem/agents-api';
import { collectComponents, DEFAULT_STYLE, generateComponent, keyOf, Names } from '../pull/generate/index.ts';

/** The file that a first pull would write for the component. */
export const componentSource: SourceGenerator = async (definition, key) => {
  const components = collectComponents(definition);
  const component = components.get(keyOf(key)) ?? components.get(keyOf({ ...key, agentId: undefined }));
  if (!component) return undefined;
  const names = new Names(components);
  return {
    path: names.declarationOf(component).file,
    source: generateComponent(component, names, DEFAULT_STYLE),
  };
};
