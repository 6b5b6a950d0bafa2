// The cost of a turn, against the peers: interleaved rounds, with a fresh server each time.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ModelStats } from '../lib/fake-model.ts';
import { BENCH } from '../lib/paths.ts';
import { startPostgres } from '../lib/postgres.ts';
import { cpuMs, memoryMb, startNode } from '../lib/processes.ts';
import { type BenchOptions, median, printTable, type Target } from '../lib/report.ts';
import { type Setting, startContender, type Workload } from './contenders.ts';
import { load } from './load.ts';

const CONCURRENCY = 16;
const WORKLOADS: Workload[] = ['plain', 'tool'];

/** The mean of 1 to 5: what the model sees in five-turn conversations if it is sent every earlier turn. */
const USER_MESSAGES_WITH_HISTORY = 3;

interface Figures {
  /** The server with its sandbox processes. */
  serverMs: number;
  postgresMs: number;
  totalMs: number;
  turnsPerSecond: number;
  firstTextMs: number;
  idleMb: number;
  peakMb: number;
}

type Row = Figures & { name: string; workload: Workload; round: number };

export async function measureTurns({
  rounds,
  conversations,
  peers,
  profile,
}: BenchOptions): Promise<Target[]> {
  await using postgres = await startPostgres();
  const model = await startNode([join(BENCH, 'lib/fake-model.ts')], {});
  const names = ['tandem', ...peers];
  const rows: Row[] = [];

  for (let round = 0; round < rounds; round++) {
    for (const workload of WORKLOADS) {
      for (const name of [...names.slice(round % names.length), ...names.slice(0, round % names.length)]) {
        const databaseUrl = await postgres.createDatabase(`${name}-${workload}-${round}`);
        const setting = { workload, databaseUrl, modelUrl: `${model.url}/v1`, profile };
        const figures = await measure(name, setting, conversations, postgres.pid);
        rows.push({ name, workload, round, ...figures });
        console.error(
          `Round ${round + 1}, ${workload}, ${name}: ${figures.totalMs.toFixed(1)} CPU-ms a turn`,
        );
      }
    }
  }
  await model.stop();
  print(rows, names);
  return targets(rows, peers);
}

async function measure(
  name: string,
  setting: Setting,
  conversations: number,
  postgresPid: number,
): Promise<Figures> {
  const [server, endpoint] = await startContender(name, setting);
  try {
    await load(endpoint, 1, 1);
    const idleMb = memoryMb(server.pid, 'VmRSS');
    await load(endpoint, conversations, CONCURRENCY);

    const before = {
      stats: await modelStats(setting),
      server: cpuMs(server.pid),
      postgres: cpuMs(postgresPid),
    };
    const startedAt = performance.now();
    const firstTexts = await load(endpoint, conversations, CONCURRENCY);
    const seconds = (performance.now() - startedAt) / 1000;
    // Work done after the last byte, such as saving messages, counts too.
    await sleep(200);

    const turns = firstTexts.length;
    const serverMs = (cpuMs(server.pid) - before.server) / turns;
    const postgresMs = (cpuMs(postgresPid) - before.postgres) / turns;
    const stats = await modelStats(setting);
    checkWork(name, setting.workload, (key) => (stats[key] - before.stats[key]) / turns);
    return {
      serverMs,
      postgresMs,
      totalMs: serverMs + postgresMs,
      turnsPerSecond: turns / seconds,
      firstTextMs: median(firstTexts),
      idleMb,
      peakMb: memoryMb(server.pid, 'VmHWM'),
    };
  } finally {
    await server.stop();
  }
}

async function modelStats({ modelUrl }: Setting): Promise<ModelStats> {
  return (await fetch(new URL('/stats', modelUrl))).json() as Promise<ModelStats>;
}

/** A contender that skipped a model call, a tool or its history would look faster than it is. */
function checkWork(name: string, workload: Workload, perTurn: (key: keyof ModelStats) => number): void {
  const toolCalls = workload === 'tool' ? 1 : 0;
  assert.equal(perTurn('calls'), 1 + toolCalls, 'model calls a turn');
  assert.equal(perTurn('toolResults'), toolCalls, 'tool results a turn');
  assert.equal(perTurn('userMessages'), name === 'ai-sdk' ? 1 : USER_MESSAGES_WITH_HISTORY, 'history');
}

function select(rows: Row[], name: string, workload: Workload): Row[] {
  return rows.filter((row) => row.name === name && row.workload === workload);
}

function print(rows: Row[], names: string[]): void {
  const columns: [title: string, key: keyof Figures, digits: number][] = [
    ['CPU-ms a turn', 'totalMs', 1],
    ['of which Postgres', 'postgresMs', 1],
    ['Turns a second', 'turnsPerSecond', 0],
    ['First text, ms', 'firstTextMs', 0],
    ['Idle MB', 'idleMb', 0],
    ['Peak MB', 'peakMb', 0],
  ];
  const line = (name: string, workload: Workload): string[] => [
    workload,
    name,
    ...columns.map(([, key, digits]) =>
      median(select(rows, name, workload).map((row) => row[key])).toFixed(digits),
    ),
  ];
  printTable(
    ['Workload', 'Server', ...columns.map(([title]) => title)],
    WORKLOADS.flatMap((workload) => names.map((name) => line(name, workload))),
  );
}

function targets(rows: Row[], peers: string[]): Target[] {
  const againstLangGraph = (workload: Workload): Target => {
    const theirs = select(rows, 'langgraph', workload);
    const ratios = select(rows, 'tandem', workload).map(
      (row) => row.totalMs / (theirs[row.round]?.totalMs ?? Number.NaN),
    );
    return { name: `CPU of a ${workload} turn ÷ LangGraph's`, measured: median(ratios), atMost: 0.5 };
  };
  const idle = rows.filter(({ name }) => name === 'tandem').map(({ idleMb }) => idleMb);
  return [
    ...(peers.includes('langgraph') ? WORKLOADS.map(againstLangGraph) : []),
    { name: 'Idle server, MB', measured: median(idle), atMost: 200 },
  ];
}
