import type { RunReport, RuntimeLoad } from '@tandem/agents-runtime';
import type { MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import { Counter, Registry } from 'prom-client';
import { watchProcess } from './process-metrics.ts';
import { countRuns } from './run-metrics.ts';

/** The figures of one server. No label holds anything that a user or a project chooses. */
export interface Metrics {
  registry: Registry;
  countRequest: MiddlewareHandler;
  countRun(report: RunReport): void;
  close(): void;
}

export function createMetrics(load: () => RuntimeLoad): Metrics {
  const registry = new Registry();
  return {
    registry,
    countRequest: countRequests(registry),
    countRun: countRuns(registry),
    close: watchProcess(registry, load),
  };
}

function countRequests(registry: Registry): MiddlewareHandler {
  const requests = new Counter({
    name: 'tandem_http_requests_total',
    help: 'Requests answered. A stream counts when it begins.',
    labelNames: ['method', 'route', 'status'],
    registers: [registry],
  });
  return async (c, next) => {
    await next();
    // The last match is the route that the request was meant for, even if it was refused on the way there.
    requests.inc({ method: c.req.method, route: routePath(c, -1), status: c.res.status });
  };
}
