import { loadSkillsCall } from '../skills.ts';
import type { Kind } from '../tree.ts';
import { fields, object, omit, type Rule, roster } from '../values.ts';
import { attachedHooks } from './hooks.ts';
import { defineKind } from './kind.ts';
import { statusUpdates } from './outputs.ts';

export const project = defineKind({
  folder: '',
  namedAfter: 'id',
  collect: ({ project: item }) => [{ id: item.id, name: item.name, item, path: [] }],
  generate({ item, path }, survey) {
    const unreferenced = (kind: Kind): Rule<object> => roster({ kind }, (key) => !survey.isReferenced(key));
    const config = fields(item, path, {
      statusUpdates: statusUpdates(),
      agents: roster({ kind: 'agent' }),
      tools: unreferenced('mcpTool'),
      functions: roster(
        { kind: 'functionDefinition' },
        (key) => !survey.isInlineFunction(key.id) && !survey.isReferenced(key),
      ),
      dataComponents: unreferenced('dataComponent'),
      artifactComponents: unreferenced('artifactComponent'),
      externalAgents: unreferenced('externalAgent'),
      credentialReferences: unreferenced('credential'),
      hookDefinitions: roster({ kind: 'hook' }, ({ id }) => survey.attachmentsOf(id).length === 0),
      hooks: omit,
      skills: loadSkillsCall,
    });
    return object([...config.entries, ...attachedHooks(undefined, survey)], path);
  },
});
