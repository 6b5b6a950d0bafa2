import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Paged } from './api.ts';
import { useProject } from './project.ts';

export interface WaitingCall {
  toolCallId: string;
  toolName: string;
  args: object;
  reason: string | null;
  agentId: string;
  conversationId: string;
  conversationTitle: string;
  isDraft: boolean;
  createdAt: string;
  expiresAt: string | null;
}

const REFRESH_MS = 5000;

/** The calls that have waited longest, and how many wait in all. */
export function useWaitingCalls(limit: number): UseQueryResult<Paged<WaitingCall>> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'approvals', limit],
    queryFn: ({ signal }) => api.get<Paged<WaitingCall>>(`${path}/approvals`, { query: { limit }, signal }),
    refetchInterval: REFRESH_MS,
  });
}
