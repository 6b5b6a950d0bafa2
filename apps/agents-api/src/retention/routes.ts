import { setTimeout as sleep } from 'node:timers/promises';
import { type ConversationScope, PlatformError } from '@tandem/agents-core';
import { deleteConversation, getConversation } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import { errorResponses, projectParams } from '../http/schemas.ts';
import { conversationIdSchema } from '../run/chat/request.ts';

const POLL_MS = 50;
/** Another replica hears of a cancel within a sixth of a lease. */
const LEASES_TO_WAIT = 1 / 3;

export function deletionRoutes({ stores, runtime, limits }: Services): Router {
  const router = createRouter();
  const read = getConversation(stores.runtime);

  /** Waiting lets the run's clients hear that it was cancelled. One that outlasts the wait can write no more. */
  async function stopRun(scopes: ConversationScope, agentId: string): Promise<void> {
    if (!(await runtime.cancel({ ...scopes, agentId }, scopes.conversationId))) return;
    const deadline = Date.now() + limits.runLeaseMs * LEASES_TO_WAIT;
    while (Date.now() < deadline && (await read({ scopes }))?.status === 'running') await sleep(POLL_MS);
  }

  router.openapi(
    {
      method: 'delete',
      path: '/manage/tenants/{tenantId}/projects/{projectId}/conversations/{conversationId}',
      tags: ['Conversations'],
      summary: 'Stop the answer in progress, and delete the conversation with all that it holds',
      request: { params: projectParams.extend({ conversationId: conversationIdSchema }) },
      responses: { 204: { description: 'It is deleted.' }, ...errorResponses },
    },
    async (c) => {
      const scopes = c.req.valid('param');
      const conversation = await read({ scopes });
      if (!conversation) {
        throw new PlatformError('not_found', `There is no conversation "${scopes.conversationId}".`);
      }
      await stopRun(scopes, conversation.agentId);
      await deleteConversation(stores.runtime)({ scopes });
      return c.body(null, 204);
    },
  );
  return router;
}
