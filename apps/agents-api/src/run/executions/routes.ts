// Coming back to a run: from any replica, while it goes on or after it has ended.
import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import type { FoundRun } from '@tandem/agents-core/runtime';
import type { Turn } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import { errorResponses, jsonBody, jsonResponse } from '../../http/schemas.ts';
import { conversationIdSchema } from '../chat/request.ts';
import { createStreams } from '../chat/streams.ts';

const EXECUTION_PATH = '/run/api/executions/{runId}';

const tags = ['Executions'];
const runParams = z.object({ runId: z.string().regex(/^[\w-]{1,64}$/) });
const indexSchema = z.coerce.number().int().min(-1).optional();
const streamResponse = {
  description: 'Server-sent events, each with its index as its id.',
  content: { 'text/event-stream': { schema: z.string() } },
};

const executionSchema = z
  .object({
    id: z.string(),
    status: z.enum(['running', 'suspended', 'completed', 'failed']),
    conversationId: z.string(),
    agentId: z.string(),
    createdAt: z.iso.datetime(),
    updatedAt: z.iso.datetime(),
  })
  .openapi('Execution');

export function executionRoutes(services: Services): Router {
  const { runtime } = services;
  const streams = createStreams(services);
  const router = createRouter();

  async function find(c: Context<AppEnv>, runId: string): Promise<{ run: FoundRun; turn: Turn }> {
    const found = await runtime.find(c.get('agentScope'), { runId });
    if (!found) throw new PlatformError('not_found', `There is no execution "${runId}".`);
    return found;
  }

  // The second is where `useChat` looks by default.
  for (const path of [
    '/run/v1/conversations/{conversationId}/stream',
    '/run/api/chat/{conversationId}/stream',
  ]) {
    router.openapi(
      {
        method: 'get',
        path,
        tags,
        summary: "Replay a conversation's latest answer as a UI message stream, and follow it",
        request: {
          params: z.object({ conversationId: conversationIdSchema }),
          query: z.object({ afterIdx: indexSchema }),
          headers: z.object({ 'last-event-id': indexSchema }),
        },
        responses: {
          200: streamResponse,
          204: { description: 'No answer is in progress.' },
          ...errorResponses,
        },
      },
      async (c) => {
        const { conversationId } = c.req.valid('param');
        const afterIndex = c.req.valid('header')['last-event-id'] ?? c.req.valid('query').afterIdx;
        const found = await runtime.find(c.get('agentScope'), { conversationId });
        // A client with an index may have missed the end, so it gets the rest even of a run that is over.
        if (!found || (afterIndex === undefined && !isStreaming(found.run))) return c.body(null, 204);
        return streams.ui(c, {
          turn: found.turn,
          conversationId,
          afterIndex: afterIndex ?? -1,
          knownSeq: found.run.lastSeq,
        });
      },
    );
  }

  router.openapi(
    {
      method: 'get',
      path: EXECUTION_PATH,
      tags,
      summary: 'Read the state of a run',
      request: { params: runParams },
      responses: { 200: jsonResponse('The run.', executionSchema), ...errorResponses },
    },
    async (c) => {
      const { id, status, conversationId, agentId, createdAt, updatedAt } = (
        await find(c, c.req.valid('param').runId)
      ).run;
      return c.json({ id, status, conversationId, agentId, createdAt, updatedAt }, 200);
    },
  );

  router.openapi(
    {
      method: 'get',
      path: `${EXECUTION_PATH}/stream`,
      tags,
      summary: 'Replay a run in the OpenAI format, and follow it',
      request: {
        params: runParams,
        headers: z.object({ 'x-stream-start-index': indexSchema, 'last-event-id': indexSchema }),
      },
      responses: { 200: streamResponse, ...errorResponses },
    },
    async (c) => {
      const { run, turn } = await find(c, c.req.valid('param').runId);
      const { 'x-stream-start-index': start = 0, 'last-event-id': afterIndex = start - 1 } =
        c.req.valid('header');
      return streams.openAi(c, {
        turn,
        conversationId: run.conversationId,
        model: run.agentId,
        afterIndex,
        knownSeq: run.lastSeq,
      });
    },
  );

  router.openapi(
    {
      method: 'post',
      path: `${EXECUTION_PATH}/approvals/{toolCallId}`,
      tags,
      summary: 'Decide on a call that waits for approval',
      request: {
        params: runParams.extend({ toolCallId: z.string().max(255) }),
        body: jsonBody(z.object({ approved: z.boolean(), reason: z.string().max(10_000).optional() })),
      },
      responses: {
        200: jsonResponse(
          'The decision that stands.',
          z.object({ success: z.literal(true), approved: z.boolean(), alreadyProcessed: z.boolean() }),
        ),
        ...errorResponses,
      },
    },
    async (c) => {
      const { runId, toolCallId } = c.req.valid('param');
      const { conversationId } = (await find(c, runId)).run;
      const decisions = [{ toolCallId, ...c.req.valid('json') }];
      const { results } = await runtime.decide({ scope: c.get('agentScope'), conversationId, decisions });
      const { approved = false, alreadyProcessed = true } = results[0] ?? {};
      return c.json({ success: true as const, approved, alreadyProcessed }, 200);
    },
  );
  return router;
}

/** Whether the response that started the run would still be open. */
function isStreaming({ status, executionMode }: FoundRun): boolean {
  return status === 'running' || (status === 'suspended' && executionMode === 'classic');
}
