import {
  lookUp,
  type Path,
  type ProjectDefinition,
  type ScheduledTriggerDefinition,
  type TriggerDefinition,
} from '@tandem/agents-core/definition';
import { CalendarClock, Inbox } from 'lucide-react';
import type { ProjectScope } from '../../data/project.ts';

export const KINDS = {
  webhook: { field: 'triggers', route: 'triggers', icon: Inbox },
  schedule: { field: 'scheduledTriggers', route: 'scheduled-triggers', icon: CalendarClock },
} as const;

export type Kind = keyof typeof KINDS;

/** The fields of both kinds, as all that differ are optional. */
export type Trigger = TriggerDefinition & ScheduledTriggerDefinition;

/** Where a trigger is. Its id is unique only within its agent and kind. */
export interface Place {
  agentId: string;
  kind: Kind;
  id: string;
}

export function triggerAt({ agents }: ProjectDefinition, { agentId, kind, id }: Place): Trigger | undefined {
  return lookUp<Trigger>(lookUp(agents, agentId)?.[KINDS[kind].field], id);
}

export function triggersOf(
  { agents = {} }: ProjectDefinition,
  kind: Kind,
): { place: Place; trigger: Trigger }[] {
  return Object.values(agents)
    .flatMap((agent) =>
      Object.values<Trigger>(agent[KINDS[kind].field] ?? {}).map((trigger) => ({
        place: { agentId: agent.id, kind, id: trigger.id },
        trigger,
      })),
    )
    .sort((a, b) => a.trigger.name.localeCompare(b.trigger.name));
}

export function draftPath({ agentId, kind, id }: Place): Path {
  return ['agents', agentId, KINDS[kind].field, id];
}

export function apiPath({ path }: ProjectScope, { agentId, kind, id }: Place): string {
  return `${path}/agents/${agentId}/${KINDS[kind].route}/${id}`;
}

export function triggerHref({ href }: ProjectScope, { agentId, kind, id }: Place): string {
  return href('triggers', id, { agent: agentId, kind });
}
