// Mastra with the last 20 messages kept in Postgres. No observability is configured; the harness turns telemetry off.
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { Agent } from '@mastra/core/agent';
import { Mastra } from '@mastra/core/mastra';
import { createTool } from '@mastra/core/tools';
import { Memory } from '@mastra/memory';
import { PostgresStore } from '@mastra/pg';
import { z } from 'zod';
import { DATABASE_URL, INSTRUCTIONS, lookup, MODEL_URL, serveChat, WITH_TOOL } from '../serve.mjs';

const assistant = new Agent({
  id: 'assistant',
  name: 'assistant',
  instructions: INSTRUCTIONS,
  model: createOpenAICompatible({ name: 'fake', baseURL: MODEL_URL, includeUsage: true })('fake'),
  tools: WITH_TOOL
    ? {
        lookup: createTool({
          id: 'lookup',
          description: 'Look up a key',
          inputSchema: z.object({ key: z.string() }),
          execute: lookup,
        }),
      }
    : {},
  memory: new Memory({ options: { lastMessages: 20, semanticRecall: false, generateTitle: false } }),
});
const storage = new PostgresStore({ id: 'pg', connectionString: DATABASE_URL });
const agent = new Mastra({ agents: { assistant }, storage }).getAgent('assistant');

serveChat(async function* ({ conversationId, message }) {
  const result = await agent.stream(message, {
    memory: { thread: conversationId, resource: conversationId },
  });
  yield* result.textStream;
});
