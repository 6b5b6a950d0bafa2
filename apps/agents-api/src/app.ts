import { join } from 'node:path';
import { PlatformError } from '@tandem/agents-core';
import { apiKeyRoutes } from './api-keys/routes.ts';
import { authenticate } from './auth/authenticate.ts';
import { sessionRoutes } from './auth/session-routes.ts';
import { builderRoutes } from './builder/routes.ts';
import { serveBuilder } from './builder/serve-builder.ts';
import type { Services } from './context.ts';
import { customEventRoutes } from './custom-events/routes.ts';
import { feedbackRoutes } from './feedback/routes.ts';
import { healthRoutes } from './http/health.ts';
import { readJsonBody } from './http/json-body.ts';
import { handleErrors, problemResponse } from './http/problem.ts';
import { createRouter, type Router } from './http/router.ts';
import { manageRoutes } from './manage/routes.ts';
import { metricsRoutes } from './metrics/routes.ts';
import { limitRates } from './rates/limit-rates.ts';
import { applyRetention } from './retention/retention.ts';
import { deletionRoutes } from './retention/routes.ts';
import { chatRoutes } from './run/chat/routes.ts';
import { conversationRoutes } from './run/conversations/routes.ts';
import { executionRoutes } from './run/executions/routes.ts';
import { traceRoutes } from './run/traces/routes.ts';
import { webhookRoute } from './triggers/webhook-route.ts';
import { dispatchWebhooks } from './webhooks/dispatch.ts';

export function createApp(services: Services): Router {
  const app = createRouter();

  app.use(services.metrics.countRequest, serveBuilder(join(services.distFolder, 'builder')));
  // In this order, so that a stranger's body is read only to sign in, or as a webhook.
  app.use(limitRates(services, authenticate(services)));
  app.route('/', webhookRoute(services));
  app.use(readJsonBody(services.limits));

  for (const routes of [
    healthRoutes,
    metricsRoutes,
    sessionRoutes,
    chatRoutes,
    conversationRoutes,
    deletionRoutes,
    executionRoutes,
    traceRoutes,
    feedbackRoutes,
    customEventRoutes,
    apiKeyRoutes,
    builderRoutes,
    manageRoutes,
  ]) {
    app.route('/', routes(services));
  }
  serveOpenApi(app);
  void dispatchWebhooks(services);
  applyRetention(services);

  app.onError(handleErrors(services.logger));
  app.notFound((c) => {
    const message = `There is no route ${c.req.method} ${c.req.path}. /openapi.json lists the routes.`;
    return problemResponse(c, new PlatformError('not_found', message));
  });
  return app;
}

function serveOpenApi(app: Router): void {
  app.openAPIRegistry.registerComponent('securitySchemes', 'bearer', { type: 'http', scheme: 'bearer' });
  let document: string | undefined;
  app.get('/openapi.json', (c) => {
    document ??= JSON.stringify(
      app.getOpenAPI31Document({
        openapi: '3.1.0',
        info: { title: 'Tandem', version: '1' },
        security: [{ bearer: [] }],
      }),
    );
    return c.body(document, 200, { 'content-type': 'application/json' });
  });
}
