import type { AgentDefinition } from '@tandem/agents-core/definition';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import type { Version } from '../../draft/draft-store.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';

/** The agents as saved on main, whichever branch is open: an API key runs no others. */
export function useLiveAgents(): UseQueryResult<Record<string, AgentDefinition>> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'live-agents'],
    queryFn: async () =>
      (await api.get<Item<Version>>(`${path}/versions/${MAIN_BRANCH}`)).data.definition.agents ?? {},
  });
}
