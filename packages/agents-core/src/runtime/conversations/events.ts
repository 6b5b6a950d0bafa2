import type { Briefing, HookPoint, JsonObject } from '../../definition/index.ts';
import type { Compression } from './compression.ts';
import type { AssistantPart, FinishReason, TextPart, ToolOutput, Usage } from './content.ts';

/** Stored with every event. A change that older events do not satisfy raises it, and upgrades them on read. */
export const EVENT_FORMAT = 1;

export interface InThread {
  /** The id of the call that started this delegation. Absent on the conversation's own thread. */
  thread?: string;
  subAgentId: string;
}

/** A message from before the conversation reached this server, as its client told it. */
export interface ImportedMessage {
  type: 'imported-message';
  role: 'system' | 'user' | 'assistant';
  text: string;
}

export interface UserMessage {
  type: 'user-message';
  messageId: string;
  parts: TextPart[];
  /** An earlier message that this one asks again or edits. That turn and all after it leave the history. */
  replaces?: string;
}

export interface RunStarted {
  type: 'run-started';
  agentId: string;
  subAgentId: string;
  /** A `classic` run's stream stays open while it waits for an approval, and the wait is limited. */
  executionMode: 'classic' | 'durable';
  /** What the conversation had used before this run. */
  earlierUsage?: Usage;
  clientTime?: { timeZone: string; now: string };
  /** The span of the caller, whose trace this run continues. */
  caller?: { traceId: string; spanId: string };
}

export interface ModelStep extends InThread {
  type: 'model-step';
  model: string;
  parts: AssistantPart[];
  /** The ids of those calls in `parts` that are transfers or delegations. */
  handOffs?: string[];
  /** The lengths of the pieces in which its text was streamed, so that a replay has the same frames. */
  textChunks?: number[];
  finishReason: FinishReason;
  usage: Usage;
  /** Of `model`, in tokens, as far as it was known. */
  contextWindow?: number;
  durationMs: number;
}

export interface ToolResult extends InThread {
  type: 'tool-result';
  toolCallId: string;
  toolName: string;
  output: ToolOutput;
  durationMs: number;
  /** Set if the tool did not run because it was not approved. */
  denied?: true;
  /** What a function tool wrote to its console. */
  logs?: string[];
  /** Set if the result was too large for a prompt. `output` then only describes it. */
  oversized?: { artifactId: string; tokens: number };
  /** Media that belongs to `output`, but is too large for the log. */
  storedMedia?: { artifactId: string; mediaType: string }[];
}

export interface Transfer extends InThread {
  type: 'transfer';
  targetId: string;
  /** What hooks changed. It holds for as long as the target has the conversation. */
  briefing?: Briefing;
}

/** Opens the thread whose id is `toolCallId`. That call's `tool-result` closes it. */
export interface DelegationStarted extends InThread {
  type: 'delegation-started';
  toolCallId: string;
  targetId: string;
  message: string;
  /** What hooks changed. */
  briefing?: Briefing;
}

/** One run of one hook. It names the fields that the hook changed, never their values. */
export interface HookRan extends InThread {
  type: 'hook-ran';
  toolCallId: string;
  hookId: string;
  hookPoint: HookPoint;
  /** What came of it. For a hook that failed, that is its `onError`. */
  action: 'proceed' | 'block' | 'ask' | 'abort';
  changedFields?: string[];
  error?: string;
  logs?: string[];
  durationMs: number;
}

export interface ApprovalRequested extends InThread {
  type: 'approval-requested';
  toolCallId: string;
  toolName: string;
  /** As the model wrote it. */
  input: JsonObject;
  /** The arguments that the tool will get, encrypted, if a hook changed them. */
  sealedInput?: string;
  reason?: string;
}

export interface ApprovalDecided {
  type: 'approval-decided';
  toolCallId: string;
  approved: boolean;
  reason?: string;
}

/** The run can do no more until an approval is decided. No process holds it meanwhile. */
export interface RunSuspended {
  type: 'run-suspended';
  /** Of the run so far. */
  usage: Usage;
}

/** A process has taken over a run that none held. */
export interface RunResumed {
  type: 'run-resumed';
  /** Its last process died or left it mid-way, so whatever that was doing is lost. */
  recovered?: true;
}

/** A hook ended the run. Its reason is the assistant's last message. */
export interface RunAborted {
  type: 'run-aborted';
  hookId: string;
  reason: string;
}

/** Something went wrong that the run could carry on without. */
export interface Warning {
  type: 'warning';
  message: string;
}

export type Outcome =
  | { status: 'completed'; finishReason: FinishReason }
  | {
      status: 'failed';
      code: string;
      message: string;
      /** The provider refused the request for what it held, so the same again would not help. */
      refused?: true;
      /** Text that the user saw of a step that never finished. It is not replayed to models. */
      partialText?: string;
      textChunks?: number[];
    };

export interface RunFinished {
  type: 'run-finished';
  outcome: Outcome;
  /** Summed over every step of the run, delegates included. */
  usage: Usage;
}

export type EventBody =
  | ImportedMessage
  | UserMessage
  | RunStarted
  | ModelStep
  | ToolResult
  | Transfer
  | DelegationStarted
  | HookRan
  | Compression
  | ApprovalRequested
  | ApprovalDecided
  | RunSuspended
  | RunResumed
  | RunAborted
  | Warning
  | RunFinished;

/** An entry of a conversation's log. `seq` counts from 1 without gaps; `at` is in epoch milliseconds. */
export type LogEvent<Body extends EventBody = EventBody> = Body & { seq: number; runId: string; at: number };

export function textOf(parts: readonly AssistantPart[]): string {
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

/** The events that still count, after turns that were asked again or edited are taken out. */
export function withoutReplacedTurns(
  events: readonly LogEvent[],
  outlivesTurn: (event: LogEvent, replacedSeq: number) => boolean = () => false,
): LogEvent[] {
  const kept: LogEvent[] = [];
  for (const event of events) {
    if (event.type === 'user-message' && event.replaces) {
      const start = kept.findIndex(
        (earlier) =>
          earlier.type === 'user-message' && [earlier.messageId, earlier.replaces].includes(event.replaces),
      );
      const replacedSeq = kept[start]?.seq;
      if (replacedSeq) kept.push(...kept.splice(start).filter((later) => outlivesTurn(later, replacedSeq)));
    }
    kept.push(event);
  }
  return kept;
}

/** The requests among one run's events that have no decision. */
export function pendingApprovals(events: readonly LogEvent[]): LogEvent<ApprovalRequested>[] {
  const pending = new Map<string, LogEvent<ApprovalRequested>>();
  for (const event of events) {
    if (event.type === 'approval-requested') pending.set(event.toolCallId, event);
    else if (event.type === 'approval-decided') pending.delete(event.toolCallId);
  }
  return [...pending.values()];
}
