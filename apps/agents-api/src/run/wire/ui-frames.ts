import type { Json, JsonObject } from '@tandem/agents-core';
import {
  type FinishReason,
  type LogEvent,
  type ModelStep,
  type RunSuspended,
  type ToolCallPart,
  type ToolResult,
  textOf,
  type Usage,
} from '@tandem/agents-core/runtime';
import type { RunUpdate } from '@tandem/agents-runtime';
import { errorTextOf, type Operation, operationsEncoder } from './operations.ts';

/** The server runs every tool, so a client must not try to. */
const SERVER_SIDE = { providerExecuted: true } as const;

export const approvalIdOf = (toolCallId: string): string => `aitxt-${toolCallId}`;

/** A frame of the AI SDK's UI message stream. */
export type UiFrame =
  | { type: 'start'; messageId: string }
  | { type: 'start-step' | 'finish-step' | 'reset-step' }
  | { type: 'text-start' | 'text-end'; id: string }
  | { type: 'text-delta'; id: string; delta: string }
  | { type: 'tool-input-start'; toolCallId: string; toolName: string }
  | { type: 'tool-input-delta'; toolCallId: string; inputTextDelta: string }
  | { type: 'tool-input-available'; toolCallId: string; toolName: string; input: JsonObject }
  | { type: 'tool-output-available'; toolCallId: string; output: Json }
  | { type: 'tool-output-error'; toolCallId: string; errorText: string }
  | { type: 'tool-output-denied'; toolCallId: string }
  | { type: 'tool-approval-request'; approvalId: string; toolCallId: string; reason?: string }
  | { type: 'tool-approval-response'; approvalId: string; approved: boolean; reason?: string }
  | { type: 'data-operation'; data: Operation }
  | { type: 'error'; errorText: string; message: string; code: string; severity: 'error'; timestamp: number }
  | { type: 'finish'; finishReason: FinishReason | 'error'; messageMetadata: { usage: Usage } };

export interface FrameOptions {
  detailed: boolean;
  /** Give each step's text once, when the step is stored, for readers that do not stream. */
  wholeText?: boolean;
}

/**
 * Turns one run's updates, in order, into the frames of its answer. A live run and its stored events
 * give the same frames, which is what lets a client reconnect by counting them.
 */
export class UiFrameEncoder {
  readonly #operations: (event: LogEvent) => Operation[];
  readonly #openCalls = new Set<string>();
  readonly #wholeText: boolean;
  #stepCount = 0;
  #isWriting = false;

  constructor({ detailed, wholeText = false }: FrameOptions) {
    this.#operations = operationsEncoder(detailed);
    this.#wholeText = wholeText;
  }

  encode(update: RunUpdate): UiFrame[] {
    if (update.type === 'text-delta') return this.#wholeText ? [] : this.#write(update.text);
    const operations = this.#operations(update).map((data): UiFrame => ({ type: 'data-operation', data }));
    switch (update.type) {
      case 'run-started':
        return [{ type: 'start', messageId: update.runId }, ...operations];
      case 'model-step':
        return [
          ...(update.thread ? [] : this.#completeText(update)),
          ...this.#announceCalls(update),
          ...operations,
        ];
      case 'tool-result':
        return [...this.#answerCall(update), ...operations];
      case 'approval-requested': {
        const { toolCallId, reason } = update;
        // A hand-off is shown as a call only when someone has to decide on it.
        const call = this.#openCalls.has(toolCallId) ? [] : this.#announceCall(update);
        return [
          ...call,
          { type: 'tool-approval-request', approvalId: approvalIdOf(toolCallId), toolCallId, reason },
        ];
      }
      case 'approval-decided': {
        const { toolCallId, approved, reason } = update;
        return [{ type: 'tool-approval-response', approvalId: approvalIdOf(toolCallId), approved, reason }];
      }
      case 'run-resumed':
        return this.#retractText();
      case 'run-aborted':
        return [...this.#endText(undefined), ...this.#endText(update.reason), ...operations];
      case 'run-finished': {
        const { outcome, usage, at } = update;
        const closing = [...this.#closeEverything(outcome.status === 'failed' ? outcome : {}), ...operations];
        const messageMetadata = { usage };
        if (outcome.status === 'completed') {
          return [...closing, { type: 'finish', finishReason: outcome.finishReason, messageMetadata }];
        }
        const { message, code } = outcome;
        return [
          ...closing,
          { type: 'error', errorText: message, message, code, severity: 'error', timestamp: at },
          { type: 'finish', finishReason: 'error', messageMetadata },
        ];
      }
      default:
        return operations;
    }
  }

  /** Ends a response at a run that waits for approval, leaving its calls open. */
  suspend({ usage }: RunSuspended): UiFrame[] {
    return [
      { type: 'finish-step' },
      { type: 'finish', finishReason: 'tool-calls', messageMetadata: { usage } },
    ];
  }

  get #textId(): string {
    return `text-${this.#stepCount}`;
  }

  #startStep(): UiFrame[] {
    return this.#stepCount++ === 0
      ? [{ type: 'start-step' }]
      : [{ type: 'finish-step' }, { type: 'start-step' }];
  }

  #write(delta: string): UiFrame[] {
    const opening: UiFrame[] = this.#isWriting
      ? []
      : [...this.#startStep(), { type: 'text-start', id: this.#textId }];
    this.#isWriting = true;
    return [...opening, { type: 'text-delta', id: this.#textId, delta }];
  }

  /** Text that was being written when its process was lost is asked for again. */
  #retractText(): UiFrame[] {
    if (!this.#isWriting) return [];
    this.#isWriting = false;
    this.#stepCount -= 1;
    return [{ type: 'reset-step' }];
  }

  /** Ends the text that is being written, first sending `whole` if none of it has gone out. */
  #endText(whole: string | undefined, chunks?: readonly number[]): UiFrame[] {
    const pieces = this.#isWriting || !whole ? [] : split(whole, this.#wholeText ? undefined : chunks);
    const unsent = pieces.flatMap((piece) => this.#write(piece));
    if (!this.#isWriting) return [];
    this.#isWriting = false;
    return [...unsent, { type: 'text-end', id: this.#textId }];
  }

  #completeText({ parts, textChunks }: ModelStep): UiFrame[] {
    const frames = this.#endText(textOf(parts), textChunks);
    return frames.length > 0 ? frames : this.#startStep();
  }

  #announceCalls({ parts, handOffs }: ModelStep): UiFrame[] {
    return parts.flatMap((part) =>
      part.type !== 'tool-call' || handOffs?.includes(part.toolCallId) ? [] : this.#announceCall(part),
    );
  }

  #announceCall({
    toolCallId,
    toolName,
    input,
  }: Pick<ToolCallPart, 'toolCallId' | 'toolName' | 'input'>): UiFrame[] {
    this.#openCalls.add(toolCallId);
    return [
      { type: 'tool-input-start', toolCallId, toolName, ...SERVER_SIDE },
      { type: 'tool-input-delta', toolCallId, inputTextDelta: JSON.stringify(input) },
      { type: 'tool-input-available', toolCallId, toolName, input, ...SERVER_SIDE },
    ];
  }

  #answerCall(result: ToolResult): UiFrame[] {
    const { toolCallId, output } = result;
    if (!this.#openCalls.delete(toolCallId)) return [];
    if (result.denied) return [{ type: 'tool-output-denied', toolCallId }];
    const errorText = errorTextOf(result);
    return errorText === undefined
      ? [{ type: 'tool-output-available', toolCallId, output: output.value, ...SERVER_SIDE }]
      : [{ type: 'tool-output-error', toolCallId, errorText, ...SERVER_SIDE }];
  }

  #closeEverything({ partialText, textChunks }: { partialText?: string; textChunks?: number[] }): UiFrame[] {
    const errorText = 'The call was interrupted.';
    const frames = [
      ...[...this.#openCalls].map(
        (toolCallId): UiFrame => ({ type: 'tool-output-error', toolCallId, errorText }),
      ),
      ...this.#endText(partialText, textChunks),
    ];
    return this.#stepCount > 0 ? [...frames, { type: 'finish-step' }] : frames;
  }
}

function split(text: string, lengths: readonly number[] = [text.length]): string[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return text.slice(end - length, end);
  });
}
