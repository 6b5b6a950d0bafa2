// The worker thread behind `loadProjectAfresh`. A failure reaches the parent as the thread's error.
import { parentPort, workerData } from 'node:worker_threads';
import { loadProject } from './load-project.ts';

const project = await loadProject(workerData);
// The parent ends this thread on the message, and what the project logged would be lost.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
);
parentPort?.postMessage(project);
