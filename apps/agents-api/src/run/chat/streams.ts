import type { Turn } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../../context.ts';
import { streamFrames } from '../wire/event-stream.ts';
import { framesAfter } from '../wire/numbering.ts';
import { chunkEncoder, completionHead } from '../wire/openai.ts';
import { followReply, type ReplyOptions } from '../wire/reply.ts';
import type { UiFrame } from '../wire/ui-frames.ts';

const UI_STREAM_HEADERS = { 'x-vercel-ai-ui-message-stream': 'v1', 'x-vercel-ai-data-stream': 'v2' };

export interface StreamOptions extends Pick<ReplyOptions, 'decidedIds' | 'knownSeq'> {
  turn: Turn;
  conversationId: string;
  /** For a client that comes back: the last frame that it has, or -1. Frames then carry their index as an id. */
  afterIndex?: number;
}

export interface Streams {
  ui(c: Context<AppEnv>, options: StreamOptions): Response;
  openAi(c: Context<AppEnv>, options: StreamOptions & { model: string; usageChunk?: boolean }): Response;
}

interface Format extends Pick<ReplyOptions, 'detailed' | 'waitsForApprovals'> {
  headers?: Record<string, string>;
  translate(frame: UiFrame): object[];
}

/** The two wire formats of a run, as responses. */
export function createStreams({ limits, logger }: Services): Streams {
  function stream(
    c: Context<AppEnv>,
    options: StreamOptions,
    { headers, translate, ...format }: Format,
  ): Response {
    const { turn, conversationId, afterIndex } = options;
    // The reply to a decision starts part way through the run, so it has no count. It can be asked for again.
    const encode = options.decidedIds
      ? (frames: UiFrame[]) => frames.flatMap(translate)
      : framesAfter(afterIndex, translate);
    return streamFrames({
      response: c.env.outgoing,
      headers: { ...idHeaders(conversationId, turn), ...headers },
      limits,
      follow: (send) =>
        followReply(turn, { ...options, ...format }, (frames, update) => send(encode(frames, update))),
      onError: (err) => logger.error({ err, runId: turn.runId }, 'A stream lost its run.'),
    });
  }

  return {
    ui: (c, options) =>
      stream(c, options, {
        headers: UI_STREAM_HEADERS,
        detailed: isOn(c, 'x-emit-operations'),
        waitsForApprovals: options.turn.executionMode === 'classic' && !options.decidedIds,
        translate: (frame) => [frame],
      }),

    openAi(c, { model, usageChunk = false, ...options }) {
      const inlineEvents = isOn(c, 'x-inkeep-inline-events');
      const detailed = isOn(c, 'x-emit-operations');
      const head = completionHead(options.turn.runId, model);
      return stream(c, options, {
        detailed: detailed && inlineEvents,
        // A stock client could not tell what it was waiting for.
        waitsForApprovals: inlineEvents && options.turn.executionMode === 'classic',
        translate: chunkEncoder(head, { toolCalls: detailed || inlineEvents, inlineEvents, usageChunk }),
      });
    },
  };
}

export function idHeaders(conversationId: string, { runId }: Turn): Record<string, string> {
  return { 'x-inkeep-conversation-id': conversationId, 'x-workflow-run-id': runId };
}

function isOn(c: Context, header: string): boolean {
  return c.req.header(header) === 'true';
}
