import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { Turns } from './turns.ts';

const TIMEOUT_MS = 10_000;
const MEMORY_MB = 512;
const LONGEST_ANSWER = 128 * 1024 * 1024;

/** Shared by all runs, as each query may take `MEMORY_MB`. Its time counts from its turn. */
const processes = new Turns(2);

/** Reads the query as a line of JSON, and then the data. Writes an `Answer`. */
const PROGRAM = `
  const { search } = require(process.argv[1]);
  function answer(input) {
    const lineEnd = input.indexOf('\\n');
    let data;
    try {
      data = JSON.parse(input.slice(lineEnd).trimStart());
    } catch {
      return { problem: 'The artifact is not JSON. Use "search", or "offset" and "limit".' };
    }
    try {
      const found = search(data, JSON.parse(input.slice(0, lineEnd))) ?? undefined;
      return { text: typeof found === 'string' ? found : JSON.stringify(found) };
    } catch (error) {
      return { problem: error.message };
    }
  }
  require('node:stream/consumers').text(process.stdin).then((input) => console.log(JSON.stringify(answer(input))));
`;

interface Answer {
  text?: string;
  problem?: string;
}

const TOO_MUCH: Answer = { problem: 'It needs too much time or memory. Ask for less.' };

/**
 * The result of a JMESPath query as text, or nothing if it is null. It runs in a process of its own: a short
 * query can ask for any amount of memory, and a worker thread that runs out of it can end the whole server.
 */
export function queryJson(json: string, query: string, signal: AbortSignal): Promise<string | undefined> {
  return processes.run(() => runQuery(json, query, signal), signal);
}

async function runQuery(json: string, query: string, signal: AbortSignal): Promise<string | undefined> {
  const library = createRequire(import.meta.url).resolve('@jmespath-community/jmespath');
  const running = promisify(execFile)(
    process.execPath,
    [`--max-old-space-size=${MEMORY_MB}`, '--eval', PROGRAM, library],
    { env: {}, signal, timeout: TIMEOUT_MS, maxBuffer: LONGEST_ANSWER },
  );
  // A process that ends before it has read its input is reported below.
  running.child.stdin?.on('error', () => {}).end(`${JSON.stringify(query)}\n${json}`);

  const { text, problem } = await running.then(
    ({ stdout }): Answer => JSON.parse(stdout),
    () => TOO_MUCH,
  );
  signal.throwIfAborted();
  if (problem !== undefined) throw new Error(`The JMESPath query failed. ${problem}`);
  return text;
}
