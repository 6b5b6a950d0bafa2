import { keepPreviousData, type UseQueryOptions, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Item, type Paged } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import type { Conversation } from '../conversations/conversation.tsx';
import type { Message } from '../messages/message.ts';

export interface OpenConversation extends Conversation {
  /** In the manage API. */
  path: string;
  messages: Message[];
}

type Reply = Item<Omit<OpenConversation, 'path'>> & Pick<Paged<Message>, 'pagination'>;

const REFRESH_MS: Partial<Record<Conversation['status'], number>> = { running: 1500, suspended: 5000 };

/** With all its messages. One that is still going on keeps itself up to date. */
export function useConversation(id: string): UseQueryResult<OpenConversation> {
  const { path: projectPath } = useProject();
  const path = `${projectPath}/conversations/${encodeURIComponent(id)}`;
  return useQuery({
    queryKey: [projectPath, 'conversation', id],
    queryFn: async ({ signal }): Promise<OpenConversation> => {
      const messages: Message[] = [];
      for (let page = 1; ; page++) {
        const query = { page, limit: 200, operations: 'true' };
        const { data, pagination } = await api.get<Reply>(path, { query, signal });
        messages.push(...data.messages);
        if (page >= pagination.pages) return { ...data, path, messages };
      }
    },
    refetchInterval: ({ state }) => (state.data && REFRESH_MS[state.data.status]) ?? false,
  });
}

/** For a query that must be read again whenever the conversation moves on. */
export function usePartOptions<Data>(conversation: OpenConversation, part: string): UseQueryOptions<Data> {
  const { id, status, updatedAt } = conversation;
  return {
    queryKey: [useProject().path, 'conversation', id, part, status, updatedAt],
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS[status] ?? false,
  };
}
