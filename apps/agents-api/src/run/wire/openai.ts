import type { FinishReason, Usage } from '@tandem/agents-core/runtime';
import type { RunUpdate } from '@tandem/agents-runtime';
import { type UiFrame, UiFrameEncoder } from './ui-frames.ts';

/** What opens every completion and chunk of one answer. */
export interface CompletionHead {
  id: string;
  created: number;
  model: string;
}

export interface ChunkOptions {
  /** Report tool calls. A stock client would take them as its own to run, so they are sent on request only. */
  detailed: boolean;
  /** Put events into the text as JSON, as Inkeep Agents does. */
  inlineEvents: boolean;
  /** Send usage in a last chunk without choices, as `stream_options.include_usage` asks. */
  usageChunk: boolean;
}

/** Stands between the texts of two steps, which this format has no other way to tell apart. */
export const STEP_SEPARATOR = '\n\n';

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

export function openAiFinishReason(reason: FinishReason): string {
  if (reason === 'content-filter') return 'content_filter';
  return reason === 'length' ? 'length' : 'stop';
}

/** Turns one run's updates, in order, into chat completion chunks. */
export function chunkEncoder(head: CompletionHead, options: ChunkOptions): (update: RunUpdate) => object[] {
  const frames = new UiFrameEncoder({ detailed: options.detailed && options.inlineEvents });
  const envelope = { ...head, object: 'chat.completion.chunk' };
  let textCount = 0;
  let callCount = 0;

  const chunk = (delta: object, finishReason: string | null = null): object => ({
    ...envelope,
    choices: [{ index: 0, delta, finish_reason: finishReason }],
  });
  const inline = (frame: UiFrame): object[] =>
    options.inlineEvents ? [chunk({ content: JSON.stringify(frame) })] : [];

  function translate(frame: UiFrame): object[] {
    switch (frame.type) {
      case 'start':
        return [chunk({ role: 'assistant', content: '' })];
      case 'text-start':
        return textCount++ > 0 ? [chunk({ content: STEP_SEPARATOR })] : [];
      case 'text-delta':
        return [chunk({ content: frame.delta })];
      case 'tool-input-available': {
        if (!options.detailed && !options.inlineEvents) return [];
        const call = { name: frame.toolName, arguments: JSON.stringify(frame.input) };
        return [
          chunk({
            tool_calls: [{ index: callCount++, id: frame.toolCallId, type: 'function', function: call }],
          }),
        ];
      }
      case 'tool-output-available':
      case 'tool-output-error':
        return inline(frame);
      case 'data-operation':
        if (options.inlineEvents || frame.data.severity !== 'warning') return inline(frame);
        return [{ ...chunk({}), warnings: [frame.data.message] }];
      case 'error':
        return [{ error: { message: frame.message, type: 'run_failed', code: frame.code } }];
      case 'finish': {
        if (frame.finishReason === 'error') return [];
        const last = chunk({}, openAiFinishReason(frame.finishReason));
        const usage = openAiUsage(frame.messageMetadata.usage);
        return options.usageChunk ? [last, { ...envelope, choices: [], usage }] : [{ ...last, usage }];
      }
      default:
        return [];
    }
  }

  return (update) => frames.encode(update).flatMap(translate);
}
