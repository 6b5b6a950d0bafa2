/** The entry of a sandbox process. It may import only Node's modules, types and `worker-*` files. */
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { compileFunction, constants } from 'node:vm';
import type {
  CallMessage,
  HookInput,
  Outcome,
  ServerMessage,
  WorkerMessage,
  WorkerSettings,
} from './protocol.ts';
import { callHook } from './worker-hook.ts';
import { readLines } from './worker-lines.ts';
import { explainRefusal, lockDown } from './worker-lockdown.ts';
import { Requests } from './worker-requests.ts';

const FROM_SERVER = 3;
const TO_SERVER = 4;
const MESSAGE_CHARACTERS = 8000;
/** Charged for each printed line, so that a flood of empty lines is cut too. */
const LINE_OVERHEAD_BYTES = 16;
/** How long sockets get to close after a call before they count as left behind. */
const SETTLE_MS = 5;

const settings: WorkerSettings = JSON.parse(process.argv[2] ?? '');
const filename = join(settings.directory, 'function.js');
const { parse, stringify } = JSON;
const functions = new Map<number, (input: unknown) => unknown>();
const timers = new Set<NodeJS.Timeout>();
const requests = new Requests(write, settings.hookOutput);
let logBudget = 0;
let idleResources = 0;

/** Writes block, so that what was said survives a crash or an endless loop straight afterwards. */
function write(line: string): void {
  const bytes = Buffer.from(`${line}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(TO_SERVER, bytes, sent);
}

function send(message: WorkerMessage): void {
  write(stringify(message));
}

function log(line: string): void {
  if (logBudget <= 0) return;
  send({ type: 'log', line: line.slice(0, logBudget) });
  logBudget -= Buffer.byteLength(line) + LINE_OVERHEAD_BYTES;
  if (logBudget <= 0) send({ type: 'logs-cut' });
}

function captureOutput(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  log((typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString()).replace(/\n$/, ''));
  const callback = rest.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return true;
}

function describe(error: unknown): string {
  if (typeof error === 'string') return error.slice(0, MESSAGE_CHARACTERS);
  if (!(error instanceof Error)) return inspect(error).slice(0, MESSAGE_CHARACTERS);
  const name = error.name === 'Error' && error.message ? '' : `${error.name}: `;
  const cause = error.cause instanceof Error && error.cause.message ? ` (${error.cause.message})` : '';
  return (explainRefusal(error) ?? `${name}${error.message}${cause}`).slice(0, MESSAGE_CHARACTERS);
}

function cancelledWithCall<Start extends typeof setTimeout | typeof setInterval>(start: Start): Start {
  return new Proxy(start, {
    apply(target, self, args): NodeJS.Timeout {
      const timer: NodeJS.Timeout = Reflect.apply(target, self, args);
      timers.add(timer);
      return timer;
    },
  });
}

/** What a function sees besides the globals. */
const scope = {
  require: createRequire(filename),
  setTimeout: cancelledWithCall(setTimeout),
  setInterval: cancelledWithCall(setInterval),
  // esbuild, and so tsx, leaves calls to this helper in the text of a function.
  __name: (target: object, value: string): object =>
    Object.defineProperty(target, 'name', { value, configurable: true }),
};

function load({ functionId, body = '' }: CallMessage): (input: unknown) => unknown {
  const known = functions.get(functionId);
  if (known) return known;
  const loaded = compileFunction(body, Object.keys(scope), {
    filename,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  })(...Object.values(scope));
  if (typeof loaded !== 'function') {
    throw new Error(`The code must be one function, such as "async (input) => …", not a ${typeof loaded}.`);
  }
  functions.set(functionId, loaded);
  return loaded;
}

function failure(outcome: Outcome): string {
  return stringify(outcome);
}

/** Returns an `Outcome` as JSON text, so that a large result is serialised only once. */
async function run(call: CallMessage): Promise<string> {
  let value: unknown;
  try {
    const execute = load(call);
    value = await (call.isHook
      ? callHook(execute, call.input as HookInput, requests, settings.hookBag)
      : execute(call.input));
  } catch (error) {
    return failure({ type: 'threw', message: describe(error) });
  }
  try {
    const json = stringify(value) ?? 'null';
    const bytes = Buffer.byteLength(json);
    if (bytes > (call.isHook ? settings.hookOutput.bytes : settings.outputBytes))
      return failure({ type: 'too-large', bytes });
    return `{"type":"returned","value":${json}}`;
  } catch (error) {
    return failure({ type: 'not-json', message: describe(error) });
  }
}

/** Waits one turn first, so that promises which the call left behind have started their work. */
async function countResources(): Promise<number> {
  await nextTurn();
  for (const timer of timers) clearTimeout(timer);
  timers.clear();
  return process.getActiveResourcesInfo().length;
}

async function becomesIdle(): Promise<boolean> {
  if ((await countResources()) <= idleResources) return true;
  await sleep(SETTLE_MS);
  return (await countResources()) <= idleResources;
}

async function answer(call: CallMessage): Promise<void> {
  logBudget = settings.outputBytes;
  const outcome = await run(call);
  const reusable = await becomesIdle();
  logBudget = 0;
  write(`{"type":"done","reusable":${reusable},"outcome":${outcome}}`);
}

lockDown();
process.stdout.write = captureOutput;
process.stderr.write = captureOutput;
process.on('unhandledRejection', (reason) => log(`Unhandled rejection: ${describe(reason)}`));
process.on('uncaughtException', (error) => {
  try {
    send({ type: 'done', reusable: false, outcome: { type: 'threw', message: describe(error) } });
  } finally {
    process.exit(1);
  }
});

const server = new Socket({ fd: FROM_SERVER, readable: true, writable: false });
server.on('close', () => process.exit());
readLines(server, (line) => {
  const message: ServerMessage = parse(line);
  if (message.type === 'call') answer(message);
  else requests.receive(message);
});
countResources().then((count) => {
  idleResources = count;
  send({ type: 'ready', residentBytes: process.memoryUsage.rss() });
});
