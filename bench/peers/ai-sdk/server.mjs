// The floor: bare AI SDK streamText. No persistence, so no history. Telemetry is off unless registered.
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { isStepCount, streamText, tool } from 'ai';
import { z } from 'zod';
import { INSTRUCTIONS, lookup, MODEL_URL, serveChat, WITH_TOOL } from '../serve.mjs';

const model = createOpenAICompatible({ name: 'fake', baseURL: MODEL_URL, includeUsage: true })('fake');
const tools = WITH_TOOL
  ? {
      lookup: tool({
        description: 'Look up a key',
        inputSchema: z.object({ key: z.string() }),
        execute: lookup,
      }),
    }
  : undefined;

serveChat(
  ({ message }) =>
    streamText({ model, instructions: INSTRUCTIONS, prompt: message, tools, stopWhen: isStepCount(5) })
      .textStream,
);
