import type { Json, JsonObject } from '@tandem/agents-core/definition';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { useSearchParam } from '../../routing/location.ts';
import { objectOf } from '../../ui/schema-form.tsx';

const RECENT_CONVERSATIONS = 10;

/** A call of a tool or a hand-off. */
export interface Call {
  name: string;
  args: JsonObject;
  result?: Json;
  isError?: boolean;
}

export interface RecordedCall extends Call {
  conversationId: string;
  callId: string;
  at: number;
}

interface Span {
  kind: string;
  startedAt: number;
  status: string;
  error?: { message?: string };
  attributes: JsonObject;
  content: JsonObject;
}

async function callsOf(path: string, conversationId: string): Promise<RecordedCall[]> {
  const runs = await api.all<{ spans: Span[] }>(
    `${path}/conversations/${encodeURIComponent(conversationId)}/trace`,
  );
  return runs
    .flatMap(({ spans }) => spans.filter(({ kind }) => kind === 'tool'))
    .map(({ attributes, content, startedAt, status, error }) => ({
      conversationId,
      callId: String(attributes['gen_ai.tool.call.id']),
      at: startedAt,
      name: String(attributes['gen_ai.tool.name']),
      args: objectOf(content['gen_ai.tool.call.arguments']),
      result: content['gen_ai.tool.call.result'] ?? error?.message,
      isError: status === 'error',
    }));
}

/** The calls of the latest conversations, newest first. */
export function useRecentCalls(agentId: string | undefined): UseQueryResult<RecordedCall[]> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'recent-calls', agentId],
    async queryFn() {
      const query = { agentId, limit: RECENT_CONVERSATIONS };
      const { data } = await api.get<Item<{ conversations: { id: string }[] }>>(`${path}/conversations`, {
        query,
      });
      const calls = await Promise.all(data.conversations.map(({ id }) => callsOf(path, id)));
      return calls.flat().sort((a, b) => b.at - a.at);
    },
  });
}

/** The parameters by which an address names a recorded call. */
export function useCallParams(): { conversation?: string; call?: string } {
  return { conversation: useSearchParam('conversation'), call: useSearchParam('call') };
}

/** The call that the address names. Idle if it names none. */
export function useLinkedCall(): UseQueryResult<RecordedCall> {
  const { path } = useProject();
  const { conversation = '', call } = useCallParams();
  return useQuery({
    queryKey: ['recorded-call', path, conversation, call],
    enabled: Boolean(conversation && call),
    staleTime: Number.POSITIVE_INFINITY,
    async queryFn() {
      const found = (await callsOf(path, conversation)).find(({ callId }) => callId === call);
      if (!found) throw new Error('That conversation has no such call. Pick another, or fill in a sample.');
      return found;
    },
  });
}
