import { z } from '@hono/zod-openapi';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, type ManageRequest, ok, parse } from '../manage/endpoint.ts';
import { usersOf } from './dispatch.ts';
import { findTrigger, type Kind } from './kinds.ts';

const userIdSchema = z.string().min(1).max(255);
const addBody = z.object({ userId: userIdSchema });
const replaceBody = z.object({ userIds: z.array(userIdSchema) });
const usersReply = dataOf(z.array(z.string()));

/** A view of the trigger's `runAsUserIds`, so a change is a version like any other. */
export function userEndpoints(kind: Kind): Endpoint[] {
  const shared = { path: `${kind.path}/{id}/users`, tag: kind.tag };

  async function change(
    { params, project }: ManageRequest,
    next: (users: string[]) => string[],
  ): Promise<string[]> {
    const { definition } = await project().update((current) => {
      const edited = structuredClone(current);
      const trigger = findTrigger(kind, edited, params);
      const users = [...new Set(next(usersOf(trigger)))];
      Object.assign(trigger, { runAsUserId: undefined, runAsUserIds: users.length > 0 ? users : undefined });
      return edited;
    });
    return usersOf(findTrigger(kind, definition, params));
  }

  return [
    {
      ...shared,
      method: 'get',
      summary: 'List the users that it runs as',
      replies: { 200: usersReply },
      handle: async ({ params, project }) =>
        ok(usersOf(findTrigger(kind, (await project().read()).definition, params))),
    },
    {
      ...shared,
      method: 'post',
      summary: 'Add a user that it runs as',
      body: addBody,
      replies: { 201: usersReply },
      async handle(request) {
        const { userId } = parse(addBody, request.body);
        return { status: 201, body: { data: await change(request, (users) => [...users, userId]) } };
      },
    },
    {
      ...shared,
      method: 'put',
      summary: 'Replace the users that it runs as',
      body: replaceBody,
      replies: { 200: usersReply },
      async handle(request) {
        const { userIds } = parse(replaceBody, request.body);
        return ok(await change(request, () => userIds));
      },
    },
  ];
}
