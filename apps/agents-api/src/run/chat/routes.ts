import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import type { Decision } from '@tandem/agents-core/runtime';
import type { Turn } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import { errorResponses, jsonBody } from '../../http/schemas.ts';
import { awaitCompletion } from '../wire/completion.ts';
import { streamFrames } from '../wire/event-stream.ts';
import { failedRunResponse } from '../wire/failed-run.ts';
import { chunkEncoder, completionHead } from '../wire/openai.ts';
import { followReply, type ReplyOptions } from '../wire/reply.ts';
import type { UiFrame } from '../wire/ui-frames.ts';
import { readDecisions } from './decisions.ts';
import { type ChatBody, type OpenAiChatBody, openAiChatSchema, uiChatSchema } from './request.ts';
import { conversationIdOf, refToRun, toTurnRequest } from './turn-request.ts';

const UI_STREAM_HEADERS = { 'x-vercel-ai-ui-message-stream': 'v1', 'x-vercel-ai-data-stream': 'v2' };

const route = {
  method: 'post' as const,
  tags: ['Chat'],
  responses: {
    200: {
      description: 'The answer, as server-sent events or as one chat completion.',
      content: {
        'text/event-stream': { schema: z.string() },
        'application/json': { schema: z.object({}).loose() },
      },
    },
    ...errorResponses,
  },
};

interface Stream extends ReplyOptions {
  turn: Turn;
  headers: Record<string, string>;
  /** From UI frames to another format. */
  translate?(frame: UiFrame): object[];
}

export function chatRoutes({ runtime, limits, logger }: Services): Router {
  function stream(c: Context<AppEnv>, { turn, headers, translate, ...options }: Stream): Response {
    return streamFrames({
      response: c.env.outgoing,
      headers,
      keepAliveMs: limits.streamKeepAliveMs,
      follow: (send) =>
        followReply(turn, options, (frames) => send(translate ? frames.flatMap(translate) : frames)),
      onError: (err) => logger.error({ err, runId: turn.runId }, 'A stream lost its run.'),
    });
  }

  async function start(
    c: Context<AppEnv>,
    body: ChatBody,
  ): Promise<{ turn: Turn; agentName: string; headers: Record<string, string> }> {
    const request = toTurnRequest(c.get('agentScope'), body, c.env.incoming.headers);
    const turn = await runtime.startTurn({ ...request, ref: refToRun(c) });
    return { turn, agentName: turn.agentName, headers: idHeaders(request.conversationId, turn) };
  }

  async function answerAsUi(c: Context<AppEnv>, body: ChatBody): Promise<Response> {
    const { turn, agentName, headers } = await start(c, body);
    if (body.stream === false) {
      const { completion } = await awaitCompletion(turn, completionHead(turn.runId, agentName));
      return Response.json(completion, { headers });
    }
    return stream(c, {
      turn,
      headers: { ...headers, ...UI_STREAM_HEADERS },
      detailed: isOn(c, 'x-emit-operations'),
      waitsForApprovals: turn.executionMode === 'classic',
    });
  }

  async function answerAsOpenAi(c: Context<AppEnv>, body: OpenAiChatBody): Promise<Response> {
    const { turn, agentName, headers } = await start(c, body);
    const head = completionHead(turn.runId, agentName);
    if (!body.stream) {
      const { failure, completion } = await awaitCompletion(turn, head);
      return failure ? failedRunResponse(failure, headers) : Response.json(completion, { headers });
    }
    const inlineEvents = isOn(c, 'x-inkeep-inline-events');
    const detailed = isOn(c, 'x-emit-operations');
    const usageChunk = body.stream_options?.include_usage ?? false;
    return stream(c, {
      turn,
      headers,
      detailed: detailed && inlineEvents,
      // A stock client could not tell what it was waiting for.
      waitsForApprovals: inlineEvents && turn.executionMode === 'classic',
      translate: chunkEncoder(head, { toolCalls: detailed || inlineEvents, inlineEvents, usageChunk }),
    });
  }

  async function decide(c: Context<AppEnv>, body: ChatBody, decisions: Decision[]): Promise<Response> {
    const conversationId = conversationIdOf(body);
    if (!conversationId)
      throw new PlatformError('bad_request', 'A decision needs the conversationId of its call.');
    const { results, turn, isResumed } = await runtime.decide({
      scope: c.get('agentScope'),
      conversationId,
      decisions,
    });
    const headers = idHeaders(conversationId, turn);

    if ((body.executionMode ?? turn.executionMode) === 'classic' || body.stream === false) {
      const receipts = results.map(({ runId, ...result }) => ({
        ...result,
        deferred: !isResumed && !result.alreadyProcessed,
      }));
      return Response.json({ success: true, results: receipts }, { headers });
    }
    // If none is new, the request is a repeat, and gets the same continuation again.
    const ofThisRun = results.filter(({ runId }) => runId === turn.runId);
    const fresh = ofThisRun.filter(({ alreadyProcessed }) => !alreadyProcessed);
    return stream(c, {
      turn,
      headers: { ...headers, ...UI_STREAM_HEADERS },
      detailed: isOn(c, 'x-emit-operations'),
      waitsForApprovals: false,
      decidedIds: (fresh.length > 0 ? fresh : ofThisRun).map(({ toolCallId }) => toolCallId),
    });
  }

  const router = createRouter();
  router.openapi(
    {
      ...route,
      path: '/run/api/chat',
      summary: "Chat through the AI SDK's UI message stream, or decide on approvals",
      request: { body: jsonBody(uiChatSchema) },
    },
    (c) => {
      const body = c.req.valid('json');
      const decisions = readDecisions(body);
      return decisions.length > 0 ? decide(c, body, decisions) : answerAsUi(c, body);
    },
  );
  router.openapi(
    {
      ...route,
      path: '/run/v1/chat/completions',
      summary: "Chat through OpenAI's chat completions protocol",
      request: { body: jsonBody(openAiChatSchema) },
    },
    (c) => answerAsOpenAi(c, c.req.valid('json')),
  );
  return router;
}

function idHeaders(conversationId: string, { runId }: Turn): Record<string, string> {
  return { 'x-inkeep-conversation-id': conversationId, 'x-workflow-run-id': runId };
}

function isOn(c: Context, header: string): boolean {
  return c.req.header(header) === 'true';
}
