export interface LatestOnly {
  /** Aborts the run in progress, and starts a new one when that has ended. */
  restart(): void;
  /** Runs once more after the run in progress, unless a run is waiting already. */
  repeat(): void;
  stop(): Promise<void>;
}

/** Runs `task` one at a time, skipping runs that a later request has overtaken. `task` must not reject. */
export function latestOnly(task: (signal: AbortSignal) => Promise<void>): LatestOnly {
  let controller = new AbortController();
  let queue = Promise.resolve();
  let waitingSignal: AbortSignal | undefined;
  function repeat(): void {
    const { signal } = controller;
    if (waitingSignal === signal) return;
    waitingSignal = signal;
    queue = queue.then(() => {
      if (waitingSignal === signal) waitingSignal = undefined;
      return signal.aborted ? undefined : task(signal);
    });
  }
  return {
    repeat,
    restart() {
      controller.abort();
      controller = new AbortController();
      repeat();
    },
    stop() {
      controller.abort();
      return queue;
    },
  };
}
