import { lookUp } from '@tandem/agents-core/definition';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { inPlainWords } from '../../draft/wording.ts';
import type { DescribedChange } from './change-list.tsx';

export interface VersionRecord {
  hash: string;
  kind: 'edit' | 'restore' | 'merge';
  author: string | null;
  source: 'cli' | 'builder' | 'api';
  message: string | null;
  summary: string;
  createdAt: string;
}

const AUTHORS = { owner: 'Owner', bypass: 'Automation' };
const SOURCES = { cli: 'from code', builder: 'in the builder', api: 'through the API' };

export const shortHash = (hash: string): string => hash.slice(0, 8);

export function titleOf({ message, summary }: VersionRecord): string {
  return message ?? inPlainWords(summary);
}

export function bylineOf({ author, source }: VersionRecord): string {
  return `${author === null ? 'Someone' : (lookUp(AUTHORS, author) ?? author)}, ${SOURCES[source]}`;
}

export function versionPath(projectPath: string, ref: string): string {
  return `${projectPath}/versions/${encodeURIComponent(ref)}`;
}

/** What leads to this version from `against`, or else from its parent. */
export function useChanges(hash: string, against?: string): UseQueryResult<DescribedChange[]> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'changes', hash, against],
    staleTime: 'static',
    async queryFn() {
      const url = `${versionPath(path, hash)}/diff`;
      return (await api.get<Item<{ changes: DescribedChange[] }>>(url, { query: { against } })).data.changes;
    },
  });
}
