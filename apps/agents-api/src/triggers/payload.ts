import type { Json } from '@tandem/agents-core';
import { decodeText } from '../http/decode-text.ts';
import { parseJson } from '../http/json-body.ts';

const FORM_TYPE = /^application\/x-www-form-urlencoded/i;
const STARTS_AS_JSON = /^\s*[{[]/;

/** JSON, or a form's fields. GitHub and Slack put JSON in a form's one field, and `curl -d` calls JSON a form. */
export function readPayload(body: Uint8Array, contentType: string | undefined, depthLimit: number): Json {
  const text = FORM_TYPE.test(contentType ?? '') ? decodeText(body) : undefined;
  if (text === undefined || STARTS_AS_JSON.test(text)) return parseJson(body, depthLimit) as Json;

  const form = new URLSearchParams(text);
  const wrapped = form.get('payload') ?? '';
  if (form.size === 1 && STARTS_AS_JSON.test(wrapped))
    return parseJson(Buffer.from(wrapped), depthLimit) as Json;

  const fields = new Map<string, string | string[]>();
  for (const [name, value] of form) {
    const earlier = fields.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else fields.set(name, earlier === undefined ? value : [earlier, value]);
  }
  return Object.fromEntries(fields);
}
