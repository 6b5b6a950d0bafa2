import { type AgentDefinition, lookUp } from '@tandem/agents-core/definition';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { useDraftState } from '../../draft/use-draft.ts';
import { type Activity, activityOf, NO_ACTIVITY, type ServerTools } from './activity.ts';
import type { ChatState } from './chat.ts';

/** Tells `onActivity` of each change, and not of each word of the answer. */
export function useActivity(
  agentId: string,
  agent: AgentDefinition | undefined,
  { messages, isBusy }: ChatState,
  onActivity?: (activity: Activity) => void,
): void {
  const { path, ref } = useProject();
  const isSaved = useDraftState(({ head }) => lookUp(head.definition.agents, agentId) !== undefined);
  // Only where a sub-agent has several servers does a tool's name not tell which one it is from.
  const isAmbiguous = Object.values(agent?.subAgents ?? {}).some(
    ({ canUse }) => (canUse ?? []).filter(({ toolId }) => !lookUp(agent?.functionTools, toolId)).length > 1,
  );
  const { data } = useQuery({
    queryKey: [path, 'try-it-tools', ref, agentId],
    queryFn: () =>
      api.get<Item<ServerTools[]>>(`${path}/agents/${encodeURIComponent(agentId)}/tool-status`, {
        query: { ref },
      }),
    enabled: isSaved && isAmbiguous && messages.length > 0,
    staleTime: Number.POSITIVE_INFINITY,
  });

  const serialized = useMemo(
    () =>
      JSON.stringify(
        agent ? activityOf({ agent, messages, isBusy, servers: data?.data ?? [] }) : NO_ACTIVITY,
      ),
    [agent, messages, isBusy, data],
  );
  const report = useEffectEvent((activity: Activity) => onActivity?.(activity));
  useEffect(() => report(JSON.parse(serialized)), [serialized]);
  useEffect(() => () => report(NO_ACTIVITY), []);
}
