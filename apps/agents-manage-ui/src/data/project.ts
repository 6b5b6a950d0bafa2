import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useRoute, useSearchParam } from '../routing/location.ts';
import { hrefOf, MAIN_BRANCH, type ProjectScreen, type Query } from '../routing/routes.ts';
import { api, tenantPath } from './api.ts';
import { useTenantId } from './session.ts';

export interface ProjectScope {
  tenantId: string;
  projectId: string;
  ref: string;
  /** The project in the manage API. The keys of its queries start with this, so that a new version refreshes them. */
  path: string;
  /** A screen of this project, on this branch. */
  href(screen: ProjectScreen, id?: string, query?: Query): string;
}

/** The project that the address names. */
export function useProject(): ProjectScope {
  const { tenantId = '', projectId = '' } = useRoute();
  const ref = useSearchParam('ref') ?? MAIN_BRANCH;
  return useMemo(
    () => ({
      tenantId,
      projectId,
      ref,
      path: `${tenantPath(tenantId)}/projects/${encodeURIComponent(projectId)}`,
      href: (screen, id, query) =>
        hrefOf(screen, { tenantId, projectId, id }, { ref: ref === MAIN_BRANCH ? undefined : ref, ...query }),
    }),
    [tenantId, projectId, ref],
  );
}

export interface ProjectSummary {
  id: string;
  name: string;
  description?: string | null;
  models?: { base?: { model?: string } } | null;
  updatedAt: string;
}

export function useProjects(): UseQueryResult<ProjectSummary[]> {
  const path = `${tenantPath(useTenantId())}/projects`;
  return useQuery({ queryKey: ['projects', path], queryFn: () => api.all<ProjectSummary>(path) });
}

export interface Branch {
  baseName: string;
  hash: string;
}

export function useBranches(): UseQueryResult<Branch[]> {
  const { path } = useProject();
  return useQuery({ queryKey: [path, 'branches'], queryFn: () => api.all<Branch>(`${path}/branches`) });
}
