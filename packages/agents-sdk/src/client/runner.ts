import { messageOf, PlatformError } from '@tandem/agents-core/definition';
import type { Agent } from '../builders/agent.ts';
import { type ChatInput, type ChatOptions, type ChatStream, readText } from './chat.ts';

export interface RunResult {
  finalOutput: string;
  agent: Agent;
  conversationId: string | undefined;
}

/** Runs one turn of a pushed agent. */
export async function run(agent: Agent, input: ChatInput, options?: ChatOptions): Promise<RunResult> {
  const answer = await agent.stream(input, options);
  return { finalOutput: await readText(answer), agent, conversationId: answer.conversationId };
}

export function stream(agent: Agent, input: ChatInput, options?: ChatOptions): Promise<ChatStream> {
  return agent.stream(input, options);
}

/** Asks each agent in a new conversation and gives the first whole answer. The others run on at the server. */
export async function raceAgents(
  agents: readonly Agent[],
  input: ChatInput,
  options: Omit<ChatOptions, 'conversationId'> = {},
): Promise<RunResult> {
  if (agents.length === 0) throw new PlatformError('bad_request', 'raceAgents() needs at least one agent.');
  const race = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, race.signal]) : race.signal;
  try {
    return await Promise.any(agents.map((agent) => run(agent, input, { ...options, signal })));
  } catch (cause) {
    signal.throwIfAborted();
    const errors: unknown[] = cause instanceof AggregateError ? cause.errors : [cause];
    const reasons = errors.map((error, index) => `\n- ${agents[index]?.getId()}: ${messageOf(error)}`);
    throw new PlatformError('bad_gateway', `Every agent failed:${reasons.join('')}`, { cause });
  } finally {
    race.abort();
  }
}

export const Runner = { run, stream, raceAgents };
