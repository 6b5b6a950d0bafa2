import { setTimeout as sleep } from 'node:timers/promises';
import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import type { Stores } from '@tandem/agents-core/db';
import type { Services } from '../context.ts';
import { createRouter, type Router } from './router.ts';
import { errorResponses, jsonResponse } from './schemas.ts';

const READY_TIMEOUT_MS = 3000;

export function healthRoutes({ stores, stopping }: Services): Router {
  /** Shared by the probes that overlap, since this route has no rate limit to protect the database. */
  let check: Promise<boolean> | undefined;
  const router = createRouter();
  const open = { method: 'get' as const, tags: ['Health'], security: [] };

  router.openapi(
    {
      ...open,
      path: '/health',
      summary: 'Check that the process is up',
      responses: { 204: { description: 'It is up.' } },
    },
    (c) => c.body(null, 204),
  );

  router.openapi(
    {
      ...open,
      path: '/ready',
      summary: 'Check that the server is not stopping, and that its database answers',
      responses: {
        200: jsonResponse('It can take requests.', z.object({ status: z.literal('ok') })),
        ...errorResponses,
      },
    },
    async (c) => {
      if (stopping.aborted) throw new PlatformError('service_unavailable', 'The server is shutting down.');
      check ??= answersInTime(stores).finally(() => {
        check = undefined;
      });
      if (await check) return c.json({ status: 'ok' as const }, 200);
      throw new PlatformError('service_unavailable', 'The database does not answer.');
    },
  );
  return router;
}

function answersInTime({ manage, runtime }: Stores): Promise<boolean> {
  const answered = Promise.all([manage.$client`select 1`, runtime.$client`select 1`]).then(
    () => true,
    () => false,
  );
  return Promise.race([answered, sleep(READY_TIMEOUT_MS, false, { ref: false })]);
}
