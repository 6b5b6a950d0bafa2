import { Worker } from 'node:worker_threads';
import type { LoadedProject, LoadRequest } from './load-project.ts';
import type { Overlay } from './overlay.ts';

export interface ThreadRequest {
  request: LoadRequest;
  /** Files to see in place of those on the disk. What the project prints is then dropped, as it is a trial. */
  overlay?: Overlay;
}

/**
 * A thread for one `loadProject`. It starts at once, so it can get ready while its request is worked out.
 * Every file is read anew, and whatever the project's code does (a timer, a loop without end,
 * `process.exit`) stays in the thread.
 */
export class ProjectThread {
  readonly #worker: Worker;
  readonly #result: Promise<LoadedProject | undefined>;

  constructor(script = new URL('./project-thread.js', import.meta.url)) {
    this.#worker = new Worker(script);
    this.#result = new Promise((resolve, reject) => {
      this.#worker.on('message', resolve).on('error', reject);
      this.#worker.on('exit', () =>
        reject(new Error("The project's code exited while loading. Remove its process.exit().")),
      );
    });
    // A thread that is stopped unused has nobody to tell.
    this.#result.catch(() => {});
  }

  /** Ends the thread afterwards. */
  load(request: ThreadRequest): Promise<LoadedProject | undefined> {
    this.#worker.postMessage(request);
    return this.#result.finally(() => this.stop());
  }

  stop(): void {
    void this.#worker.terminate();
  }
}

/** `loadProject` in a thread of its own, which is then ended. */
export async function loadProjectAfresh(
  request: LoadRequest,
  signal?: AbortSignal,
): Promise<LoadedProject | undefined> {
  const thread = new ProjectThread();
  const stop = (): void => thread.stop();
  signal?.addEventListener('abort', stop);
  try {
    return await thread.load({ request });
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
