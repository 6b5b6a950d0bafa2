import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import type { Decision } from '@tandem/agents-core/runtime';
import type { Turn } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import { errorResponses, jsonBody } from '../../http/schemas.ts';
import { awaitCompletion } from '../wire/completion.ts';
import { failedRunResponse } from '../wire/failed-run.ts';
import { completionHead } from '../wire/openai.ts';
import { readDecisions } from './decisions.ts';
import {
  type ChatBody,
  executionSchema,
  type OpenAiChatBody,
  openAiChatSchema,
  uiChatSchema,
} from './request.ts';
import { createStreams, idHeaders } from './streams.ts';
import { conversationIdOf, refToRun, toTurnRequest } from './turn-request.ts';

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

export function chatRoutes(services: Services): Router {
  const { runtime } = services;
  const streams = createStreams(services);

  async function start(
    c: Context<AppEnv>,
    body: ChatBody,
  ): Promise<{ turn: Turn; conversationId: string; model: string }> {
    const request = toTurnRequest(c.get('agentScope'), body, c.env.incoming.headers);
    const turn = await runtime.startTurn({ ...request, ref: refToRun(c) });
    return { turn, conversationId: request.conversationId, model: turn.agentName };
  }

  async function answerAsUi(c: Context<AppEnv>, body: ChatBody): Promise<Response> {
    const { turn, conversationId, model } = await start(c, body);
    if (body.stream !== false) return streams.ui(c, { turn, conversationId });
    const { completion } = await awaitCompletion(turn, completionHead(turn.runId, model));
    return Response.json(completion, { headers: idHeaders(conversationId, turn) });
  }

  async function answerAsOpenAi(c: Context<AppEnv>, body: OpenAiChatBody): Promise<Response> {
    const { turn, conversationId, model } = await start(c, body);
    const usageChunk = body.stream_options?.include_usage ?? false;
    if (body.stream) return streams.openAi(c, { turn, conversationId, model, usageChunk });
    const { failure, completion } = await awaitCompletion(turn, completionHead(turn.runId, model));
    const headers = idHeaders(conversationId, turn);
    return failure ? failedRunResponse(failure, headers) : Response.json(completion, { headers });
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
    const decidedIds = (fresh.length > 0 ? fresh : ofThisRun).map(({ toolCallId }) => toolCallId);
    return streams.ui(c, { turn, conversationId, decidedIds });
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
  router.openapi(
    {
      ...route,
      path: '/run/api/executions',
      summary: 'Start a durable run, and stream it in the OpenAI format',
      request: { body: jsonBody(executionSchema) },
    },
    (c) => {
      const { forwardedHeaders, ...body } = c.req.valid('json');
      const headers = { ...forwardedHeaders, ...body.headers };
      return answerAsOpenAi(c, { ...body, headers, stream: true, executionMode: 'durable' });
    },
  );
  return router;
}
