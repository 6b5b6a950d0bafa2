import { Worker } from 'node:worker_threads';
import type { LoadedProject, LoadRequest } from './load-project.ts';

/**
 * `loadProject` in a thread of its own, which is then ended. Every file is read anew, and whatever the
 * project's code does (a timer, a loop without end, `process.exit`) stays in that thread.
 */
export async function loadProjectAfresh(
  request: LoadRequest,
  signal?: AbortSignal,
): Promise<LoadedProject | undefined> {
  const worker = new Worker(new URL('./project-thread.js', import.meta.url), { workerData: request });
  const stop = (): Promise<number> => worker.terminate();
  signal?.addEventListener('abort', stop);
  try {
    return await new Promise((resolve, reject) => {
      worker.on('message', resolve).on('error', reject);
      worker.on('exit', () =>
        reject(new Error("The project's code exited while loading. Remove its process.exit().")),
      );
    });
  } finally {
    signal?.removeEventListener('abort', stop);
    void stop();
  }
}
