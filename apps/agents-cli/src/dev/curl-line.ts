import { z } from 'zod';
import type { Connection } from '../config/connection.ts';
import { ApiError, callApi, fetchJson, managePath } from '../server/api-client.ts';
import { readState, writeState } from '../state-folder.ts';
import { shellQuote } from '../terminal/shell-quote.ts';

const KEYS_FILE = 'dev-keys.json';

/** By `tenant/project/agent`. */
const savedKeysSchema = z.record(z.string(), z.object({ id: z.string(), key: z.string() }));
const createdKeySchema = z.object({
  data: z.object({ apiKey: z.object({ id: z.string() }), key: z.string() }),
});

interface DevAgent {
  directory: string;
  projectId: string;
  agentId: string;
  /** Further request headers, as `name: value`. */
  headers: string[];
}

/** A command that talks to one agent. It stays the same across restarts, and so continues one conversation. */
export async function curlLine(connection: Connection, agent: DevAgent, message: string): Promise<string> {
  const body = { conversationId: `dev-${agent.agentId}`, messages: [{ role: 'user', content: message }] };
  const words = [
    ...['curl', '-N', `${connection.apiUrl}/run/api/chat`],
    ...['-H', `Authorization: Bearer ${await keyFor(connection, agent)}`],
    ...['-H', 'Content-Type: application/json'],
    ...agent.headers.flatMap((header) => ['-H', header]),
    ...['-d', JSON.stringify(body)],
  ];
  return words.map(shellQuote).join(' ');
}

/** The server shows a key only once, so it is kept in the project's folder for as long as the server knows it. */
async function keyFor(connection: Connection, { directory, projectId, agentId }: DevAgent): Promise<string> {
  const path = managePath(connection, 'projects', projectId, 'api-keys');
  const name = [connection.tenantId, projectId, agentId].join('/');
  const keys = readState(directory, KEYS_FILE, savedKeysSchema) ?? {};
  const saved = keys[name];
  if (saved && (await exists(connection, `${path}/${encodeURIComponent(saved.id)}`))) return saved.key;

  const body = { agentId, name: 'inkeep dev' };
  const { data } = await fetchJson(connection, path, createdKeySchema, { method: 'POST', body });
  writeState(directory, KEYS_FILE, { ...keys, [name]: { id: data.apiKey.id, key: data.key } });
  return data.key;
}

async function exists(connection: Connection, path: string): Promise<boolean> {
  try {
    await (await callApi(connection, path)).arrayBuffer();
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return false;
    throw error;
  }
}
