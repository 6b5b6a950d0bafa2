import { PlatformError } from '@tandem/agents-core';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { readToken } from '../auth/identify.ts';
import { SESSION_PATH } from '../auth/session-routes.ts';
import type { AppEnv, Services } from '../context.ts';
import { Allowance } from './allowance.ts';
import { clientAddress } from './client-address.ts';

/** A flood from behind a load balancer must not make its probes fail. */
const PROBES = new Set(['/health', '/ready']);

/** Wraps `authenticate`, because what a request counts against depends on how that ends. */
export function limitRates(
  { limits, settings }: Services,
  authenticate: MiddlewareHandler<AppEnv>,
): MiddlewareHandler<AppEnv> {
  const requests = new Allowance(limits, 'requestsPerMinute', 'requests with one credential');
  const openRequests = new Allowance(limits, 'openRequestsPerMinute', 'open requests from one address');
  const failures = new Allowance(limits, 'failedSignInsPerMinute', 'failed sign-ins from one address');

  const addressOf = ({ env, req }: Context<AppEnv>): string =>
    clientAddress(
      env.incoming.socket.remoteAddress ?? '',
      req.header('x-forwarded-for'),
      settings.trustedProxies,
    );

  function admit(c: Context<AppEnv>, next: Next): Promise<void> {
    const caller = c.get('caller');
    const token = readToken(c.req);
    // Otherwise a right guess would stand out among the 429s. Keys and the owner token cannot be guessed,
    // so a stranger at the same address does not lock their holders out.
    if (token && (!caller || caller.kind === 'bypass')) failures.check(addressOf(c));
    if (caller) requests.spend(token ?? caller.kind);
    else openRequests.spend(addressOf(c));
    return c.req.method === 'POST' && c.req.path === SESSION_PATH ? signIn(c, next) : next();
  }

  /** It counts as failed until it is known not to be, or guesses sent together would all be tried. */
  async function signIn(c: Context<AppEnv>, next: Next): Promise<void> {
    const address = addressOf(c);
    failures.spend(address);
    await next();
    if (!isUnauthorized(c.error)) failures.refund(address);
  }

  return async (c, next) => {
    if (PROBES.has(c.req.path)) return next();
    try {
      await authenticate(c, () => admit(c, next));
    } catch (error) {
      if (isUnauthorized(error)) (readToken(c.req) ? failures : openRequests).spend(addressOf(c));
      throw error;
    }
  };
}

function isUnauthorized(error: unknown): boolean {
  return error instanceof PlatformError && error.code === 'unauthorized';
}
