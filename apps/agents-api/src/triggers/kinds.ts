import type { ProjectDefinition } from '@tandem/agents-core';
import { mustFind } from '@tandem/agents-core/manage';
import type { TriggerScope } from '@tandem/agents-core/runtime';
import { AGENT_PATH, type Params } from '../manage/endpoint.ts';
import type { AnyTrigger } from './dispatch.ts';

export const WEBHOOKS = {
  kind: 'webhook',
  field: 'triggers',
  noun: 'trigger',
  tag: 'Triggers',
  path: `${AGENT_PATH}/triggers`,
} as const;

export const SCHEDULES = {
  kind: 'schedule',
  field: 'scheduledTriggers',
  noun: 'scheduled trigger',
  tag: 'Scheduled triggers',
  path: `${AGENT_PATH}/scheduled-triggers`,
} as const;

/** How the manage API shows one kind of trigger. */
export type Kind = typeof WEBHOOKS | typeof SCHEDULES;

export function findTrigger(
  { noun, field }: Kind,
  project: ProjectDefinition,
  { agentId, id }: Params,
): AnyTrigger {
  return mustFind<AnyTrigger>(noun, mustFind('agent', project.agents, agentId)[field], id);
}

export function triggerScope({ kind }: Kind, { tenantId, projectId, agentId, id }: Params): TriggerScope {
  return { tenantId, projectId, agentId, kind, triggerId: id };
}
