import {
  type LogEvent,
  type Message,
  type ModelStep,
  type ToolOutput,
  withoutReplacedTurns,
} from '@tandem/agents-core/runtime';
import type { Thread } from '../run/run.ts';

const INTERRUPTED: ToolOutput = {
  value: 'The call was interrupted before it returned. It may or may not have taken effect.',
  isError: true,
};

/**
 * The messages that a thread's model sees: for the conversation, all its turns; for a delegate, its task
 * and its own work. Calls are paired with results here, on every request, so that no stored state can
 * make a conversation unacceptable to a provider.
 */
export function historyOf(log: readonly LogEvent[], thread: Thread): Message[] {
  const events = withoutReplacedTurns(log);
  const outputs = new Map<string, ToolOutput>();
  for (const event of events) if (event.type === 'tool-result') outputs.set(event.toolCallId, event.output);

  return events.flatMap((event): Message[] => {
    if (event.type === 'model-step') return event.thread === thread.id ? stepMessages(event, outputs) : [];
    if (event.type === 'delegation-started')
      return event.toolCallId === thread.id ? [said('user', event.message)] : [];
    if (thread.id) return [];
    if (event.type === 'user-message') return [{ role: 'user', parts: event.parts }];
    // A client's system message counts as the user's word: instructions are the agent's alone.
    if (event.type === 'imported-message')
      return [said(event.role === 'assistant' ? 'assistant' : 'user', event.text)];
    return [];
  });
}

function stepMessages({ parts, model }: ModelStep, outputs: ReadonlyMap<string, ToolOutput>): Message[] {
  const results = parts
    .filter((part) => part.type === 'tool-call')
    .map(({ toolCallId, toolName }) => ({
      toolCallId,
      toolName,
      ...(outputs.get(toolCallId) ?? INTERRUPTED),
    }));
  const step: Message = { role: 'assistant', parts, model };
  return results.length > 0 ? [step, { role: 'tool', parts: results }] : [step];
}

function said(role: 'user' | 'assistant', text: string): Message {
  return { role, parts: [{ type: 'text', text }] };
}
