import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { navigate, useRoute } from '../routing/location.ts';
import { api, apiEvents, hasStatus, type Item } from './api.ts';
import { queryClient } from './query-client.ts';

const SESSION_PATH = '/api/auth/session';
const SESSION_KEY = ['session'];

interface Session {
  tenantId: string;
}

declare global {
  interface Window {
    /** Taken out of the address by the document's first script. */
    linkToken?: string;
  }
}

export async function signIn(token: string): Promise<void> {
  await api.post(SESSION_PATH, { token });
  await queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

export async function signOut(): Promise<void> {
  await api.delete(SESSION_PATH);
  location.assign('/');
}

function nullIfRefused(error: unknown): null {
  if (hasStatus(error, 401)) return null;
  throw error;
}

async function readSession(): Promise<Session | null> {
  const token = window.linkToken;
  if (token) await api.post(SESSION_PATH, { token }).catch(nullIfRefused);
  window.linkToken = undefined;
  return api.get<Item<Session>>(SESSION_PATH).then(({ data }) => data, nullIfRefused);
}

const sessionQuery = { queryKey: SESSION_KEY, queryFn: readSession, staleTime: Number.POSITIVE_INFINITY };

/** The data is null when signed out. */
export function useSession(): UseQueryResult<Session | null> {
  const session = useQuery(sessionQuery);
  useEffect(() => {
    const recheck = (): void =>
      void queryClient.invalidateQueries({ queryKey: SESSION_KEY }, { cancelRefetch: false });
    // A link pasted over this very page changes only the fragment, which loads nothing.
    const takeToken = (): void => {
      window.linkToken = new URLSearchParams(location.hash.slice(1)).get('token') ?? undefined;
      if (!window.linkToken) return;
      navigate(location.pathname + location.search);
      recheck();
    };
    apiEvents.addEventListener('unauthorized', recheck);
    window.addEventListener('hashchange', takeToken);
    return () => {
      apiEvents.removeEventListener('unauthorized', recheck);
      window.removeEventListener('hashchange', takeToken);
    };
  }, []);
  return session;
}

export function useTenantId(): string {
  const { data } = useQuery(sessionQuery);
  return useRoute().tenantId ?? data?.tenantId ?? 'default';
}
