import { createHmac } from 'node:crypto';
import type { Json, SignatureVerification } from '@tandem/agents-core';
import { isSameSecret } from '../auth/same-secret.ts';
import { query } from './message.ts';

export interface SignedRequest {
  /** Names and values in turn, as Node gives them. */
  rawHeaders: readonly string[];
  query: URLSearchParams;
  body: Buffer;
  /** Throws if the body cannot be read. */
  payload(): Json;
}

type Component = SignatureVerification['signedComponents'][number];

/** Says why the request is not signed with the secret, or returns undefined if it is. */
export function findSignatureProblem(
  config: SignatureVerification,
  secret: string,
  request: SignedRequest,
): string | undefined {
  const { algorithm, encoding, signature, signedComponents, componentJoin, validation = {} } = config;
  if (validation.allowEmptyBody === false && request.body.length === 0) return 'The request body is empty.';

  const offered = signaturesIn(config, request);
  if (offered.length === 0) return `The ${signature.source} has no signature in "${signature.key}".`;

  const parts: Buffer[] = [];
  for (const component of signedComponents) {
    const part = resolve(config, component, request);
    if (!part && component.required !== false) {
      return `A signed part of the request is missing: ${component.key ?? component.source}.`;
    }
    if (parts.length > 0) parts.push(Buffer.from(componentJoin.separator));
    parts.push(part ?? Buffer.alloc(0));
  }
  const joined = Buffer.concat(parts);
  const signed = validation.normalizeUnicode ? joined.toString().normalize('NFC') : joined;
  const expected = createHmac(algorithm, secret).update(signed).digest(encoding);
  const isSigned = offered.some((each) =>
    isSameSecret(encoding === 'hex' ? each.toLowerCase() : each, expected),
  );
  return isSigned ? undefined : 'The signature does not match.';
}

/** Any real sender offers far fewer. */
const MOST_SIGNATURES = 10;

/** There may be several: while a secret is being replaced, Stripe signs with the old one and the new. */
function signaturesIn(config: SignatureVerification, request: SignedRequest): string[] {
  const { source, key, prefix = '', regex } = config.signature;
  const readers = {
    header: () => readHeader(config, request, key),
    query: () => request.query.get(key),
    body: () => readField(request, key),
  };
  const value = readers[source]();
  if (!value) return [];
  const bare = value.startsWith(prefix) ? value.slice(prefix.length) : value;
  if (!regex) return [bare];

  const found: string[] = [];
  for (const match of bare.matchAll(new RegExp(regex, 'g'))) {
    if (found.push(match[1] ?? '') === MOST_SIGNATURES) break;
  }
  return found;
}

/** The body and the headers are signed as the bytes that arrived. */
function resolve(
  config: SignatureVerification,
  { source, key, value, regex }: Component,
  request: SignedRequest,
): Buffer | undefined {
  if (source === 'body' && !key && !regex) return request.body;
  const readers = {
    literal: () => value,
    header: () => readHeader(config, request, key ?? ''),
    body: () => (key ? readField(request, key) : request.body.toString()),
  };
  const whole = readers[source]();
  const text = regex && whole !== undefined ? new RegExp(regex).exec(whole)?.[1] : whole;
  return text === undefined ? undefined : Buffer.from(text, source === 'header' ? 'latin1' : 'utf8');
}

function readHeader(
  { validation }: SignatureVerification,
  { rawHeaders }: SignedRequest,
  name: string,
): string | undefined {
  const fold = (text: string): string => (validation?.headerCaseSensitive ? text : text.toLowerCase());
  const position = rawHeaders.findIndex((each, index) => index % 2 === 0 && fold(each) === fold(name));
  return position < 0 ? undefined : rawHeaders[position + 1];
}

function readField(request: SignedRequest, expression: string): string | undefined {
  try {
    const value = query(request.payload(), expression);
    if (value === null) return undefined;
    return typeof value === 'string' ? value : JSON.stringify(value);
  } catch {
    return undefined;
  }
}
