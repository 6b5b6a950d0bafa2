import { useCallback, useLayoutEffect, useRef } from 'react';

/** One function for the component's life, which calls the latest. A new handler would make React Flow draw every node. */
export function useStableCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(callback);
  useLayoutEffect(() => {
    latest.current = callback;
  });
  return useCallback((...args) => latest.current(...args), []);
}
