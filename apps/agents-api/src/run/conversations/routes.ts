import { z } from '@hono/zod-openapi';
import { type ConversationScope, jsonObjectSchema, PlatformError } from '@tandem/agents-core';
import {
  CONVERSATION_STATUSES,
  type Conversation,
  getConversation,
  listConversations,
  listEvents,
} from '@tandem/agents-core/runtime';
import type { Services } from '../../context.ts';
import { createRouter, type Router } from '../../http/router.ts';
import {
  dataOf,
  errorResponses,
  jsonResponse,
  pageQuery,
  paginate,
  paginationSchema,
  projectParams,
  toPage,
} from '../../http/schemas.ts';
import { conversationIdSchema } from '../chat/request.ts';
import { filterQuery, IS_DRAFT } from './filters.ts';
import { pendingApprovalsSchema, readPendingApprovals } from './pending-approvals.ts';
import { type TranscriptMessage, transcriptMessageSchema, transcriptOf } from './transcript.ts';

const MANAGE_PATH = '/manage/tenants/{tenantId}/projects/{projectId}/conversations';
const RUN_PATH = '/run/v1/conversations';

const conversationSchema = z
  .object({
    id: z.string(),
    agentId: z.string(),
    title: z.string(),
    activeSubAgentId: z.string(),
    userProperties: jsonObjectSchema.nullable(),
    properties: jsonObjectSchema.nullable(),
    status: z.enum(CONVERSATION_STATUSES).describe('That of the last run.'),
    isDraft: z.boolean(),
    turns: z.int(),
    inputTokens: z.int(),
    outputTokens: z.int(),
    cost: z.number().describe('In US dollars, of the requests whose price is known.'),
    createdAt: z.iso.datetime(),
    updatedAt: z.iso.datetime(),
  })
  .openapi('Conversation');

const transcriptSchema = z.object({
  data: conversationSchema.extend({ messages: z.array(transcriptMessageSchema) }),
  pagination: paginationSchema,
});

interface Transcript {
  data: Conversation & { messages: TranscriptMessage[] };
  pagination: z.infer<typeof paginationSchema>;
}

const listSchema = dataOf(
  z.object({
    conversations: z.array(conversationSchema),
    pagination: paginationSchema.extend({ hasMore: z.boolean() }),
  }),
);

const idParams = z.object({ conversationId: conversationIdSchema });
const pageOfUpTo200 = (fallback: number): typeof pageQuery =>
  pageQuery.extend({ limit: z.coerce.number().int().min(1).max(200).default(fallback) });

const listQuery = pageOfUpTo200(20).extend({
  ...filterQuery.shape,
  q: z.string().trim().max(500).optional().describe('Part of the title or the id.'),
  status: z.enum(CONVERSATION_STATUSES).optional(),
});

const readQuery = pageOfUpTo200(50).extend({
  operations: z
    .enum(['true', 'false'])
    .optional()
    .describe('Adds hand-offs, hooks and the like as `data-operation` parts. Not for API keys.'),
});

export function conversationRoutes({ stores, runtime }: Services): Router {
  const router = createRouter();
  const tags = ['Conversations'];
  const readOne = {
    method: 'get' as const,
    tags,
    summary: 'Read a conversation, oldest message first',
    responses: { 200: jsonResponse('A page of its messages.', transcriptSchema), ...errorResponses },
  };

  /** To a caller who is bound to one agent, the conversations of others do not exist. */
  async function find(scopes: ConversationScope, agentId: string | undefined): Promise<Conversation> {
    const conversation = await getConversation(stores.runtime)({ scopes });
    if (conversation && (agentId === undefined || conversation.agentId === agentId)) return conversation;
    throw new PlatformError('not_found', `There is no conversation "${scopes.conversationId}".`);
  }

  async function read(
    scopes: ConversationScope,
    agentId: string | undefined,
    { operations, ...query }: z.infer<typeof readQuery>,
  ): Promise<Transcript> {
    const conversation = await find(scopes, agentId);
    const { data: messages, pagination } = paginate(
      transcriptOf(await listEvents(stores.runtime)({ scopes }), { withOperations: operations === 'true' }),
      query,
    );
    return { data: { ...conversation, messages }, pagination };
  }

  router.openapi(
    {
      method: 'get',
      path: MANAGE_PATH,
      tags,
      summary: "List a project's conversations, most recently used first",
      request: { params: projectParams, query: listQuery },
      responses: { 200: jsonResponse('A page of conversations.', listSchema), ...errorResponses },
    },
    async (c) => {
      const query = c.req.valid('query');
      const { items, total } = await listConversations(stores.runtime)({
        scopes: c.req.valid('param'),
        ...query,
        isDraft: IS_DRAFT[query.drafts],
      });
      const { pagination } = toPage(items, total, query);
      const hasMore = pagination.page < pagination.pages;
      return c.json({ data: { conversations: items, pagination: { ...pagination, hasMore } } }, 200);
    },
  );

  router.openapi(
    {
      ...readOne,
      path: `${MANAGE_PATH}/{conversationId}`,
      request: { params: projectParams.extend(idParams.shape), query: readQuery },
    },
    async (c) => {
      const caller = c.get('caller');
      const agentId = caller.kind === 'api-key' ? caller.scope.agentId : undefined;
      if (agentId && c.req.valid('query').operations === 'true') {
        throw new PlatformError(
          'forbidden',
          'An API key cannot read stored operations. Use the owner token.',
        );
      }
      return c.json(await read(c.req.valid('param'), agentId, c.req.valid('query')), 200);
    },
  );

  router.openapi(
    {
      ...readOne,
      path: `${RUN_PATH}/{conversationId}`,
      request: { params: idParams, query: pageOfUpTo200(50) },
    },
    async (c) => {
      const { agentId, ...scope } = c.get('agentScope');
      return c.json(await read({ ...scope, ...c.req.valid('param') }, agentId, c.req.valid('query')), 200);
    },
  );

  router.openapi(
    {
      method: 'post',
      path: `${RUN_PATH}/{conversationId}/cancel`,
      tags,
      summary: 'Stop the answer in progress, with its tools and delegates',
      request: { params: idParams },
      responses: {
        200: jsonResponse('Whether an answer was in progress.', dataOf(z.object({ cancelled: z.boolean() }))),
        ...errorResponses,
      },
    },
    async (c) => {
      const scope = c.get('agentScope');
      const { conversationId } = c.req.valid('param');
      await find({ ...scope, conversationId }, scope.agentId);
      return c.json({ data: { cancelled: await runtime.cancel(scope, conversationId) } }, 200);
    },
  );

  router.openapi(
    {
      method: 'get',
      path: `${RUN_PATH}/{conversationId}/pending-approvals`,
      tags,
      summary: 'List the calls that wait for approval',
      request: { params: idParams },
      responses: { 200: jsonResponse('The calls, oldest first.', pendingApprovalsSchema), ...errorResponses },
    },
    async (c) => {
      const { agentId, ...scope } = c.get('agentScope');
      const scopes = { ...scope, ...c.req.valid('param') };
      await find(scopes, agentId);
      return c.json(await readPendingApprovals(stores.runtime, scopes), 200);
    },
  );
  return router;
}
