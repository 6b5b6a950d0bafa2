import { createHmac, randomBytes } from 'node:crypto';
import { messageOf } from '@tandem/agents-core';
import type { Destination } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';

const SECRET_PREFIX = 'whsec_';

export interface Reception {
  /** Null if there was no answer. */
  responseStatus: number | null;
  /** Null if the receiver accepted it. */
  error: string | null;
  durationMs: number;
}

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** As https://www.standardwebhooks.com specifies them. */
function signatureHeaders(secret: string, id: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

/** Makes one signed request. It never throws, follows no redirect, and reads nothing but the status. */
export async function send(
  { cipher, limits }: Pick<Services, 'cipher' | 'limits'>,
  { url, sealedSecret, sealedHeaders }: Destination,
  { id, payload }: { id: string; payload: object },
): Promise<Reception> {
  const startedAt = performance.now();
  const elapsed = (): number => Math.round(performance.now() - startedAt);
  const signal = AbortSignal.timeout(limits.webhookTimeoutMs);
  try {
    const body = JSON.stringify(payload);
    const headers = new Headers(sealedHeaders ? JSON.parse(cipher.decrypt(sealedHeaders)) : {});
    if (!headers.has('user-agent')) headers.set('user-agent', 'Tandem');
    headers.set('content-type', 'application/json');
    for (const header of Object.entries(signatureHeaders(cipher.decrypt(sealedSecret), id, body))) {
      headers.set(...header);
    }
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    await response.body?.cancel().catch(() => {});
    return { responseStatus: response.status, error: refusalIn(response), durationMs: elapsed() };
  } catch (error) {
    const reason = signal.aborted
      ? `The receiver did not answer within ${limits.webhookTimeoutMs / 1000} s.`
      : explain(error);
    return { responseStatus: null, error: reason, durationMs: elapsed() };
  }
}

function refusalIn({ ok, status }: Response): string | null {
  if (ok) return null;
  return status < 400
    ? `The receiver answered with a redirect (${status}), which is not followed. Use the final URL.`
    : `The receiver answered with status ${status}.`;
}

/** `fetch` keeps the reason in its error's cause, which has only a code if several addresses were tried. */
function explain(error: unknown): string {
  if (!(error instanceof Error && error.cause instanceof Error)) return messageOf(error);
  const { message, code }: NodeJS.ErrnoException = error.cause;
  return `The receiver could not be reached: ${message.trim() || code}`;
}
