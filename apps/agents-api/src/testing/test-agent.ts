import { randomUUID } from 'node:crypto';
import type {
  AgentDefinition,
  FunctionDefinition,
  ProjectDefinition,
  SubAgentDefinition,
} from '@tandem/agents-core';
import { type FakeProvider, type FakeScript, startFakeProvider } from '@tandem/agents-runtime/testing';
import { onTestFinished } from 'vitest';
import { type ChatReply, readReply } from './chat-reply.ts';
import type { TestServer } from './test-server.ts';

export interface TestAgentOptions {
  /** A script for a new fake provider, or one that is running. */
  model: FakeScript | FakeProvider;
  /** The first is the default. Each one's prompt is its id unless given. */
  subAgents?: Record<string, Partial<SubAgentDefinition>>;
  /** Function tools by name. A sub-agent without `canUse` has these and every MCP server. */
  functions?: Record<string, string | Omit<FunctionDefinition, 'id'>>;
  /** URLs of MCP servers, by id. */
  mcp?: Record<string, string>;
  agent?: Partial<AgentDefinition>;
  project?: Partial<ProjectDefinition>;
}

export interface SendOptions {
  body?: object;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Another replica to send to. */
  server?: { url: string };
}

export interface TestAgent {
  projectId: string;
  definition: ProjectDefinition;
  key: string;
  provider: FakeProvider;
  /** The conversation that `send` and `say` use. */
  conversationId: string;
  /** Resolves when the response's headers arrive. */
  send(text: string, options?: SendOptions): Promise<Response>;
  say(text: string, options?: SendOptions): Promise<ChatReply>;
}

export const TEST_AGENT_ID = 'assistant';

/** Pushes a one-agent project of its own to `server`. Call it inside a test, which then cleans up after it. */
export async function deployAgent(server: TestServer, options: TestAgentOptions): Promise<TestAgent> {
  const provider = 'url' in options.model ? options.model : await startFakeProvider(options.model);
  if (provider !== options.model) onTestFinished(() => provider.close());

  const definition = definitionOf(options, provider);
  await server.pushProject(definition);
  const key = await server.createApiKey({ projectId: definition.id, agentId: TEST_AGENT_ID });
  const conversationId = randomUUID();

  const send: TestAgent['send'] = (text, { body, headers, signal, server: target = server } = {}) =>
    fetch(`${target.url}/run/api/chat`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'x-emit-operations': 'true', ...headers },
      body: JSON.stringify({ conversationId, messages: [{ role: 'user', content: text }], ...body }),
      signal,
    });
  const say: TestAgent['say'] = async (...request) => readReply(await send(...request));
  return { projectId: definition.id, definition, key, provider, conversationId, send, say };
}

function definitionOf(options: TestAgentOptions, provider: FakeProvider): ProjectDefinition {
  const { subAgents = { main: {} }, functions = {}, mcp = {} } = options;
  const tools = {
    ...mapValues(mcp, (id, url) => ({
      id,
      name: id,
      config: { type: 'mcp' as const, mcp: { server: { url } } },
    })),
    ...options.project?.tools,
  };
  const canUse = Object.keys({ ...functions, ...tools }).map((toolId) => ({ toolId }));
  const agent: AgentDefinition = {
    id: TEST_AGENT_ID,
    name: 'Assistant',
    defaultSubAgentId: Object.keys(subAgents)[0],
    subAgents: mapValues(subAgents, (id, rest) => ({ id, name: id, prompt: id, canUse, ...rest })),
    functionTools: mapValues(functions, (id) => ({ id, name: id, functionId: id })),
    ...options.agent,
  };
  return {
    id: `test-${randomUUID()}`,
    name: 'Test',
    models: { base: provider.settings },
    functions: mapValues(functions, (id, code) => ({
      id,
      ...(typeof code === 'string' ? { executeCode: code } : code),
    })),
    ...options.project,
    tools,
    agents: { [TEST_AGENT_ID]: agent, ...options.project?.agents },
  };
}

function mapValues<From, To>(
  map: Record<string, From>,
  change: (id: string, value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(map).map(([id, value]) => [id, change(id, value)]));
}
