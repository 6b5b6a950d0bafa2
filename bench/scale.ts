// Many streams at once, many turns in a row, a larger database, and what a turn asks of Postgres.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import postgres from 'postgres';
import { type ChatEndpoint, turn } from './lib/chat.ts';
import { BENCH } from './lib/paths.ts';
import { type BenchPostgres, startPostgres } from './lib/postgres.ts';
import { cpuMs, memoryMb, startNode } from './lib/processes.ts';
import { type BenchOptions, median, percentile, printTable, type Target } from './lib/report.ts';
import { deploy, startTandem } from './lib/tandem.ts';
import { load } from './turns/load.ts';

const STREAMS = 1000;
const USERS = 16;
/** Of five turns each. */
const CONVERSATIONS = 10_000;
const BATCHES = 50;
const CONVERSATIONS_FOR_WRITES = 400;

interface Server extends AsyncDisposable {
  pid: number;
  endpoint: ChatEndpoint;
}

interface Rig {
  cluster: BenchPostgres;
  modelUrl: string;
  options: BenchOptions;
}

export async function measureScale(options: BenchOptions): Promise<Target[]> {
  await using cluster = await startPostgres();
  const model = await startNode([join(BENCH, 'lib/fake-model.ts')], {});
  try {
    const rig = { cluster, modelUrl: model.url, options };
    const largeUrl = await cluster.createDatabase('large');
    const targets = [await measureStreams(rig), ...(await measureGrowth(rig, largeUrl))];
    printTable(
      [
        'Turn',
        'Transactions',
        'Commits that write',
        'Rows inserted',
        'Rows updated',
        'WAL, KB',
        'Stored, KB',
        'Postgres CPU-ms',
      ],
      [await measureWrites(rig, largeUrl, false), await measureWrites(rig, largeUrl, true)],
    );
    return targets;
  } finally {
    await model.stop();
  }
}

async function serve(
  databaseUrl: string,
  modelUrl: string,
  withTool = false,
  profile?: string,
): Promise<Server> {
  const server = await startTandem(databaseUrl, profile);
  const endpoint = await deploy(server, { id: 'scale', modelUrl, withTool });
  return { pid: server.pid, endpoint, [Symbol.asyncDispose]: server.stop };
}

async function measureStreams({ cluster, modelUrl, options }: Rig): Promise<Target> {
  const databaseUrl = await cluster.createDatabase('streams');
  const profile = options.profile ? 'streams' : undefined;
  await using server = await serve(databaseUrl, `${modelUrl}/paced/${STREAMS}`, false, profile);

  const [startedAt, cpuBefore] = [performance.now(), cpuMs(server.pid)];
  const firstTextMs = await Promise.all(
    Array.from({ length: STREAMS }, () => turn(server.endpoint, randomUUID(), 'Question')),
  );
  const seconds = (performance.now() - startedAt) / 1000;
  const peakMb = memoryMb(server.pid, 'VmHWM');
  const figures = [
    STREAMS,
    peakMb,
    (cpuMs(server.pid) - cpuBefore) / STREAMS,
    percentile(firstTextMs, 0.99),
    seconds,
  ];
  printTable(
    ['Streams at once', 'Peak MB', 'CPU-ms a stream', 'First text, p99, ms', 'All done, s'],
    [figures.map((figure) => figure.toFixed(0))],
  );
  return { name: 'Peak with 1,000 paced streams, MB', measured: peakMb, atMost: 600 };
}

async function measureGrowth(rig: Rig, largeUrl: string): Promise<Target[]> {
  await using large = await serve(largeUrl, rig.modelUrl);
  const memory = await measureMemory(large);
  await using small = await serve(await rig.cluster.createDatabase('small'), rig.modelUrl);
  return [memory, await compareCpu(rig, small, large)];
}

/** Resident memory rises and falls with garbage collection, so each fifth of the run is given by its median. */
async function measureMemory({ pid, endpoint }: Server): Promise<Target> {
  const samples: number[] = [];
  let turns = 0;
  while (samples.length < BATCHES) {
    turns += (await load(endpoint, CONVERSATIONS / BATCHES, USERS)).length;
    samples.push(memoryMb(pid, 'VmRSS'));
  }
  const fifths = [0, 1, 2, 3, 4].map((fifth) =>
    median(samples.slice((fifth * BATCHES) / 5, ((fifth + 1) * BATCHES) / 5)),
  );
  printTable(
    ['Up to turn', ...fifths.map((_, fifth) => ((turns * (fifth + 1)) / 5).toLocaleString('en'))],
    [['Resident MB', ...fifths.map((mb) => mb.toFixed(0))]],
  );
  // The first fifth includes the warming up.
  const [, second = 0, , , last = 0] = fifths;
  return { name: 'Memory at 50,000 turns ÷ at 20,000', measured: last / second, atMost: 1.1 };
}

/** The two servers take turns, so that a change in the machine's other work falls on both. */
async function compareCpu({ cluster, options }: Rig, small: Server, large: Server): Promise<Target> {
  const { rounds, conversations } = options;
  // So that it holds a tenth as many half way through the rounds.
  await load(small.endpoint, CONVERSATIONS / 10 - (rounds * conversations) / 2, USERS);

  async function cpuPerTurn({ pid, endpoint }: Server): Promise<number> {
    const used = (): number => cpuMs(pid) + cpuMs(cluster.pid);
    const before = used();
    const { length } = await load(endpoint, conversations, USERS);
    return (used() - before) / length;
  }
  const ofSmall: number[] = [];
  const ofLarge: number[] = [];
  for (let round = 0; round < rounds; round++) {
    ofSmall.push(await cpuPerTurn(small));
    ofLarge.push(await cpuPerTurn(large));
  }
  printTable(
    [
      'Conversations stored',
      ...[CONVERSATIONS / 10, CONVERSATIONS].map((count) => count.toLocaleString('en')),
    ],
    [['CPU-ms a turn', median(ofSmall).toFixed(1), median(ofLarge).toFixed(1)]],
  );
  const measured = median(ofLarge) / median(ofSmall);
  return { name: 'CPU of a turn with ten times the conversations ÷ without', measured, atMost: 1.2 };
}

/** It follows a checkpoint, after which the first change to each page logs all of it: the dearest time for WAL. */
async function measureWrites(
  { cluster, modelUrl }: Rig,
  databaseUrl: string,
  withTool: boolean,
): Promise<string[]> {
  const sql = postgres(databaseUrl, { max: 1 });
  async function readCounters(): Promise<number[]> {
    const [counters = []] = await sql`
      select xact_commit, pg_snapshot_xmax(pg_current_snapshot())::text, tup_inserted, tup_updated,
        (pg_current_wal_lsn() - '0/0') / 1024, pg_database_size(datname) / 1024
      from pg_stat_database where datname = current_database()`.values();
    return [...counters.map(Number), cpuMs(cluster.pid)];
  }
  /** A connection reports its last counts as it closes, so the server is stopped before they are read. */
  async function work(): Promise<number> {
    await using server = await serve(databaseUrl, modelUrl, withTool);
    return (await load(server.endpoint, CONVERSATIONS_FOR_WRITES, USERS)).length;
  }

  try {
    await sql`checkpoint`;
    const before = await readCounters();
    const turns = await work();
    const perTurn = (await readCounters()).map((count, index) => (count - (before[index] ?? 0)) / turns);
    return [withTool ? 'tool' : 'plain', ...perTurn.map((count) => count.toFixed(1))];
  } finally {
    await sql.end();
  }
}
