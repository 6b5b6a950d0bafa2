import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ChatEndpoint } from '../lib/chat.ts';
import { BENCH, OUT } from '../lib/paths.ts';
import { type Started, startNode } from '../lib/processes.ts';
import { deploy, startTandem } from '../lib/tandem.ts';

export type Workload = 'plain' | 'tool';

export interface Setting {
  workload: Workload;
  modelUrl: string;
  databaseUrl: string;
  profile: boolean;
}

export async function startContender(name: string, setting: Setting): Promise<[Started, ChatEndpoint]> {
  if (name !== 'tandem') return startPeer(name, setting);
  const { workload, modelUrl, databaseUrl, profile } = setting;
  const server = await startTandem(databaseUrl, profile ? `tandem-${workload}` : undefined);
  return [server, await deploy(server, { id: workload, modelUrl, withTool: workload === 'tool' })];
}

async function startPeer(
  name: string,
  { workload, modelUrl, databaseUrl }: Setting,
): Promise<[Started, ChatEndpoint]> {
  const peers = join(BENCH, 'peers');
  install(join(peers, name));
  const server = await startNode(
    ['--import', join(peers, 'loopback-only.mjs'), join(peers, name, 'server.mjs')],
    {
      NODE_ENV: 'production',
      HOME: OUT,
      WORKLOAD: workload,
      MODEL_URL: modelUrl,
      DATABASE_URL: databaseUrl,
      LANGSMITH_TRACING: 'false',
      MASTRA_TELEMETRY_DISABLED: '1',
      MASTRA_OFFLINE: '1',
    },
  );
  return [
    server,
    {
      url: `${server.url}/chat`,
      body: (conversationId, message) => ({ conversationId, message }),
      textField: 'text',
    },
  ];
}

/** Peers are not part of the workspace, so that nobody installs them who does not measure. */
function install(folder: string): void {
  if (!existsSync(folder)) throw new Error(`There is no peer in ${folder}.`);
  if (existsSync(join(folder, 'node_modules'))) return;
  const flags = ['--no-package-lock', '--no-audit', '--no-fund', '--ignore-scripts', '--loglevel=error'];
  execFileSync('npm', ['install', ...flags], { cwd: folder, stdio: ['ignore', 2, 2] });
}
