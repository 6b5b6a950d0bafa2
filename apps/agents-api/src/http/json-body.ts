import { type Limits, limitVariable, messageOf, PlatformError } from '@tandem/agents-core';
import type { HonoRequest, MiddlewareHandler } from 'hono';
import { decodeText } from './decode-text.ts';

const METHODS_WITH_BODY = new Set(['POST', 'PUT', 'PATCH', 'DELETE']);
const JSON_TYPE = 'application/json';
/** Without a credential, a body has no more to hold than a token. */
const STRANGER_BYTES = 16_384;

/**
 * Reads and parses the body once, within the limits, for `c.req.json()` and the validators to find. Every
 * body is JSON whatever its content type says, because `curl -d` calls it a form. An empty one is `{}`.
 */
export function readJsonBody(limits: Limits): MiddlewareHandler {
  return async ({ req, var: { caller } }, next) => {
    if (METHODS_WITH_BODY.has(req.method)) {
      const limit = caller ? limits.requestBytes : Math.min(limits.requestBytes, STRANGER_BYTES);
      const value = parseJson(await readBytes(req, limit, 'requestBytes'), limits.jsonDepth);
      req.json = async <T>(): Promise<T> => value as T;
      if (req.header('content-type') !== JSON_TYPE) req.raw.headers.set('content-type', JSON_TYPE);
    }
    await next();
  };
}

/** `name` is the limit that a refusal tells the caller to raise. */
export async function readBytes(req: HonoRequest, limit: number, name: keyof Limits): Promise<Uint8Array> {
  const encoding = req.header('content-encoding');
  if (encoding && encoding !== 'identity') {
    throw new PlatformError('bad_request', `Send the request body uncompressed, not as ${encoding}.`);
  }
  const declared = req.header('content-length');
  if (Number(declared) > limit) throw tooLarge(limit, name);
  try {
    // Node holds a body to its declared length, so only a chunked one needs the cost of a stream.
    return declared ? await req.bytes() : await readChunks(req.raw.body, limit, name);
  } catch (error) {
    if (error instanceof PlatformError) throw error;
    throw new PlatformError('bad_request', 'The request body was cut off.', { cause: error });
  }
}

async function readChunks(
  body: ReadableStream<Uint8Array> | null,
  limit: number,
  name: keyof Limits,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the connection before the refusal is sent.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(limit: number, name: keyof Limits): PlatformError {
  const which = limit === STRANGER_BYTES ? 'for a request with no credential' : `(${limitVariable(name)})`;
  return new PlatformError(
    'payload_too_large',
    `The request body is over the limit of ${limit} bytes ${which}.`,
  );
}

export function parseJson(bytes: Uint8Array, depthLimit: number): unknown {
  const text = decodeText(bytes);
  if (text === undefined) {
    throw new PlatformError('bad_request', 'The request body is not valid UTF-8. Save or send it as UTF-8.');
  }
  if (text.trim() === '') return {};
  if (nestsDeeperThan(text, depthLimit)) {
    throw new PlatformError(
      'bad_request',
      `The request body nests deeper than the limit of ${depthLimit} levels (${limitVariable('jsonDepth')}).`,
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PlatformError('bad_request', `The request body is not valid JSON: ${messageOf(error)}`);
  }
}

/** Scans the text, so that a body made of brackets is refused before anything is built from it. */
function nestsDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (character === '\\') index++;
    else if (inString) continue;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > limit) return true;
  }
  return false;
}
