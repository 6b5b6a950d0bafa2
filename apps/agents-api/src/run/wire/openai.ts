import type { FinishReason, Usage } from '@tandem/agents-core/runtime';
import type { UiFrame } from './ui-frames.ts';

/** What opens every completion and chunk of one answer. */
export interface CompletionHead {
  id: string;
  created: number;
  model: string;
}

export interface ChunkOptions {
  /** Report tool calls. A stock client would take them as its own to run, so they are sent on request only. */
  toolCalls: boolean;
  /** Put events into the text as JSON, as Inkeep Agents does. */
  inlineEvents: boolean;
  /** Send usage in a last chunk without choices, as `stream_options.include_usage` asks. */
  usageChunk: boolean;
}

/** Stands between the texts of two steps, which this format has no other way to tell apart. */
export const STEP_SEPARATOR = '\n\n';

const RESTARTED = 'The last part of this answer was lost and is being written again. Read it from its start.';

export function completionHead(runId: string, model: string): CompletionHead {
  return { id: `chatcmpl-${runId}`, created: Math.floor(Date.now() / 1000), model };
}

export function openAiUsage({ inputTokens, outputTokens, cacheReadTokens, reasoningTokens }: Usage): object {
  return {
    prompt_tokens: inputTokens,
    completion_tokens: outputTokens,
    total_tokens: inputTokens + outputTokens,
    ...(cacheReadTokens ? { prompt_tokens_details: { cached_tokens: cacheReadTokens } } : {}),
    ...(reasoningTokens ? { completion_tokens_details: { reasoning_tokens: reasoningTokens } } : {}),
  };
}

export function openAiFinishReason(reason: FinishReason | 'error'): string {
  if (reason === 'content-filter') return 'content_filter';
  return reason === 'length' || reason === 'error' ? reason : 'stop';
}

interface PendingApproval {
  toolCallId: string;
  toolName: string;
  input: object;
  reason?: string;
}

/** Reads a reply's frames as one text, for clients that can show nothing else. */
export class PlainText {
  readonly #calls = new Map<string, PendingApproval>();
  readonly #pending = new Map<string, PendingApproval>();
  #hasText = false;

  /** The text that this frame adds. */
  read(frame: UiFrame): string {
    if (frame.type === 'text-delta') return frame.delta;
    if (frame.type === 'text-start') return this.paragraph('');
    if (frame.type === 'tool-input-available') {
      const { toolCallId, toolName, input } = frame;
      this.#calls.set(toolCallId, { toolCallId, toolName, input });
    } else if (frame.type === 'tool-approval-request') {
      const call = this.#calls.get(frame.toolCallId);
      if (call) this.#pending.set(frame.approvalId, { ...call, reason: frame.reason });
    } else if (frame.type === 'tool-approval-response') this.#pending.delete(frame.approvalId);
    else if (frame.type === 'finish' && this.#pending.size > 0) {
      const names = [...this.#pending.values()].map(({ toolName }) => toolName);
      return this.paragraph(`Waiting for approval to run ${names.join(', ')}.`);
    }
    return '';
  }

  paragraph(text: string): string {
    const separator = this.#hasText ? STEP_SEPARATOR : '';
    this.#hasText = true;
    return separator + text;
  }

  pendingField(): { pending_approvals?: PendingApproval[] } {
    return this.#pending.size > 0 ? { pending_approvals: [...this.#pending.values()] } : {};
  }
}

/** Turns one reply's frames, in order, into chat completion chunks. */
export function chunkEncoder(head: CompletionHead, options: ChunkOptions): (frame: UiFrame) => object[] {
  const envelope = { ...head, object: 'chat.completion.chunk' };
  const plain = new PlainText();
  let callCount = 0;

  const chunk = (delta: object, finishReason: string | null = null): object => ({
    ...envelope,
    choices: [{ index: 0, delta, finish_reason: finishReason }],
  });
  const inline = (frame: UiFrame): object[] =>
    options.inlineEvents ? [chunk({ content: JSON.stringify(frame) })] : [];

  function besidesText(frame: UiFrame): object[] {
    switch (frame.type) {
      case 'start':
        return [chunk({ role: 'assistant', content: '' })];
      case 'tool-input-available': {
        if (!options.toolCalls) return [];
        const call = { name: frame.toolName, arguments: JSON.stringify(frame.input) };
        return [
          chunk({
            tool_calls: [{ index: callCount++, id: frame.toolCallId, type: 'function', function: call }],
          }),
        ];
      }
      case 'tool-output-available':
      case 'tool-output-error':
      case 'tool-output-denied':
      case 'tool-approval-request':
        return inline(frame);
      case 'data-operation':
        if (options.inlineEvents || frame.data.severity !== 'warning') return inline(frame);
        return [{ ...chunk({}), warnings: [frame.data.message] }];
      // This format cannot take text back, and a second attempt must not be joined to the first.
      case 'reset-step':
        return [{ error: { message: RESTARTED, type: 'run_failed', code: 'restarted' } }];
      case 'error':
        return [{ error: { message: frame.message, type: 'run_failed', code: frame.code } }];
      case 'finish': {
        if (frame.finishReason === 'error') return [];
        const last = { ...chunk({}, openAiFinishReason(frame.finishReason)), ...plain.pendingField() };
        const usage = openAiUsage(frame.messageMetadata.usage);
        return options.usageChunk ? [last, { ...envelope, choices: [], usage }] : [{ ...last, usage }];
      }
      default:
        return [];
    }
  }

  return (frame) => {
    const content = plain.read(frame);
    return [...(content ? [chunk({ content })] : []), ...besidesText(frame)];
  };
}
