export interface LatestOnly {
  /** Aborts the run in progress, and starts a new one when that has ended. */
  restart(): void;
  stop(): Promise<void>;
}

/** Runs `task` one at a time, skipping runs that a later request has overtaken. `task` must not reject. */
export function latestOnly(task: (signal: AbortSignal) => Promise<void>): LatestOnly {
  let controller = new AbortController();
  let queue = Promise.resolve();
  return {
    restart() {
      controller.abort();
      controller = new AbortController();
      const { signal } = controller;
      queue = queue.then(() => (signal.aborted ? undefined : task(signal)));
    },
    stop() {
      controller.abort();
      return queue;
    },
  };
}
