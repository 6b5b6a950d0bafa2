import { useSyncExternalStore } from 'react';
import { THEME_KEY } from './first-script.ts';

function subscribe(listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['class'] });
  return () => observer.disconnect();
}

export function useTheme(): 'light' | 'dark' {
  return useSyncExternalStore(subscribe, () =>
    document.documentElement.classList.contains('dark') ? 'dark' : 'light',
  );
}

/** Switching to the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const dark = document.documentElement.classList.toggle('dark');
  if (dark === matchMedia('(prefers-color-scheme: dark)').matches) localStorage.removeItem(THEME_KEY);
  else localStorage.setItem(THEME_KEY, dark ? 'dark' : 'light');
}
