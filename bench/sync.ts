// The wall time of a pull, against a bare start of Node in the same run.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, OUT } from './lib/paths.ts';
import { startPostgres } from './lib/postgres.ts';
import { median, printTable, type Target } from './lib/report.ts';
import { MANAGE_SECRET, startTandem } from './lib/tandem.ts';

const REPEATS = 9;
const FOLDER = join(OUT, 'sync');

/** A project is its index, one agent, and pairs of a sub-agent and its tool. Each component gets a file. */
const SIZES = { small: 20, medium: 50, large: 500 };

export async function measureSync(): Promise<Target[]> {
  await using postgres = await startPostgres();
  const server = await startTandem(await postgres.createDatabase('sync'));
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const config = { tenantId: 'default', agentsApi: { url: server.url, apiKey: MANAGE_SECRET } };
  writeFileSync(join(FOLDER, 'inkeep.config.ts'), `export default ${JSON.stringify(config)};`);

  async function timePull(size: number, revision: number, expected: string): Promise<number> {
    await store(server.url, size, revision);
    return time([CLI, 'pull', '--project', idOf(size)], expected);
  }
  for (const size of Object.values(SIZES)) await timePull(size, 0, `(${size} files)`);

  const times: Record<'bare' | 'idle' | keyof typeof SIZES, number[]> = {
    bare: [],
    idle: [],
    small: [],
    medium: [],
    large: [],
  };
  for (let revision = 1; revision <= REPEATS; revision++) {
    times.bare.push(time(['-e', '0'], ''));
    times.idle.push(await timePull(SIZES.small, revision - 1, 'Up to date'));
    for (const name of ['small', 'medium', 'large'] as const) {
      times[name].push(await timePull(SIZES[name], revision, '(1 file)'));
    }
  }
  await server.stop();

  const [bare, idle] = [median(times.bare), median(times.idle)];
  const [small, medium, large] = [median(times.small), median(times.medium), median(times.large)];
  printTable(
    ['`node -e 0`', 'Nothing to pull', 'One change, 20 files', '50 components', '500 components'],
    [[bare, idle, small, medium, large].map((ms) => `${ms.toFixed(0)} ms`)],
  );
  return [
    { name: 'Pull with nothing to do ÷ `node -e 0`', measured: idle / bare, atMost: 25 },
    { name: 'Pull of one change into 20 files ÷ `node -e 0`', measured: small / bare, atMost: 40 },
    { name: 'Pull into 500 components ÷ into 50', measured: large / medium, atMost: 10 },
  ];
}

/** Fails unless the command printed `expected`, so that a pull which did other work is never timed. */
function time(args: string[], expected: string): number {
  const startedAt = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: FOLDER, env: { HOME: OUT }, encoding: 'utf8' });
  const elapsed = performance.now() - startedAt;
  if (!output.includes(expected)) throw new Error(`Expected "${expected}" from the pull:\n${output}`);
  return elapsed;
}

function idOf(size: number): string {
  return `size-${size}`;
}

/** Revisions differ in the prompt of one sub-agent. */
async function store(url: string, size: number, revision: number): Promise<void> {
  const indices = Array.from({ length: (size - 2) / 2 }, (_, index) => index);
  const mapOf = <T extends { id: string }>(make: (index: number) => T): Record<string, T> =>
    Object.fromEntries(indices.map(make).map((component) => [component.id, component]));
  const team = {
    id: 'team',
    name: 'Team',
    defaultSubAgentId: 'member-0',
    subAgents: mapOf((index) => ({
      id: `member-${index}`,
      name: `Member ${index}`,
      prompt: `Revision ${index === 0 ? revision : 0}.`,
      canUse: [{ toolId: `tool-${index}` }],
    })),
    functionTools: mapOf((index) => ({
      id: `tool-${index}`,
      name: `tool-${index}`,
      description: 'Shouts.',
      functionId: `tool-${index}`,
    })),
  };
  const functions = mapOf((index) => ({
    id: `tool-${index}`,
    inputSchema: { type: 'object', properties: { key: { type: 'string' } }, required: ['key'] },
    executeCode: 'async ({ key }: { key: string }) => ({ value: key.toUpperCase() })',
  }));
  const response = await fetch(`${url}/manage/tenants/default/project-full/${idOf(size)}`, {
    method: 'PUT',
    headers: { authorization: `Bearer ${MANAGE_SECRET}`, 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'Bench', agents: { team }, functions }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`The server refused the project: ${text}`);
}
