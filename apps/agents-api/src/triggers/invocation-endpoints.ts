import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import {
  cancelInvocation,
  getInvocation,
  INVOCATION_STATUSES,
  type Invocation,
  listInvocations,
  type TriggerScope,
} from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { dataOf, pageOf, pageQuery, toPage } from '../http/schemas.ts';
import { type Endpoint, type ManageRequest, ok, parse, type Reply } from '../manage/endpoint.ts';
import { audienceOf, dispatch, type Firing, INVOCATIONS, jobOf } from './dispatch.ts';
import { scopeOf } from './invocation-runner.ts';
import { findTrigger, type Kind, triggerScope, WEBHOOKS } from './kinds.ts';
import { acceptedSchema, invocationSchema, toAccepted } from './views.ts';

const listQuery = pageQuery.extend({ status: z.enum(INVOCATION_STATUSES).optional() });

export function invocationEndpoints(kind: Kind): Endpoint[] {
  const { tag } = kind;
  const path = `${kind.path}/{id}/invocations`;
  const find = ({ params }: ManageRequest, services: Services): Promise<Invocation> =>
    findInvocation(services, triggerScope(kind, params), params.invocationId);
  return [
    {
      method: 'get',
      path,
      tag,
      summary: 'List its invocations, newest first. They outlast the trigger',
      query: listQuery,
      replies: { 200: pageOf(invocationSchema) },
      async handle({ params, query, project }, { stores }) {
        const wanted = query(listQuery);
        const { items, total } = await listInvocations(stores.runtime)({
          scopes: triggerScope(kind, params),
          ...wanted,
        });
        if (total === 0) findTrigger(kind, (await project().read()).definition, params);
        return { status: 200, body: toPage(z.array(invocationSchema).parse(items), total, wanted) };
      },
    },
    {
      method: 'get',
      path: `${path}/{invocationId}`,
      tag,
      summary: 'Get one invocation',
      replies: { 200: dataOf(invocationSchema) },
      handle: async (request, services) => ok(invocationSchema.parse(await find(request, services))),
    },
    {
      method: 'post',
      path: `${path}/{invocationId}/cancel`,
      tag,
      summary: 'Stop an invocation, and its retries',
      replies: { 200: dataOf(invocationSchema) },
      handle: async (request, services) =>
        ok(invocationSchema.parse(await cancel(services, await find(request, services)))),
    },
    {
      method: 'post',
      path: `${path}/{invocationId}/rerun`,
      tag,
      summary: "Send an invocation's message again, in a new conversation",
      replies: { 200: acceptedSchema },
      async handle(request, services) {
        findTrigger(kind, (await request.project().read()).definition, request.params);
        return fireByHand(services, repeatOf(await find(request, services)));
      },
    },
  ];
}

const rerunBody = z
  .object({
    invocationId: z.string().optional(),
    userMessage: z.string().regex(/\S/, 'The message is blank.').optional(),
    runAsUserId: z.string().min(1).optional(),
  })
  .refine((body) => body.invocationId ?? body.userMessage, 'Give invocationId, userMessage or both.');

export const webhookRerunEndpoint: Endpoint = {
  method: 'post',
  path: `${WEBHOOKS.path}/{id}/rerun`,
  tag: WEBHOOKS.tag,
  summary: "Send an earlier invocation's message, or a given one, in a new conversation",
  body: rerunBody,
  replies: { 200: acceptedSchema },
  async handle({ params, body, project }, services) {
    const { invocationId, userMessage, runAsUserId } = parse(rerunBody, body);
    const trigger = findTrigger(WEBHOOKS, (await project().read()).definition, params);
    const scope = triggerScope(WEBHOOKS, params);
    const base = invocationId
      ? repeatOf(await findInvocation(services, scope, invocationId))
      : { ...scope, ...audienceOf(trigger), message: { text: trigger.name } };
    return fireByHand(services, {
      ...base,
      ...(userMessage && { message: { text: userMessage } }),
      ...(runAsUserId && { users: [runAsUserId] }),
    });
  },
};

export async function fireByHand(services: Services, firing: Omit<Firing, 'isManual'>): Promise<Reply> {
  return { status: 200, body: toAccepted(await dispatch(services, { ...firing, isManual: true })) };
}

async function findInvocation({ stores }: Services, scopes: TriggerScope, id: string): Promise<Invocation> {
  const invocation = await getInvocation(stores.runtime)({ scopes, id });
  if (invocation) return invocation;
  throw new PlatformError('not_found', `The trigger "${scopes.triggerId}" has no invocation "${id}".`);
}

function repeatOf(invocation: Invocation): Omit<Firing, 'isManual'> {
  const { kind, triggerId, message, sealedHeaders, ref, maxRetries, retryDelaySeconds, timeoutSeconds } =
    invocation;
  const same = {
    kind,
    triggerId,
    message,
    sealedHeaders,
    ref,
    maxRetries,
    retryDelaySeconds,
    timeoutSeconds,
  };
  return { ...scopeOf(invocation), ...same, users: [invocation.runAsUserId] };
}

async function cancel({ stores, jobs, runtime }: Services, invocation: Invocation): Promise<Invocation> {
  const cancelled = await stores.runtime.transaction(async (transaction) => {
    const ended = await cancelInvocation(transaction)({ scopes: invocation, id: invocation.id });
    // The job stops the run if this process dies first.
    if (ended) await jobs.enqueue(INVOCATIONS, jobOf(ended), { transaction });
    return ended;
  });
  if (!cancelled)
    throw new PlatformError('conflict', 'This invocation is over, so there is nothing to cancel.');
  await runtime.cancel(scopeOf(cancelled), cancelled.conversationId);
  return cancelled;
}
