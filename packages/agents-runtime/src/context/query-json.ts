import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { messageOf } from '@tandem/agents-core';

const TIMEOUT_MS = 15_000;
const MEMORY_MB = 512;

const PROGRAM = `
  const { parentPort, workerData: { library, json, query } } = require('node:worker_threads');
  const { search } = require(library);
  let data;
  try {
    data = JSON.parse(json.trimStart());
  } catch {
    throw new Error('The artifact is not JSON. Use "search", or "offset" and "limit".');
  }
  const found = search(data, query) ?? null;
  parentPort.postMessage(found === null ? undefined : typeof found === 'string' ? found : JSON.stringify(found));
`;

/**
 * The result of a JMESPath query as text, or nothing if it is null. It runs in a thread of its own, because
 * the JSON may have many megabytes, and a short query can ask for any amount of work.
 */
export async function queryJson(
  json: string,
  query: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  const library = createRequire(import.meta.url).resolve('@jmespath-community/jmespath');
  const worker = new Worker(PROGRAM, {
    eval: true,
    execArgv: [],
    workerData: { library, json, query },
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const [found] = await once(worker, 'message', { signal: AbortSignal.any([signal, timeout]) });
    return found;
  } catch (cause) {
    const reason = timeout.aborted ? `It took more than ${TIMEOUT_MS / 1000} s.` : messageOf(cause);
    throw new Error(`The JMESPath query failed. ${reason}`, { cause });
  } finally {
    // It may still fail while it is being stopped.
    await worker.on('error', () => {}).terminate();
  }
}
