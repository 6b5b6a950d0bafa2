import { PlatformError } from '@tandem/agents-core';
import { checkApiKey } from '@tandem/agents-core/runtime';
import type { HonoRequest } from 'hono';
import type { Caller, Services } from '../context.ts';
import { isSameSecret } from './same-secret.ts';
import { findSession, signersOf } from './sessions.ts';

/** Names the holder of a request's credential, or throws a 401. */
export type Identify = (req: HonoRequest) => Promise<Caller>;

/** `bypassSecret` is the one for the routes in question: the run secret is nobody on manage, and the reverse. */
export function createIdentify({ stores, settings }: Services, bypassSecret: string | undefined): Identify {
  const checkKey = checkApiKey(stores.runtime);
  const signers = signersOf(settings);

  return async (req) => {
    const token = readToken(req);
    if (!token) {
      const session = findSession(signers, req);
      if (!session) throw noCredential();
      return { kind: session.kind };
    }
    // Keys come first because they carry the traffic. Anything of another form costs no query.
    const key = await checkKey(token);
    if (key.status === 'valid') return { kind: 'api-key', scope: key.scope };
    if (key.status === 'expired') throw new PlatformError('unauthorized', 'This API key has expired.');
    if (isSameSecret(token, settings.ownerToken)) return { kind: 'owner' };
    if (isSameSecret(token, bypassSecret)) return { kind: 'bypass' };
    throw new PlatformError('unauthorized', 'This token is not valid here. It may be mistyped, or revoked.');
  };
}

export function readToken(req: HonoRequest): string | undefined {
  return req.header('authorization')?.match(/^Bearer\s+(.+)$/i)?.[1] ?? req.header('x-api-key');
}

function noCredential(): PlatformError {
  return new PlatformError(
    'unauthorized',
    'Send an API key, or the owner token from the data directory, as "Authorization: Bearer <token>".',
  );
}
