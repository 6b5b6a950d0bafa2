import {
  type Path,
  type StatusComponentDefinition,
  type StatusUpdatesDefinition,
  slug,
} from '@tandem/agents-core/definition';
import type { ObjectValue } from '../tree.ts';
import { fields, list, omitIf, type Rule, reference, schema } from '../values.ts';
import { defineKind, type Found, inProject } from './kind.ts';

export const dataComponent = defineKind({
  folder: 'data-components',
  namedAfter: 'id',
  collect: (survey) => inProject(survey, 'dataComponents'),
  generate: ({ item, path }) => fields(item, path, { id: omitIf(slug(item.name)), props: schema }),
});

export const artifactComponent = defineKind({
  folder: 'artifact-components',
  namedAfter: 'id',
  collect: (survey) => inProject(survey, 'artifactComponents'),
  generate: ({ item, path }) =>
    fields(item, path, {
      id: omitIf(slug(item.name)),
      props: (value, at) => ({ type: 'schema', value, hasPreviews: true, path: at }),
    }),
});

export const statusComponent = defineKind({
  folder: 'status-components',
  namedAfter: 'id',
  collect: ({ project, agents }) => [
    ...statusComponentsIn(project.statusUpdates, []),
    ...agents.flatMap((agent) =>
      statusComponentsIn(agent.statusUpdates, ['agents', agent.id]).map((found) => ({ ...found, agent })),
    ),
  ],
  generate: ({ item, path }) => statusFields(item, path),
});

/** A type that comes again in the list has no id of its own, so it is written in place. */
export function statusUpdates(agentId?: string): Rule<StatusUpdatesDefinition> {
  return (updates, path) =>
    fields(updates, path, {
      statusComponents: (all, listPath) =>
        list(all, listPath, (each, at) =>
          isFirstOfType(each, all)
            ? reference({ kind: 'statusComponent', id: each.type, agentId }, at)
            : statusFields(each, at),
        ),
    });
}

function statusComponentsIn(
  updates: StatusUpdatesDefinition | undefined,
  ownerPath: Path,
): Found<StatusComponentDefinition>[] {
  const all = updates?.statusComponents ?? [];
  const path = [...ownerPath, 'statusUpdates', 'statusComponents'];
  return all
    .map((item, index) => ({ id: item.type, item, path: [...path, index] }))
    .filter(({ item }) => isFirstOfType(item, all));
}

function isFirstOfType(component: StatusComponentDefinition, all: StatusComponentDefinition[]): boolean {
  return all.find(({ type }) => type === component.type) === component;
}

function statusFields(component: StatusComponentDefinition, path: Path): ObjectValue {
  return fields(component, path, { detailsSchema: schema });
}
