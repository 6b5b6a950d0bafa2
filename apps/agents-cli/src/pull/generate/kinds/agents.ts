import {
  type AgentDefinition,
  type DelegateTarget,
  lookUp,
  type Path,
  type SubAgentDefinition,
  slug,
  type ToolUse,
} from '@tandem/agents-core/definition';
import { contextTemplates } from '../templates.ts';
import type { ComponentKey, SourceValue } from '../tree.ts';
import {
  fields,
  json,
  lazyList,
  literal,
  object,
  omit,
  omitIf,
  type Rule,
  reference,
  referenceTo,
  renamed,
  roster,
  schema,
} from '../values.ts';
import { attachedHooks } from './hooks.ts';
import { defineKind, inAgents, inProject } from './kind.ts';
import { statusUpdates } from './outputs.ts';

export const trigger = defineKind({
  folder: 'agents/triggers',
  namedAfter: 'name',
  suffix: 'Trigger',
  collect: (survey) => inAgents(survey, 'triggers'),
  generate: ({ item, path }) => fields(item, path, { id: omitIf(slug(item.name)), inputSchema: schema }),
});

export const scheduledTrigger = defineKind({
  folder: 'agents/triggers',
  namedAfter: 'name',
  suffix: 'Trigger',
  collect: (survey) => inAgents(survey, 'scheduledTriggers'),
  generate: ({ item, path }) => fields(item, path, { id: omitIf(slug(item.name)) }),
});

export const subAgent = defineKind({
  folder: 'agents/sub-agents',
  namedAfter: 'id',
  collect: (survey) => inAgents(survey, 'subAgents'),
  generate: ({ item, path, agent }) =>
    fields(item, path, {
      name: omitIf(item.id),
      prompt: contextTemplates(agent),
      canUse: lazyList((use, at) => toolUse(use, at, agent)),
      canTransferTo: lazyList(referenceTo('subAgent', agent?.id)),
      canDelegateTo: lazyList((target, at) => delegation(target, at, agent)),
      dataComponents: lazyList(referenceTo('dataComponent')),
      artifactComponents: lazyList(referenceTo('artifactComponent')),
      skills: lazyList(skillUse),
    }),
});

export const agent = defineKind({
  folder: 'agents',
  namedAfter: 'id',
  collect: (survey) => inProject(survey, 'agents'),
  generate({ id: agentId, item, path }, survey) {
    const hasEntry = lookUp(item.subAgents, item.defaultSubAgentId ?? '');
    const config = fields(item, path, {
      name: omitIf(agentId),
      defaultSubAgentId: hasEntry ? renamed('defaultSubAgent', referenceTo('subAgent', agentId)) : literal,
      prompt: contextTemplates(item),
      statusUpdates: statusUpdates(agentId),
      contextConfig: ({ id }, at) => reference({ kind: 'contextConfig', id, agentId }, at),
      subAgents: roster({ kind: 'subAgent', agentId }, ({ id }) => id !== item.defaultSubAgentId),
      functionTools: roster(
        { kind: 'functionTool', agentId },
        (key) => !survey.isReferenced(key) || survey.isContestedTool(key.id),
      ),
      triggers: roster({ kind: 'trigger', agentId }),
      scheduledTriggers: roster({ kind: 'scheduledTrigger', agentId }),
    });
    return object([...config.entries, ...attachedHooks(agentId, survey)], path);
  },
});

function toolUse(use: ToolUse, path: Path, agent: AgentDefinition | undefined): SourceValue {
  const id = use.toolId;
  const isFunction = lookUp(agent?.functionTools, id) !== undefined;
  const options = fields(use, path, {
    toolId: omit,
    toolSelection: renamed('selectedTools'),
    headers: templatedHeaders(agent),
    toolPolicies: isFunction ? functionPolicies : json,
  });
  const key: ComponentKey = isFunction
    ? { kind: 'functionTool', id, agentId: agent?.id }
    : { kind: 'mcpTool', id };
  return reference(key, path, options);
}

const functionPolicies: Rule<NonNullable<ToolUse['toolPolicies']>> = (policies, path) => {
  const needsApproval = policies['*']?.needsApproval;
  if (needsApproval === undefined || Object.keys(policies).length > 1) return json(policies, path);
  return [['needsApproval', literal(needsApproval, [...path, '*', 'needsApproval'])]];
};

function delegation(target: DelegateTarget, path: Path, agent: AgentDefinition | undefined): SourceValue {
  if (typeof target === 'string')
    return reference({ kind: 'subAgent', id: target, agentId: agent?.id }, path);
  const key: ComponentKey =
    'agentId' in target
      ? { kind: 'agent', id: target.agentId }
      : { kind: 'externalAgent', id: target.externalAgentId };
  return reference(
    key,
    path,
    fields({ headers: target.headers }, path, { headers: templatedHeaders(agent) }),
  );
}

function templatedHeaders(agent: AgentDefinition | undefined): Rule<object> {
  return (headers, path) => json(headers, path, contextTemplates(agent));
}

function skillUse(
  use: NonNullable<SubAgentDefinition['skills']>[number],
  path: Path,
  position: number,
): SourceValue {
  const config = fields(use, path, { index: omitIf(position) });
  return config.entries.size > 1 ? config : literal(use.id, path);
}
