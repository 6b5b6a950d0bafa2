import {
  type JsonObject,
  lookUp,
  type McpToolDefinition,
  mcpToolSchema,
  type ProjectDefinition,
} from '@tandem/agents-core/definition';
import { keepPreviousData, type UseQueryOptions, useQuery } from '@tanstack/react-query';
import { api, type Item } from '../../data/api.ts';
import { type ProjectScope, useProject } from '../../data/project.ts';
import type { DraftStore } from '../../draft/draft-store.ts';
import { useDraft, useDraftState } from '../../draft/use-draft.ts';

export interface DiscoveredTool {
  name: string;
  description?: string;
  inputSchema: JsonObject;
  readOnly: boolean;
}

export interface Health {
  status: 'healthy' | 'unhealthy' | 'unchecked';
  latencyMs: number;
  tools: DiscoveredTool[];
  error?: string;
  /** The connection that was checked, as JSON. */
  checked: string;
}

export interface ServerHealth {
  health: Health | undefined;
  /** Why the check itself failed. */
  error: Error | null;
  checking: boolean;
  /** The connection was edited since. */
  outdated: boolean;
  /** `headers` stand in for those of a chat request. */
  check(headers?: Record<string, string>): void;
}

const sampleHeaders = new Map<string, Record<string, string>>();

function connectionOf(tool: McpToolDefinition | undefined): Partial<McpToolDefinition> | undefined {
  if (!tool) return undefined;
  const { server, transport } = tool.config.mcp;
  const { headers, credentialReferenceId } = tool;
  return { headers, credentialReferenceId, config: { type: 'mcp', mcp: { server, transport } } };
}

/** The headers of a chat request that the server's own headers pass on. */
export function callerHeadersOf(tool: Partial<McpToolDefinition> | undefined): string[] {
  const templates = JSON.stringify(tool?.headers ?? {}).matchAll(/{{\s*headers\.([\w-]+)\s*}}/g);
  return [...new Set([...templates].map(([, name = '']) => name))];
}

/** Why a check would say nothing about the server. */
function obstacleTo(
  connection: Partial<McpToolDefinition> | undefined,
  saved: ProjectDefinition,
  samples: Record<string, string> | undefined,
): string | undefined {
  const credential = connection?.credentialReferenceId;
  if (credential && !lookUp(saved.credentialReferences, credential))
    return 'Its credential is new. Save your changes to check the connection.';
  const missing = callerHeadersOf(connection).find((name) => !lookUp(samples, name));
  if (missing) return `To check the connection, give a sample value of the header ${missing}.`;
  return mcpToolSchema.partial().safeParse(connection).error?.issues[0]?.message;
}

/** Checks on first sight, after a save and on request. Never while typing: a half-typed host must not get the credential. */
export function healthQuery(
  { path, ref }: ProjectScope,
  draft: DraftStore,
  id: string,
): UseQueryOptions<Health> {
  const saved = connectionOf(lookUp(draft.getState().head.definition.tools, id));
  return {
    queryKey: ['mcp-health', path, ref, id, saved],
    staleTime: 60_000,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    retry: false,
    async queryFn({ signal }) {
      const tool = lookUp(draft.getState().definition.tools, id);
      const connection = connectionOf(tool);
      const checked = JSON.stringify(connection);
      const headers = sampleHeaders.get(`${path}/${id}`);
      const obstacle = obstacleTo(connection, draft.getState().head.definition, headers);
      if (obstacle) return { status: 'unchecked', latencyMs: 0, tools: [], error: obstacle, checked };
      const body = { tool: { ...connection, id, name: tool?.name }, headers };
      const { data } = await api.post<Item<Health>>(`${path}/tools/discover`, body, {
        query: { ref },
        signal,
      });
      return { ...data, checked };
    },
  };
}

export function useServerHealth(id: string): ServerHealth {
  const project = useProject();
  const { definition } = useDraftState((state) => state);
  const query = useQuery({ ...healthQuery(project, useDraft(), id), placeholderData: keepPreviousData });
  const connection = JSON.stringify(connectionOf(lookUp(definition.tools, id)));
  return {
    health: query.data,
    error: query.error,
    checking: query.isFetching,
    outdated: query.data !== undefined && query.data.checked !== connection,
    check(headers) {
      if (headers) sampleHeaders.set(`${project.path}/${id}`, headers);
      void query.refetch();
    },
  };
}
