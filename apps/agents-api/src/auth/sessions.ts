import { createHmac } from 'node:crypto';
import { PlatformError } from '@tandem/agents-core';
import type { HonoRequest } from 'hono';
import { parse } from 'hono/utils/cookie';
import type { Settings } from '../startup/settings.ts';
import { isSameSecret } from './same-secret.ts';

const COOKIE_PREFIX = 'tandem_session_';

type Purpose = 'session' | 'sign-in';

/** Signs for one credential. What it signs holds on every server that has that credential, until it changes. */
export class Signer {
  readonly kind: 'owner' | 'bypass';
  /** Browsers share cookies between the ports of a host, so each credential has a name of its own. */
  readonly cookieName: string;
  readonly #credential: string;
  readonly #encryptionKey: string;

  constructor(kind: Signer['kind'], credential: string, encryptionKey: string) {
    this.kind = kind;
    this.#credential = credential;
    this.#encryptionKey = encryptionKey;
    this.cookieName = COOKIE_PREFIX + this.#sign('name').slice(0, 8);
  }

  issue(purpose: Purpose, lifetimeMs: number): string {
    const expiry = Date.now() + lifetimeMs;
    return `${expiry}.${this.#sign(`${purpose} ${expiry}`)}`;
  }

  hasIssued(purpose: Purpose, token: string): boolean {
    const expiry = Number.parseInt(token, 10);
    return expiry > Date.now() && isSameSecret(token, `${expiry}.${this.#sign(`${purpose} ${expiry}`)}`);
  }

  admits(token: string): boolean {
    return isSameSecret(token, this.#credential) || this.hasIssued('sign-in', token);
  }

  #sign(text: string): string {
    return createHmac('sha256', this.#encryptionKey).update(`${text}\n${this.#credential}`).digest('hex');
  }
}

/** The bypass secret comes first, as replicas share it even when each has an owner token of its own. */
export function signersOf({
  ownerToken,
  manageBypassSecret,
  encryptionKey,
}: Settings): [Signer, ...Signer[]] {
  const owner = new Signer('owner', ownerToken, encryptionKey);
  return manageBypassSecret ? [new Signer('bypass', manageBypassSecret, encryptionKey), owner] : [owner];
}

/** The signer of the request's session cookie, if it has one that is still good. */
export function findSession(signers: Signer[], req: HonoRequest): Signer | undefined {
  const cookies = parse(req.header('cookie') ?? '');
  const signer = signers.find((each) => each.hasIssued('session', cookies[each.cookieName] ?? ''));
  if (signer) refuseOtherOrigins(req);
  return signer;
}

/** `SameSite` does not tell ports or subdomains apart. A request with neither header is not from a page. */
export function refuseOtherOrigins(req: HonoRequest): void {
  const site = req.header('sec-fetch-site');
  const origin = req.header('origin');
  const isOwn = site
    ? site === 'same-origin' || site === 'none'
    : origin === undefined || (URL.canParse(origin) && new URL(origin).host === hostOf(req));
  if (isOwn) return;
  throw new PlatformError(
    'forbidden',
    "A session works only from this server's own pages. Send a token instead.",
  );
}

function hostOf(req: HonoRequest): string | undefined {
  return req.header('x-forwarded-host') ?? req.header('host');
}

/** Takes out the sessions of every server on this host. */
export function withoutSessionCookies(header: string | undefined): string | undefined {
  return header
    ?.split(';')
    .filter((cookie) => !cookie.trim().startsWith(COOKIE_PREFIX))
    .join(';')
    .trim();
}
