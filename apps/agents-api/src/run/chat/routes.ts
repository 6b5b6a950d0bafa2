import { z } from '@hono/zod-openapi';
import type { RunUpdate, Turn } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import { errorResponses, jsonBody } from '../../http/schemas.ts';
import { awaitCompletion } from '../wire/completion.ts';
import { streamRun } from '../wire/event-stream.ts';
import { failedRunResponse } from '../wire/failed-run.ts';
import { chunkEncoder, completionHead } from '../wire/openai.ts';
import { UiFrameEncoder } from '../wire/ui-frames.ts';
import { type ChatBody, openAiChatSchema, uiChatSchema } from './request.ts';
import { toTurnRequest } from './turn-request.ts';

const responses = {
  200: {
    description: 'The answer, as server-sent events or as one chat completion.',
    content: {
      'text/event-stream': { schema: z.string() },
      'application/json': { schema: z.object({}).loose() },
    },
  },
  ...errorResponses,
};

interface StartedTurn extends Turn {
  headers: Record<string, string>;
}

export function chatRoutes({ runtime, limits }: Services): Router {
  const router = createRouter();
  const route = { method: 'post' as const, tags: ['Chat'], responses };

  async function start(c: Context<AppEnv>, body: ChatBody): Promise<StartedTurn> {
    const request = toTurnRequest(c.get('agentScope'), body, c.env.incoming.headers);
    const turn = await runtime.startTurn(request);
    const headers = { 'x-inkeep-conversation-id': request.conversationId, 'x-workflow-run-id': turn.runId };
    return { ...turn, headers };
  }

  function stream(c: Context<AppEnv>, turn: StartedTurn, encode: (update: RunUpdate) => object[]): Response {
    return streamRun({ ...turn, response: c.env.outgoing, encode, keepAliveMs: limits.streamKeepAliveMs });
  }

  router.openapi(
    {
      ...route,
      path: '/run/api/chat',
      summary: "Chat through the AI SDK's UI message stream",
      request: { body: jsonBody(uiChatSchema) },
    },
    async (c) => {
      const body = c.req.valid('json');
      const turn = await start(c, body);
      if (body.stream === false) {
        const { completion } = await awaitCompletion(turn.feed, completionHead(turn.runId, turn.agentName));
        return Response.json(completion, { headers: turn.headers });
      }
      const frames = new UiFrameEncoder({ detailed: isOn(c, 'x-emit-operations') });
      const headers = {
        ...turn.headers,
        'x-vercel-ai-ui-message-stream': 'v1',
        'x-vercel-ai-data-stream': 'v2',
      };
      return stream(c, { ...turn, headers }, (update) => frames.encode(update));
    },
  );

  router.openapi(
    {
      ...route,
      path: '/run/v1/chat/completions',
      summary: "Chat through OpenAI's chat completions protocol",
      request: { body: jsonBody(openAiChatSchema) },
    },
    async (c) => {
      const body = c.req.valid('json');
      const turn = await start(c, body);
      const head = completionHead(turn.runId, turn.agentName);
      if (!body.stream) {
        const { outcome, completion } = await awaitCompletion(turn.feed, head);
        if (outcome.status === 'failed') return failedRunResponse(outcome, turn.headers);
        return Response.json(completion, { headers: turn.headers });
      }
      const options = {
        detailed: isOn(c, 'x-emit-operations'),
        inlineEvents: isOn(c, 'x-inkeep-inline-events'),
        usageChunk: body.stream_options?.include_usage ?? false,
      };
      return stream(c, turn, chunkEncoder(head, options));
    },
  );
  return router;
}

function isOn(c: Context, header: string): boolean {
  return c.req.header(header) === 'true';
}
