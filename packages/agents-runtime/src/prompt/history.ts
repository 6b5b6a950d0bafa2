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
    if (event.type === 'delegation-started') {
      if (event.toolCallId !== thread.id) return [];
      const briefed = event.briefing?.messages?.map(({ role, content }) => said(role, content));
      return briefed?.length ? briefed : [said('user', event.message)];
    }
    return thread.id ? [] : conversationMessages(event);
  });
}

function conversationMessages(event: LogEvent): Message[] {
  switch (event.type) {
    case 'user-message':
      return [{ role: 'user', parts: event.parts }];
    case 'imported-message':
      return [said(event.role, event.text)];
    case 'transfer':
      return event.briefing?.messages?.map(({ role, content }) => said(role, content)) ?? [];
    case 'run-aborted':
      return [said('assistant', event.reason)];
    default:
      return [];
  }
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

/** A system message counts as the user's word: instructions are the agent's alone. */
function said(role: 'system' | 'user' | 'assistant', text: string): Message {
  return { role: role === 'system' ? 'user' : role, parts: [{ type: 'text', text }] };
}
