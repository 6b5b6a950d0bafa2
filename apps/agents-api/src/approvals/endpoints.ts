import { z } from '@hono/zod-openapi';
import { idSchema, jsonObjectSchema, PlatformError } from '@tandem/agents-core';
import { getConversation, listWaitingCalls, type WaitingCall } from '@tandem/agents-core/runtime';
import { dataOf, pageOf, pageQuery, toPage } from '../http/schemas.ts';
import { type Endpoint, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';
import { conversationIdSchema } from '../run/chat/request.ts';

const tag = 'Approvals';
const path = `${PROJECT_PATH}/approvals`;
const inboxQuery = pageQuery.extend({ agentId: idSchema.optional() });

const waitingCallSchema = z
  .object({
    toolCallId: z.string(),
    toolName: z.string(),
    args: jsonObjectSchema.describe('As the model wrote them.'),
    reason: z.string().nullable(),
    isDelegated: z.boolean(),
    agentId: z.string(),
    subAgentId: z.string(),
    runId: z.string(),
    conversationId: z.string(),
    conversationTitle: z.string(),
    isDraft: z.boolean(),
    createdAt: z.date(),
    expiresAt: z.date().nullable().describe('When it is denied for want of a decision.'),
  })
  .openapi('WaitingCall');

const decisionSchema = z.strictObject({
  conversationId: conversationIdSchema,
  toolCallId: z.string().min(1).max(255),
  approved: z.boolean(),
  reason: z.string().max(10_000).optional(),
});

function viewOf({ request, ...call }: WaitingCall): z.infer<typeof waitingCallSchema> {
  const { toolCallId, toolName, input, reason = null, thread, subAgentId } = request;
  return {
    toolCallId,
    toolName,
    args: input,
    reason,
    isDelegated: thread !== undefined,
    subAgentId,
    ...call,
  };
}

export const approvalEndpoints: Endpoint[] = [
  {
    method: 'get',
    tag,
    path,
    summary: "List a project's calls that wait for approval, longest waiting first",
    query: inboxQuery,
    replies: { 200: pageOf(waitingCallSchema) },
    async handle({ project, query }, { stores }) {
      const asked = query(inboxQuery);
      const { items, total } = await listWaitingCalls(stores.runtime)({ scopes: project().scopes, ...asked });
      return { status: 200, body: toPage(items.map(viewOf), total, asked) };
    },
  },
  {
    method: 'post',
    tag,
    path: `${path}/decisions`,
    summary: 'Decide on a call. The first decision stands, and the reply says which that is',
    body: decisionSchema,
    replies: { 200: dataOf(z.object({ approved: z.boolean(), alreadyProcessed: z.boolean() })) },
    async handle({ project, body }, { stores, runtime }) {
      const { scopes } = project();
      const { conversationId, ...decision } = parse(decisionSchema, body);
      const conversation = await getConversation(stores.runtime)({ scopes: { ...scopes, conversationId } });
      if (!conversation)
        throw new PlatformError('not_found', `There is no conversation "${conversationId}".`);
      const scope = { ...scopes, agentId: conversation.agentId };
      const { results } = await runtime.decide({ scope, conversationId, decisions: [decision] });
      const { approved = false, alreadyProcessed = true } = results[0] ?? {};
      return ok({ approved, alreadyProcessed });
    },
  },
];
