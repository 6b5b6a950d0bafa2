import { z } from '@hono/zod-openapi';
import { PlatformError } from '@tandem/agents-core';
import { deleteCookie, setCookie } from 'hono/cookie';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import { dataOf, errorResponses, jsonBody, jsonResponse } from '../http/schemas.ts';
import { refuseOtherOrigins, signersOf } from './sessions.ts';

export const SESSION_PATH = '/api/auth/session';

const SESSION_SECONDS = 30 * 24 * 60 * 60;

const shared = { path: SESSION_PATH, tags: ['Session'] };
const responses = {
  200: jsonResponse('The tenant to open first.', dataOf(z.object({ tenantId: z.string() }))),
  ...errorResponses,
};
const signInSchema = z.object({
  token: z
    .string()
    .trim()
    .describe('The owner token, the manage bypass secret, or the token of a sign-in link.'),
});

export function sessionRoutes({ settings, homeTenantId }: Services): Router {
  const router = createRouter();
  const signers = signersOf(settings);
  const session = { data: { tenantId: homeTenantId } };

  router.openapi(
    {
      ...shared,
      method: 'post',
      summary: 'Sign in, and get a session cookie',
      security: [],
      request: { body: jsonBody(signInSchema) },
      responses,
    },
    (c) => {
      refuseOtherOrigins(c.req);
      const signer = signers.find((each) => each.admits(c.req.valid('json').token));
      if (!signer) {
        throw new PlatformError(
          'unauthorized',
          'This token is wrong, or its link has expired. Use the owner token from the data directory.',
        );
      }
      setCookie(c, signer.cookieName, signer.issue('session', SESSION_SECONDS * 1000), {
        httpOnly: true,
        sameSite: 'Strict',
        secure: /^https\b/.test(c.req.header('origin') ?? c.req.header('x-forwarded-proto') ?? ''),
        maxAge: SESSION_SECONDS,
      });
      return c.json(session, 200);
    },
  );

  router.openapi({ ...shared, method: 'get', summary: 'Check the session', responses }, (c) =>
    c.json(session, 200),
  );

  router.openapi(
    {
      ...shared,
      method: 'delete',
      summary: 'Sign this browser out',
      security: [],
      responses: { 204: { description: 'The cookie is cleared.' }, ...errorResponses },
    },
    (c) => {
      refuseOtherOrigins(c.req);
      for (const { cookieName } of signers) deleteCookie(c, cookieName);
      return c.body(null, 204);
    },
  );
  return router;
}
