import type { ModelSettings, Models, StopWhen } from '@tandem/agents-core/definition';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api, type Item, tenantPath } from '../../data/api.ts';
import { useTenantId } from '../../data/session.ts';

export const MOCK_MODEL = 'mock/demo';

export interface Provider {
  id: string;
  name: string;
  configured: boolean;
  source: 'environment' | 'stored' | 'gateway' | null;
  baseURL: string | null;
  requires: ('apiKey' | 'baseURL')[];
  keyVariable: string;
  suggestedModels: string[];
}

export interface Catalogue {
  providers: Provider[];
  defaultModels: Record<keyof Models, string>;
  defaultStopWhen: Required<StopWhen>;
}

export interface ModelReport {
  ok: boolean;
  latencyMs: number;
  error?: string;
}

/** Also the key of its query. */
export function useProvidersPath(): string {
  return `${tenantPath(useTenantId())}/model-providers`;
}

export function useCatalogue(): UseQueryResult<Catalogue> {
  const path = useProvidersPath();
  return useQuery({
    queryKey: [path],
    queryFn: async () => (await api.get<Item<Catalogue>>(path)).data,
    staleTime: 30_000,
  });
}

export async function tryModel(providersPath: string, settings: ModelSettings): Promise<ModelReport> {
  return (await api.post<Item<ModelReport>>(`${providersPath}/test`, { settings })).data;
}

export function isMock(model: string | undefined): boolean {
  return model?.startsWith('mock/') ?? false;
}

function providerOf(model: string, providers: Provider[]): Provider | undefined {
  return providers.find(({ id }) => model.startsWith(`${id}/`));
}

/** The provider that has to be connected before this model can answer. */
export function missingProvider(
  { model = '', providerOptions = {} }: ModelSettings,
  providers: Provider[],
): Provider | undefined {
  const provider = providerOf(model, providers);
  const hasOwnUrl = provider?.id === 'custom' && (providerOptions.baseURL ?? providerOptions.baseUrl);
  return provider?.configured || hasOwnUrl ? undefined : provider;
}

/** The server's default if it can be reached, or else one that is `inUse`, or else a suggested one. */
export function readyModel({ providers, defaultModels }: Catalogue, inUse: string[]): string {
  const suggested = providers.flatMap(({ suggestedModels }) => suggestedModels);
  return (
    [defaultModels.base, ...inUse.filter((model) => !isMock(model)), ...suggested].find(
      (model) => !missingProvider({ model }, providers),
    ) ?? MOCK_MODEL
  );
}
