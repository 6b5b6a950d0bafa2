import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';

export const EVENT_LABELS = {
  'conversation.created': 'A conversation starts',
  'conversation.updated': 'An agent answers',
  'feedback.created': 'Feedback is given',
  'event.created': 'Your app reports an event',
  'conversation.generation.error': 'A model fails',
  'conversation.tool.error': 'A tool fails',
  'conversation.context.error': 'A conversation is too long',
  'conversation.execution.error': 'An answer fails otherwise',
};
export type EventType = keyof typeof EVENT_LABELS;

export interface Destination {
  id: string;
  name: string;
  url: string;
  eventTypes: EventType[];
  agentIds: string[];
  headerNames: string[];
  enabled: boolean;
}

export function useDestinations(): UseQueryResult<Destination[]> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'webhooks'],
    queryFn: () => api.all<Destination>(`${path}/webhook-destinations`),
  });
}

export function refreshDestinations(projectPath: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: [projectPath, 'webhooks'] });
}
