import { z } from '@hono/zod-openapi';
import type { ProjectScope } from '@tandem/agents-core';
import { followChanges, SYNC_STATES, setSyncStatus, VERSION_SOURCES } from '@tandem/agents-core/manage';
import type { Following } from '@tandem/agents-runtime';
import type { Services } from '../../context.ts';
import { dataOf } from '../../http/schemas.ts';
import { streamFrames } from '../../run/wire/event-stream.ts';
import { type Endpoint, PROJECT_PATH, parse } from '../endpoint.ts';

const tag = 'Changes';

const statusSchema = z.object({ state: z.enum(SYNC_STATES), message: z.string().max(100_000).nullish() });
const storedStatusSchema = statusSchema.extend({ updatedAt: z.iso.datetime() }).openapi('SyncStatus');

const eventSchema = z
  .union([
    z.object({
      ref: z.string(),
      hash: z.string(),
      source: z.enum(VERSION_SOURCES),
      author: z.string().nullable(),
      clientId: z.string().optional().describe('The `x-inkeep-client-id` of the write.'),
    }),
    z.object({ ref: z.string(), hash: z.null() }).describe('The branch, or the whole project, was deleted.'),
    z.object({ sync: storedStatusSchema }),
  ])
  .openapi('ChangeEvent');

export const changeEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: `${PROJECT_PATH}/changes`,
    tag,
    summary: 'Follow the heads of all branches, and the state of live sync',
    replies: { events: eventSchema },
    handle: async ({ project }, services) => ({
      stream: (response) =>
        streamFrames({
          response,
          headers: {},
          limits: services.limits,
          ending: '',
          follow: (send) => follow(services, project().scopes, send),
          onError: (err) => services.logger.error({ err }, 'A change feed could not start.'),
        }),
    }),
  },
  {
    method: 'put',
    path: `${PROJECT_PATH}/sync-status`,
    tag,
    summary: 'Tell those who follow changes how live sync is doing',
    body: statusSchema,
    replies: { 200: dataOf(storedStatusSchema) },
    async handle({ project, body }, { stores }) {
      const { state, message } = parse(statusSchema, body);
      const data = await setSyncStatus(stores.manage)({
        scopes: project().scopes,
        state,
        message: message ?? undefined,
      });
      return { status: 200, body: { data } };
    },
  },
];

function follow(
  { stores, limits, logger, stopping }: Services,
  scopes: ProjectScope,
  send: (events: object[]) => void,
): Following {
  const ended = new AbortController();
  const stop = (): void => ended.abort();
  if (stopping.aborted) stop();
  stopping.addEventListener('abort', stop, { signal: ended.signal });
  const done = followChanges(stores.manage)({
    scopes,
    signal: ended.signal,
    pollMs: limits.streamKeepAliveMs,
    send,
    onError: (err) => logger.warn({ err }, 'A change feed could not read the database, and will try again.'),
  });
  return { done, stop };
}
