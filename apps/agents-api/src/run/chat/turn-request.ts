import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import {
  type AgentScope,
  isTimeZone,
  type JsonObject,
  jsonObjectSchema,
  PlatformError,
} from '@tandem/agents-core';
import { MAIN } from '@tandem/agents-core/manage';
import type { TurnRequest } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import { withoutSessionCookies } from '../../auth/sessions.ts';
import type { AppEnv } from '../../context.ts';
import { selectedRef } from '../../http/ref.ts';
import { readMessages } from './messages.ts';
import { type ChatBody, conversationIdSchema } from './request.ts';

type Headers = Record<string, string>;

export function toTurnRequest(scope: AgentScope, body: ChatBody, received: IncomingHttpHeaders): TurnRequest {
  const headers = headersForAgent(body, received);
  return {
    scope,
    conversationId: conversationIdOf(body) ?? randomUUID(),
    executionMode: body.executionMode ?? undefined,
    ...readMessages(body),
    headers,
    clientTime: clientTimeIn(headers),
    userProperties: body.userProperties ?? jsonIn(headers, 'x-inkeep-user-properties'),
    properties: body.properties ?? jsonIn(headers, 'x-inkeep-properties'),
  };
}

/** An API key runs only `main`: a draft or an old version may lack a hook or an approval that guards it today. */
export function refToRun(c: Context<AppEnv>): string {
  const ref = selectedRef(c.req);
  if (ref === MAIN || c.var.caller.kind !== 'api-key') return ref;
  throw new PlatformError('forbidden', `An API key runs only "main". Use the owner token to try "${ref}".`);
}

export function conversationIdOf({ conversationId, id: chatId }: ChatBody): string | undefined {
  if (conversationId || !chatId) return conversationId ?? undefined;
  const { error } = conversationIdSchema.safeParse(chatId);
  if (error)
    throw new PlatformError('bad_request', `"id" names the conversation. ${error.issues[0]?.message}`);
  return chatId;
}

/** Real headers over those in the body, less the credential for this server, which no project may learn. */
function headersForAgent(body: ChatBody, received: IncomingHttpHeaders): Headers {
  const { authorization, ...offered } = received;
  if (!authorization) delete offered['x-api-key'];
  offered.cookie = withoutSessionCookies(received['x-forwarded-cookie']?.toString() ?? received.cookie);
  offered['x-forwarded-cookie'] &&= offered.cookie;
  return Object.fromEntries([
    ...Object.entries(body.headers ?? {}).map(([name, value]) => [name.toLowerCase(), String(value)]),
    ...Object.entries(offered).flatMap(([name, value]) =>
      value ? [[name, decodeHeader(String(value))]] : [],
    ),
  ]);
}

/** Node reads header bytes as Latin-1, which is what browsers send. Most other clients send UTF-8. */
function decodeHeader(value: string): string {
  if (!/[\x80-\xff]/.test(value)) return value;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}

function clientTimeIn(headers: Headers): TurnRequest['clientTime'] {
  const timeZone = headers['x-inkeep-client-timezone'];
  const timestamp = headers['x-inkeep-client-timestamp'];
  if (timeZone === undefined && timestamp === undefined) return undefined;
  const now = new Date(timestamp ?? Number.NaN);
  if (timeZone && isTimeZone(timeZone) && !Number.isNaN(now.getTime()))
    return { timeZone, now: now.toISOString() };
  throw new PlatformError(
    'bad_request',
    'Send both x-inkeep-client-timezone (such as Europe/Paris) and x-inkeep-client-timestamp (ISO 8601), or neither.',
  );
}

function jsonIn(headers: Headers, name: string): JsonObject | undefined {
  const text = headers[name];
  if (text === undefined) return undefined;
  try {
    return jsonObjectSchema.parse(JSON.parse(text));
  } catch {
    throw new PlatformError('bad_request', `The header ${name} must hold a JSON object.`);
  }
}
