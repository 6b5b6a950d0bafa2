// What a warm pass-through hook adds to a tool call, from turns with and without it that take turns.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  type FakeReply,
  type FakeRequest,
  startFakeProvider,
} from '../packages/agents-runtime/src/testing/index.ts';
import { ANSWER } from './lib/answer.ts';
import { type ChatEndpoint, turn } from './lib/chat.ts';
import { startPostgres } from './lib/postgres.ts';
import { type BenchOptions, median, printTable, type Target } from './lib/report.ts';
import { deploy, startTandem } from './lib/tandem.ts';

const CALLS_PER_TURN = 20;
const TURNS_PER_ROUND = 30;
const PROCESS_STARTS = 15;

/** It blocks only the last call of a turn, which is not timed and shows that the hook is running. */
const executeCode =
  "async ({ args }) => args.key === 'last' ? { action: 'block', result: 'blocked' } : { action: 'proceed' }";
const hooked = {
  hookDefinitions: { pass: { id: 'pass', name: 'Pass', executeCode } },
  hooks: {
    pass: { id: 'pass', name: 'Pass', hookDefinitionId: 'pass', scope: 'project', hookPoint: 'before-args' },
  },
};

export async function measureHooks({ rounds, profile }: BenchOptions): Promise<Target[]> {
  await using postgres = await startPostgres();
  let askedAt: number[] = [];
  let results: string[] = [];

  function reply({ messages }: FakeRequest): FakeReply {
    askedAt.push(performance.now());
    results = messages.filter(({ role }) => role === 'tool').map(({ text }) => text);
    if (results.length > CALLS_PER_TURN) return { text: ANSWER };
    const key = results.length === CALLS_PER_TURN ? 'last' : `k${results.length}`;
    return { toolCalls: [{ name: 'lookup', input: { key } }] };
  }

  /** A step lasts from one request to the model until the next, and holds one tool call. */
  async function medianStepMs(endpoint: ChatEndpoint, lastResult: RegExp): Promise<number> {
    askedAt = [];
    await turn(endpoint, randomUUID(), 'Go');
    assert.match(results.pop() ?? '', lastResult);
    assert.equal(results.filter((text) => text.includes('value-of-k')).length, CALLS_PER_TURN);
    model.requests.length = 0;
    return median(askedAt.slice(1, -1).map((time, index) => time - (askedAt[index] ?? Number.NaN)));
  }

  const model = await startFakeProvider(reply);
  const server = await startTandem(await postgres.createDatabase('hooks'), profile ? 'hooks' : undefined);
  try {
    const agent = { modelUrl: model.url, withTool: true };
    const project = { models: { base: model.settings } };
    const plain = await deploy(server, { ...agent, id: 'plain', project });
    const withHook = await deploy(server, { ...agent, id: 'hooked', project: { ...project, ...hooked } });

    const pairs: Pair[] = [];
    for (let index = 0; index < (1 + rounds) * TURNS_PER_ROUND; index++) {
      const first = index % 2 === 0 ? await medianStepMs(withHook, /blocked/) : undefined;
      const plainMs = await medianStepMs(plain, /value-of-last/);
      pairs.push({ plainMs, hookedMs: first ?? (await medianStepMs(withHook, /blocked/)) });
    }
    return report(pairs.slice(TURNS_PER_ROUND));
  } finally {
    await Promise.all([server.stop(), model.close()]);
  }
}

interface Pair {
  plainMs: number;
  hookedMs: number;
}

function processStartMs(): number {
  const startedAt = performance.now();
  spawnSync(process.execPath, ['-e', '0']);
  return performance.now() - startedAt;
}

function report(pairs: Pair[]): Target[] {
  const addedMs = median(pairs.map(({ plainMs, hookedMs }) => hookedMs - plainMs));
  const startMs = median(Array.from({ length: PROCESS_STARTS }, processStartMs));
  const stepMs = (key: keyof Pair): number => median(pairs.map((pair) => pair[key]));
  printTable(
    ['Step without a hook, ms', 'With one, ms', 'Added, ms', '`node -e 0`, ms', 'Added ÷ `node -e 0`'],
    [[stepMs('plainMs'), stepMs('hookedMs'), addedMs, startMs, addedMs / startMs].map((n) => n.toFixed(2))],
  );
  return [{ name: 'A warm pass-through hook adds, ms', measured: addedMs, atMost: 1 }];
}
