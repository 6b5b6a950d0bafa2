import type { JsonObject, Models } from '@tandem/agents-core';
import type { LogEvent } from '@tandem/agents-core/runtime';
import {
  type FakeProvider,
  type FakeReply,
  type FakeRequest,
  type FakeScript,
  startFakeProvider,
  startMcpServer,
  type TestMcpServer,
  type TestMcpTool,
  type WireName,
} from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { onTestFinished } from 'vitest';
import {
  deployAgent,
  startTestServer,
  type TestAgent,
  type TestAgentOptions,
  type TestServer,
} from '../../../testing/index.ts';

export const WIRES = ['openai-chat', 'openai-responses', 'anthropic', 'google'] as const;

/** In tokens of four characters, as the fake provider counts them. */
export const WINDOW = 4000;
export const SUMMARY = JSON.stringify({ high_level: 'The gist.', decisions: ['Go on.'] });

interface Options extends Omit<TestAgentOptions, 'model'> {
  model: FakeScript;
  wire?: WireName;
  summarizer?: FakeScript;
  summarizerWindow?: number;
  /** By default the server is told the window that the provider enforces. */
  providerOptions?: JsonObject;
  models?: Models;
  /** The tools of an MCP server. */
  tools?: Record<string, TestMcpTool['run']>;
}

export interface SmallAgent extends TestAgent {
  summarizer: FakeProvider;
  mcp: TestMcpServer;
  /** The whole log, its length as JSON, and the artifacts without their content. */
  stored(): Promise<{ events: LogEvent[]; logSize: number; artifacts: JsonObject[] }>;
}

/** An agent whose model enforces a small window, with a summarizer of its own. */
export async function deploySmall(shared: TestServer, options: Options): Promise<SmallAgent> {
  const { wire, providerOptions = { contextWindowSize: WINDOW }, tools = {} } = options;
  const provider = await startFakeProvider(options.model, { wire, contextWindow: WINDOW });
  const summarizer = await startFakeProvider(options.summarizer ?? (() => SUMMARY), {
    contextWindow: options.summarizerWindow,
  });
  const mcp = await startMcpServer({
    tools: Object.fromEntries(Object.entries(tools).map(([name, run]) => [name, { run }])),
  });
  const needsOwnServer = Object.keys(provider.env).length > 0;
  const server = needsOwnServer
    ? await startTestServer({ ...provider.env, DATABASE_URL: shared.databaseUrl })
    : shared;
  onTestFinished(async () => {
    if (needsOwnServer) await server.close();
    await Promise.all([provider.close(), summarizer.close(), mcp.close()]);
  });

  const base = {
    ...provider.settings,
    providerOptions: { ...provider.settings.providerOptions, ...providerOptions },
  };
  const agent = await deployAgent(server, {
    ...options,
    model: provider,
    mcp: options.tools && { library: mcp.url },
    project: { models: { base, summarizer: summarizer.settings, ...options.models }, ...options.project },
  });

  async function stored(): ReturnType<SmallAgent['stored']> {
    const sql = postgres(server.databaseUrl, { max: 1 });
    const id = agent.conversationId;
    const rows = await sql`select data from runtime.events where conversation_id = ${id} order by seq`;
    const artifacts =
      await sql`select id, size, metadata from runtime.artifacts where conversation_id = ${id}`;
    await sql.end();
    const events = rows.map(({ data }) => data);
    return { events, logSize: JSON.stringify(events).length, artifacts: [...artifacts] };
  }
  return { ...agent, summarizer, mcp, stored };
}

export function filler(label: string, tokens: number): string {
  return `${label} `.padEnd(tokens * 4, 'lorem ipsum ');
}

export function promptText(request: FakeRequest | undefined): string {
  return request?.messages.map(({ text }) => text).join('\n') ?? '';
}

export function refusals({ requests }: FakeProvider): string[] {
  return requests.flatMap(({ refusal }) => refusal ?? []);
}

export async function compressions(agent: SmallAgent): Promise<LogEvent[]> {
  return (await agent.stored()).events.filter(({ type }) => type === 'compression');
}

export function overflowReply(more: FakeReply = {}, inStream = false): FakeReply {
  const error = { message: 'The input is too long.', code: 'context_length_exceeded' };
  return { ...more, error: { status: 400, body: { error }, inStream } };
}
