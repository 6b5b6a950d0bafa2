import { isDeepStrictEqual } from 'node:util';
import { type Hook, hookSchema, lookUp, slug } from '@tandem/agents-core/definition';
import type { Survey } from '../survey.ts';
import type { SourceValue } from '../tree.ts';
import { type Entry, fields, json, object, omit, omitIf, reference } from '../values.ts';
import { defineKind, inProject } from './kind.ts';
import { code } from './tools.ts';

const SETTINGS = hookSchema
  .omit({ id: true, name: true, hookDefinitionId: true, scope: true, agentId: true })
  .keyof().options;
type Setting = (typeof SETTINGS)[number];

export const hook = defineKind({
  folder: 'hooks',
  namedAfter: 'name',
  suffix: 'Hook',
  collect: (survey) => inProject(survey, 'hookDefinitions'),
  generate({ item, path }, survey) {
    const identity = fields(item, path, {
      id: omitIf(item.name === item.id ? undefined : slug(item.name)),
      name: omitIf(item.id),
      executeCode: omit,
      dependencies: omit,
    });
    return object([...identity.entries, ...ownSettings(item.id, survey), ...code(item, path)], path);
  },
});

/** The `hooks` of an agent, or else of the project. */
export function attachedHooks(agentId: string | undefined, survey: Survey): Entry[] {
  const items = survey.hooksOf(agentId).map((each, position) => attachment(each, position, survey));
  return items.length > 0 ? [['hooks', { type: 'list', items, isLazy: true, path: ['hooks'] }]] : [];
}

/** What stands on the hook itself: the settings that all its attachments share, and a point to type its code by. */
function ownSettings(hookDefinitionId: string, survey: Survey): Entry[] {
  const [first] = survey.attachmentsOf(hookDefinitionId);
  if (!first) return [];
  return SETTINGS.filter((key) => isOwn(key, hookDefinitionId, survey)).map((key) => [
    key,
    json(first[key], ['hooks', first.id, key]),
  ]);
}

function isOwn(key: Setting, hookDefinitionId: string, survey: Survey): boolean {
  const attachments = survey.attachmentsOf(hookDefinitionId);
  const value = attachments[0]?.[key];
  if (key === 'hookPoint') return true;
  if (value === undefined || !attachments.every((each) => isDeepStrictEqual(each[key], value))) return false;
  // Without an order, a hook has its position in the list.
  return key !== 'order' || attachments.some((each) => survey.hooksOf(each.agentId)[Number(value)] !== each);
}

function attachment(attached: Hook, position: number, survey: Survey): SourceValue {
  const { hookDefinitionId: id, agentId } = attached;
  const inherited = SETTINGS.filter((key) => isOwn(key, id, survey));
  const [first] = survey.attachmentsOf(id);
  const implied: Partial<Hook> = {
    id: agentId ? `${agentId}.${id}` : id,
    name: lookUp(survey.project.hookDefinitions, id)?.name,
    order: position,
    ...Object.fromEntries(inherited.map((key) => [key, first?.[key]])),
  };
  const path = ['hooks', attached.id];
  const options = (['id', 'name', ...SETTINGS] as const)
    .filter((key) => !isDeepStrictEqual(attached[key], implied[key]))
    .map((key): Entry => [key, json(attached[key] ?? null, [...path, key])]);
  return reference({ kind: 'hook', id }, path, object(options, path));
}
