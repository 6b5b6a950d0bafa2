import { createHash, timingSafeEqual } from 'node:crypto';
import { PlatformError } from '@tandem/agents-core';
import { checkApiKey } from '@tandem/agents-core/runtime';
import type { HonoRequest } from 'hono';
import type { Caller, Services } from '../context.ts';

/** Names the holder of a request's credential, or throws a 401. */
export type Identify = (req: HonoRequest) => Promise<Caller>;

/** `bypassSecret` is the one for the routes in question: the run secret is nobody on manage, and the reverse. */
export function createIdentify({ stores, settings }: Services, bypassSecret: string | undefined): Identify {
  const checkKey = checkApiKey(stores.runtime);
  const isOwner = matcherFor(settings.ownerToken);
  const isBypass = matcherFor(bypassSecret);

  return async (req) => {
    const token = readToken(req);
    // Keys come first because they carry the traffic. Anything of another form costs no query.
    const key = await checkKey(token);
    if (key.status === 'valid') return { kind: 'api-key', scope: key.scope };
    if (key.status === 'expired') throw new PlatformError('unauthorized', 'This API key has expired.');
    if (isOwner(token)) return { kind: 'owner' };
    if (isBypass(token)) return { kind: 'bypass' };
    throw new PlatformError('unauthorized', 'This token is not valid here. It may be mistyped, or revoked.');
  };
}

function readToken(req: HonoRequest): string {
  const token = req.header('authorization')?.match(/^Bearer\s+(.+)$/i)?.[1] ?? req.header('x-api-key');
  if (token) return token;
  throw new PlatformError(
    'unauthorized',
    'Send an API key, or the owner token from the data directory, as "Authorization: Bearer <token>".',
  );
}

/** Compares digests, so that the time taken tells neither the secret's content nor its length. */
function matcherFor(secret: string | undefined): (token: string) => boolean {
  if (!secret) return () => false;
  const expected = digest(secret);
  return (token) => timingSafeEqual(digest(token), expected);
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
