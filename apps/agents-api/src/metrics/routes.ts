import { z } from '@hono/zod-openapi';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import { errorResponses } from '../http/schemas.ts';

export const METRICS_PATH = '/metrics';

export function metricsRoutes({ metrics: { registry } }: Services): Router {
  const router = createRouter();
  router.openapi(
    {
      method: 'get',
      path: METRICS_PATH,
      tags: ['Health'],
      summary: "Read this process's metrics",
      responses: {
        200: { description: "Prometheus's text format.", content: { 'text/plain': { schema: z.string() } } },
        ...errorResponses,
      },
    },
    async (c) => c.text(await registry.metrics(), 200, { 'content-type': registry.contentType }),
  );
  return router;
}
