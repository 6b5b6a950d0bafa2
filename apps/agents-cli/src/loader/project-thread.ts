// The worker behind `ProjectThread`. A failure reaches the parent as the thread's error.
import { parentPort } from 'node:worker_threads';
import type { ThreadRequest } from './load-afresh.ts';
import { loadProject } from './load-project.ts';
import { installOverlay } from './overlay.ts';

const { request, overlay } = await new Promise<ThreadRequest>((resolve) =>
  parentPort?.once('message', resolve),
);
if (overlay) installOverlay(overlay);
const streams = [process.stdout, process.stderr];
if (overlay) for (const stream of streams) stream.write = () => true;

const project = await loadProject(request);
// The parent ends this thread on the message, and what the project logged would be lost.
if (!overlay) await Promise.all(streams.map((stream) => new Promise((done) => stream.write('', done))));
parentPort?.postMessage(project);
