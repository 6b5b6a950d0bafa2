import type { CredentialReferenceDefinition } from '@tandem/agents-core/definition';
import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from '@tanstack/react-query';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { useConfirm } from '../../ui/confirm.tsx';

const STORE_IDS = ['memory-default', 'keychain-default'];

export interface Place {
  storeId: string;
  key: string;
}

export type Source = 'stored' | 'environment' | null;

/** Where the server looks for the value. Undefined if it cannot look anywhere. */
export function placeOf({ type, retrievalParams }: CredentialReferenceDefinition): Place | undefined {
  const [storeId, key] = [`${type}-default`, retrievalParams?.key];
  return STORE_IDS.includes(storeId) && typeof key === 'string' && key ? { storeId, key } : undefined;
}

export function isSamePlace(left: Place | undefined, right: Place | undefined): boolean {
  return left?.storeId === right?.storeId && left?.key === right?.key;
}

const storePath = (path: string, storeId: string): string =>
  `${path}/credential-stores/${storeId}/credentials`;
const secretPath = (path: string, { storeId, key }: Place): string =>
  `${storePath(path, storeId)}/${encodeURIComponent(key)}`;
const refresh = (path: string): Promise<void> =>
  queryClient.invalidateQueries({ queryKey: [path, 'secrets'] });

export function useStoredSecrets(): UseQueryResult<(Place & { updatedAt: string })[]> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'secrets'],
    async queryFn() {
      const lists = STORE_IDS.map((id) =>
        api.get<Item<(Place & { updatedAt: string })[]>>(storePath(path, id)),
      );
      return (await Promise.all(lists)).flatMap(({ data }) => data);
    },
  });
}

export function useSource(place: Place): UseQueryResult<Source> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'secrets', place],
    queryFn: async () =>
      (await api.get<Item<{ source: Source }>>(`${secretPath(path, place)}/status`)).data.source,
  });
}

export function useStoreSecret(): UseMutationResult<unknown, Error, Place & { value: string }> {
  const { path } = useProject();
  return useMutation({
    gcTime: 0,
    mutationFn: ({ storeId, key, value }) => api.post(storePath(path, storeId), { key, value }),
    onSuccess: () => refresh(path),
  });
}

/** Asks first, as no version holds the value to bring it back from. */
export function useDeleteSecret(): (place: Place) => Promise<void> {
  const { path } = useProject();
  const confirm = useConfirm();
  const deletion = useMutation({
    mutationFn: (place: Place) => api.delete(secretPath(path, place)),
    onSettled: () => refresh(path),
  });
  return async (place) => {
    const title = `Delete the secret ${place.key}?`;
    const description = 'Whatever uses it loses it at once, on every branch. This cannot be undone.';
    if (await confirm({ title, description, confirmLabel: 'Delete secret', danger: true }))
      deletion.mutate(place);
  };
}
