import { useEffect, useEffectEvent } from 'react';

/** Runs on Ctrl or ⌘ with the key, except where `unless` leaves the keystroke to the browser. */
export function useShortcut(
  key: string,
  run: (event: KeyboardEvent) => void,
  unless?: (event: KeyboardEvent) => boolean,
): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      event.key?.toLowerCase() !== key ||
      unless?.(event)
    )
      return;
    event.preventDefault();
    run(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => handle(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea'));
}

export function shortcutLabel(key: string): string {
  return /Mac|iPhone|iPad/.test(navigator.userAgent) ? `⌘${key}` : `Ctrl ${key}`;
}
