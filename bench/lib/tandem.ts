import { join } from 'node:path';
import type { ChatEndpoint } from './chat.ts';
import { CLI, OUT } from './paths.ts';
import { type Started, startNode } from './processes.ts';

export const MANAGE_SECRET = 'bench-manage-secret-0123456789abcdef';

/** The built server, as `inkeep serve` runs it. */
export function startTandem(databaseUrl: string, profileName?: string): Promise<Started> {
  const profile = profileName
    ? ['--cpu-prof', `--cpu-prof-dir=${OUT}`, `--cpu-prof-name=${profileName}.cpuprofile`]
    : [];
  return startNode([...profile, CLI, 'serve'], {
    NODE_ENV: 'production',
    HOME: OUT,
    PORT: '0',
    DATABASE_URL: databaseUrl,
    INKEEP_DATA_DIR: join(OUT, 'data'),
    INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: MANAGE_SECRET,
    LOG_LEVEL: 'warn',
  });
}

export interface BenchAgent {
  id: string;
  modelUrl: string;
  withTool: boolean;
  providerOptions?: object;
  /** More fields for the project. */
  project?: object;
}

const lookup = {
  id: 'lookup',
  inputSchema: { type: 'object', properties: { key: { type: 'string' } }, required: ['key'] },
  executeCode: "async ({ key }) => ({ value: 'value-of-' + key })",
};

/** Pushes the agent that the peers have too, and returns its real chat route with a real API key. */
export async function deploy(
  server: Started,
  { id, modelUrl, withTool, ...more }: BenchAgent,
): Promise<ChatEndpoint> {
  const main = {
    id: 'main',
    name: 'Main',
    prompt: 'You are a helpful assistant.',
    canUse: withTool ? [{ toolId: 'lookup' }] : [],
  };
  const functionTools = {
    lookup: { id: 'lookup', name: 'lookup', description: 'Look up a key', functionId: 'lookup' },
  };
  await manage(server, 'PUT', `project-full/${id}`, {
    id,
    name: id,
    models: {
      base: { model: 'custom/fake', providerOptions: { baseURL: modelUrl, ...more.providerOptions } },
    },
    functions: { lookup },
    agents: {
      assistant: {
        id: 'assistant',
        name: 'Assistant',
        defaultSubAgentId: 'main',
        subAgents: { main },
        functionTools,
      },
    },
    ...more.project,
  });
  const created = await manage(server, 'POST', `projects/${id}/api-keys`, {
    agentId: 'assistant',
    name: 'Bench',
  });
  const { data } = (await created.json()) as { data: { key: string } };
  return {
    url: `${server.url}/run/api/chat`,
    headers: { authorization: `Bearer ${data.key}` },
    body: (conversationId, content) => ({ conversationId, messages: [{ role: 'user', content }] }),
    textField: 'delta',
  };
}

export async function manage(
  server: Started,
  method: string,
  path: string,
  body?: object,
): Promise<Response> {
  const response = await fetch(`${server.url}/manage/tenants/default/${path}`, {
    method,
    headers: { authorization: `Bearer ${MANAGE_SECRET}` },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
  return response;
}
