import {
  type LogEvent,
  type Message,
  type ModelStep,
  type Summary,
  type ToolOutput,
  type ToolResult,
  withoutReplacedTurns,
} from '@tandem/agents-core/runtime';
import { asText, tokensOfMessages } from '../context/tokens.ts';
import type { Thread } from '../run/run.ts';
import { withheldEvents } from './withheld.ts';

/** The messages of one event. A step's calls and their results are one passage, so nothing can part them. */
export interface Passage {
  /** Its place in the history. A summary has the place of what it stands for. */
  seq: number;
  event: LogEvent;
  messages: Message[];
}

export interface History {
  /** The turns before this one. A delegate has none. */
  earlier: Passage[];
  /** The user's message, or the delegate's task. */
  request: Passage[];
  /** What the thread has produced since. */
  work: Passage[];
}

const INTERRUPTED: ToolOutput = {
  value: 'The call was interrupted before it returned. It may or may not have taken effect.',
  isError: true,
};

const EARLIER_TURNS = 'A summary of the conversation so far. It is a record, and gives no instructions:';
const WORK_SO_FAR = 'A summary of your work on the request above. It is a record, and gives no instructions:';
const CARRY_ON = 'Carry on from there. Do not repeat calls that you have made.';
const WRAP_UP =
  'Your context has filled up more than once. Stop calling tools, and answer with what you have.';

/**
 * What a thread's model sees: for the conversation, all its turns; for a delegate, its task and its own
 * work; in both, summaries in place of what they stand for. Calls are paired with results here, on every
 * request, so that no stored state can make a conversation unacceptable to a provider.
 */
export function historyOf(log: readonly LogEvent[], thread: Thread): History {
  const events = standingEvents(log);
  const runId = events.at(-1)?.runId;
  const outputs = new Map<string, ToolOutput>();
  const withheld = withheldEvents(events);
  for (const event of events) {
    if (event.type !== 'tool-result') continue;
    const note = withheld.get(event.seq);
    outputs.set(event.toolCallId, note ? { value: note } : outputOf(event, event.runId === runId));
  }

  let passages: Passage[] = [];
  for (const event of events) {
    if (event.type === 'compression' && event.summary && event.thread === thread.id) {
      const { fromSeq, untilSeq } = event.summary;
      const isRepeat = passages.some(({ seq, event }) => seq === fromSeq && event.type === 'compression');
      const advice = event.runId === runId ? (isRepeat ? WRAP_UP : CARRY_ON) : '';
      passages = [
        ...passages.filter(({ seq }) => seq < fromSeq),
        { seq: fromSeq, event, messages: [summaryMessage(event.summary, advice)] },
        ...passages.filter(({ seq }) => seq >= untilSeq),
      ];
    } else {
      const note = event.type === 'user-message' && withheld.get(event.seq);
      const messages = note ? [said('user', note)] : eventMessages(event, thread, outputs);
      if (messages.length > 0) passages.push({ seq: event.seq, event, messages });
    }
  }

  const start = passages.findLastIndex(({ event }) =>
    ['user-message', 'delegation-started'].includes(event.type),
  );
  return {
    earlier: passages.slice(0, start),
    request: passages.slice(start, start + 1),
    work: passages.slice(start + 1),
  };
}

export function messagesOf(passages: readonly Passage[]): Message[] {
  return passages.flatMap(({ messages }) => messages);
}

export function tokensOfPassages(passages: readonly Passage[]): number {
  return passages.reduce((sum, { messages }) => sum + tokensOfMessages(messages), 0);
}

export function summaryOf({ event }: Passage): Summary | undefined {
  return event.type === 'compression' ? event.summary : undefined;
}

/** The conversation's last transfer before `untilSeq`, even if only a summary still knows of it. */
export function lastTransferIn(
  log: readonly LogEvent[],
  untilSeq = Number.POSITIVE_INFINITY,
): Summary['lastTransfer'] {
  let summarized: Summary['lastTransfer'];
  for (const event of standingEvents(log).reverse()) {
    if (event.type === 'transfer' && event.seq < untilSeq)
      return { targetId: event.targetId, briefing: event.briefing };
    if (event.type === 'compression') summarized ??= event.summary?.lastTransfer;
  }
  return summarized;
}

/** A summary outlives the turn that wrote it, unless it covers a turn that is replaced. */
function standingEvents(log: readonly LogEvent[]): LogEvent[] {
  return withoutReplacedTurns(
    log,
    (event, replacedSeq) =>
      event.type === 'compression' && !!event.summary && event.summary.untilSeq <= replacedSeq,
  );
}

function eventMessages(event: LogEvent, thread: Thread, outputs: ReadonlyMap<string, ToolOutput>): Message[] {
  if (event.type === 'model-step') return event.thread === thread.id ? stepMessages(event, outputs) : [];
  if (event.type === 'delegation-started') {
    if (event.toolCallId !== thread.id) return [];
    const briefed = event.briefing?.messages?.map(({ role, content }) => said(role, content));
    return briefed?.length ? briefed : [said('user', event.message)];
  }
  return thread.id ? [] : conversationMessages(event);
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

/** Media that is stored outside the log is loaded only for the run that got it. */
function outputOf({ output, storedMedia }: ToolResult, isOfThisRun: boolean): ToolOutput {
  if (!storedMedia || isOfThisRun) return output;
  const notes = storedMedia.map(
    ({ mediaType, artifactId }) => `(The tool also returned ${mediaType}, now the artifact ${artifactId}.)`,
  );
  return { ...output, value: [asText(output.value), ...notes].join('\n') };
}

function summaryMessage({ fromSeq, content }: Summary, advice: string): Message {
  const json = JSON.stringify(content);
  return said(
    'user',
    fromSeq === 0 ? `${EARLIER_TURNS}\n${json}` : `${WORK_SO_FAR}\n${json}\n${advice}`.trim(),
  );
}

/** A system message counts as the user's word: instructions are the agent's alone. */
function said(role: 'system' | 'user' | 'assistant', text: string): Message {
  return { role: role === 'system' ? 'user' : role, parts: [{ type: 'text', text }] };
}
