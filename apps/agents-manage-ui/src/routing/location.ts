import { useMemo, useSyncExternalStore } from 'react';
import { matchRoute, type Query, type Route, withQuery } from './routes.ts';

const NAVIGATED = 'tandem:navigated';

function subscribe(listener: () => void): () => void {
  const events = ['popstate', NAVIGATED];
  for (const event of events) window.addEventListener(event, listener);
  return () => {
    for (const event of events) window.removeEventListener(event, listener);
  };
}

export function navigate(href: string, { replace = false } = {}): void {
  const stays = replace || href === location.pathname + location.search;
  history[stays ? 'replaceState' : 'pushState']({}, '', href);
  window.dispatchEvent(new Event(NAVIGATED));
}

export function useRoute(): Route {
  const pathname = useSyncExternalStore(subscribe, () => location.pathname);
  return useMemo(() => matchRoute(pathname), [pathname]);
}

export function useSearchParam(name: string): string | undefined {
  return useSyncExternalStore(subscribe, () => new URLSearchParams(location.search).get(name) || undefined);
}

/** Changes these parameters and keeps the others, without adding to the browser's history. */
export function setSearchParams(changes: Query): void {
  const query = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
  navigate(withQuery(location.pathname, query), { replace: true });
}
