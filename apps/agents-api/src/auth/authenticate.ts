import { type AgentScope, idSchema, PlatformError, type ProjectScope } from '@tandem/agents-core';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import type { AppEnv, Services } from '../context.ts';
import { METRICS_PATH } from '../metrics/routes.ts';
import { isWebhook } from '../triggers/webhook-path.ts';
import { createIdentify, readToken } from './identify.ts';
import { isSameSecret } from './same-secret.ts';
import { SESSION_PATH } from './session-routes.ts';

const OPEN_PATHS = new Set(['/health', '/ready', '/openapi.json']);

const SCOPE_HEADERS = [
  ['tenantId', 'x-inkeep-tenant-id'],
  ['projectId', 'x-inkeep-project-id'],
  ['agentId', 'x-inkeep-agent-id'],
] as const;

/** What an API key may do on manage. Each of these routes keeps it to its own agent. */
const KEY_ROUTES = new Map([
  ['GET', /^\/manage\/tenants\/([^/]+)\/projects\/([^/]+)\/conversations\/[^/]+$/],
  ['POST', /^\/manage\/tenants\/([^/]+)\/projects\/([^/]+)\/feedback$/],
]);

/** Guards every path. One that is neither open nor under `/run` gets the strictest rule, that of manage. */
export function authenticate(services: Services): MiddlewareHandler<AppEnv> {
  const identifyForRun = createIdentify(services, services.settings.runBypassSecret);
  const identifyForManage = createIdentify(services, services.settings.manageBypassSecret);

  return async (c, next) => {
    const { req } = c;
    if (isWebhook(req)) return next();
    if (req.path.startsWith('/run/')) {
      const caller = await identifyForRun(req);
      c.set('caller', caller);
      c.set('agentScope', caller.kind === 'api-key' ? confirmScope(req, caller.scope) : readScope(req));
    } else if (!isOpen(req) && !hasMetricsToken(req, services)) {
      const caller = await identifyForManage(req);
      if (caller.kind === 'api-key' && !isOpenToKey(req, caller.scope)) {
        throw new PlatformError(
          'forbidden',
          'An API key can only talk to its agent, under /run, read its conversations and give feedback on them. Use the owner token.',
        );
      }
      c.set('caller', caller);
    }
    await next();
  };
}

/** Signing in carries its credential in the body, and signing out needs none. */
function isOpen({ path, method }: HonoRequest): boolean {
  return OPEN_PATHS.has(path) || (path === SESSION_PATH && (method === 'POST' || method === 'DELETE'));
}

function hasMetricsToken(req: HonoRequest, { settings }: Services): boolean {
  return req.path === METRICS_PATH && isSameSecret(readToken(req) ?? '', settings.metricsToken);
}

/** A key needs no scope headers, but must not quietly answer as one agent when another was asked for. */
function confirmScope(req: HonoRequest, scope: AgentScope): AgentScope {
  for (const [field, header] of SCOPE_HEADERS) {
    const asked = req.header(header);
    if (asked && asked !== scope[field]) {
      throw new PlatformError(
        'forbidden',
        `This API key is for "${scope[field]}", but ${header} says "${asked}".`,
      );
    }
  }
  return scope;
}

function readScope(req: HonoRequest): AgentScope {
  const scope = { tenantId: '', projectId: '', agentId: '' };
  for (const [field, header] of SCOPE_HEADERS) scope[field] = req.header(header) ?? '';

  const bad = SCOPE_HEADERS.filter(([field]) => !idSchema.safeParse(scope[field]).success);
  if (bad.length === 0) return scope;
  throw new PlatformError(
    'bad_request',
    `This token is not tied to an agent, so give an id in ${bad.map(([, header]) => header).join(', ')}.`,
  );
}

function isOpenToKey(req: HonoRequest, scope: ProjectScope): boolean {
  const [, tenantId, projectId] = KEY_ROUTES.get(req.method)?.exec(req.path) ?? [];
  return tenantId === scope.tenantId && projectId === scope.projectId;
}
