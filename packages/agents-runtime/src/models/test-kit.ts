import { type Environment, readLimits } from '@tandem/agents-core';
import type { Message, ToolOutput } from '@tandem/agents-core/runtime';
import { onTestFinished } from 'vitest';
import { startFakeProvider } from '../testing/fake-provider/start-fake-provider.ts';
import type { FakeProvider, WireName } from '../testing/fake-provider/types.ts';
import { createModelClient } from './create-model-client.ts';
import type { ModelReply, ModelRequest, ToolSpec } from './model-client.ts';
import { ModelError } from './model-error.ts';

export const WIRES: WireName[] = ['openai-chat', 'openai-responses', 'anthropic', 'google'];

export const weatherTool: ToolSpec = {
  name: 'get_weather',
  description: 'Gives the forecast for a city',
  inputSchema: { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] },
};

/** A fake provider that closes when the test ends. */
export const fakeProvider: typeof startFakeProvider = async (script, options) => {
  const provider = await startFakeProvider(script, options);
  onTestFinished(provider.close);
  return provider;
};

export function user(text: string): Message {
  return { role: 'user', parts: [{ type: 'text', text }] };
}

/** A reply as history holds it, followed by the same result for each of its calls. */
export function answered(
  { model, parts }: Pick<ModelReply, 'model' | 'parts'>,
  output: ToolOutput,
): Message[] {
  const results = parts
    .filter((part) => part.type === 'tool-call')
    .map(({ toolCallId, toolName }) => ({ toolCallId, toolName, ...output }));
  return JSON.parse(
    JSON.stringify([
      { role: 'assistant', model, parts },
      { role: 'tool', parts: results },
    ]),
  );
}

export interface Asked {
  reply: Promise<ModelReply>;
  /** The error of a request that is expected to fail. */
  failure(): Promise<ModelError>;
  deltas: string[];
  warnings: string[];
}

export function ask(
  { settings, env }: Pick<FakeProvider, 'settings'> & { env: Environment },
  request: Partial<ModelRequest> = {},
): Asked {
  const deltas: string[] = [];
  const warnings: string[] = [];
  const limits = readLimits({ AGENTS_LLM_RETRY_DELAY_MS: '1', ...env });
  const reply = createModelClient({ env, limits }).generate({
    settings,
    instructions: 'Be brief.',
    messages: [user('Hello')],
    tools: [],
    signal: new AbortController().signal,
    onText: (text) => deltas.push(text),
    onWarning: (message) => warnings.push(message),
    ...request,
  });
  async function failure(): Promise<ModelError> {
    const outcome: unknown = await reply.catch((error) => error);
    if (outcome instanceof ModelError) return outcome;
    throw new Error(
      `Expected a ModelError, not ${outcome instanceof Error ? outcome : JSON.stringify(outcome)}`,
    );
  }
  return { reply, failure, deltas, warnings };
}
