// The wall time of commands, against a bare start of Node in the same run.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, OUT } from './lib/paths.ts';
import { startPostgres } from './lib/postgres.ts';
import { median, printTable, type Target } from './lib/report.ts';
import { MANAGE_SECRET, startTandem } from './lib/tandem.ts';

const REPEATS = 15;
const FOLDER = join(OUT, 'project');

/** With the index and the agent, nine pairs of a sub-agent and its tool make twenty files. */
const PAIRS = Array.from({ length: 9 }, (_, index) => index);

export async function measureCli(): Promise<Target[]> {
  await using postgres = await startPostgres();
  const server = await startTandem(await postgres.createDatabase('cli'));
  rmSync(FOLDER, { recursive: true, force: true });

  const times = { bare: [] as number[], version: [] as number[], push: [] as number[] };
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    writeProject(server.url, `Revision ${repeat}.`);
    times.bare.push(time('-e', '0'));
    times.version.push(time(CLI, '--version'));
    times.push.push(time(CLI, 'push'));
  }
  await server.stop();

  const [bare, version, push] = [median(times.bare), median(times.version), median(times.push)];
  printTable(
    ['`node -e 0`', '`inkeep --version`', '`inkeep push`'],
    [[bare, version, push].map((ms) => `${ms.toFixed(0)} ms`)],
  );
  return [
    { name: '`inkeep --version` ÷ `node -e 0`', measured: version / bare, atMost: 2 },
    { name: 'Push of 20 changed files ÷ `node -e 0`', measured: push / bare, atMost: 25 },
  ];
}

function time(...args: string[]): number {
  const startedAt = performance.now();
  execFileSync(process.execPath, args, { cwd: FOLDER, env: { HOME: OUT } });
  return performance.now() - startedAt;
}

function writeProject(url: string, revision: string): void {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
    writeFileSync(join(FOLDER, path), text);
  };
  const config = { tenantId: 'default', agentsApi: { url, apiKey: MANAGE_SECRET } };
  write('inkeep.config.ts', `export default ${JSON.stringify(config)};`);
  write(
    'index.ts',
    `import { project } from '@inkeep/agents-sdk';
    import { team } from './agents/team';
    export const bench = project({ id: 'bench', name: 'Bench', description: '${revision}', agents: () => [team] });`,
  );
  write(
    'agents/team.ts',
    `import { agent } from '@inkeep/agents-sdk';
    ${PAIRS.map((index) => `import { member${index} } from './member-${index}';`).join('\n')}
    export const team = agent({
      id: 'team',
      description: '${revision}',
      defaultSubAgent: member0,
      subAgents: () => [${PAIRS.map((index) => `member${index}`).join(', ')}],
    });`,
  );
  for (const index of PAIRS) {
    write(
      `agents/member-${index}.ts`,
      `import { subAgent } from '@inkeep/agents-sdk';
      import { tool } from '../tools/tool-${index}';
      export const member${index} = subAgent({ id: 'member-${index}', name: 'Member', prompt: '${revision}', canUse: () => [tool] });`,
    );
    write(
      `tools/tool-${index}.ts`,
      `import { functionTool } from '@inkeep/agents-sdk';
      import { z } from 'zod';
      export const tool = functionTool({
        name: 'tool-${index}',
        description: '${revision}',
        inputSchema: z.object({ key: z.string() }),
        execute: async ({ key }: { key: string }) => ({ value: key.toUpperCase() }),
      });`,
    );
  }
}
