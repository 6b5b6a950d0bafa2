import { formatProblem, isObject, type JsonObject, lookUp, PlatformError } from '@tandem/agents-core';
import type { Cipher } from '@tandem/agents-core/runtime';
import { validate } from '../json-schema/validate.ts';

/** By lower-case name, without the credential that the request used for this server. */
export type RequestHeaders = Readonly<Record<string, string>>;

interface HeaderSources {
  schema: JsonObject | undefined;
  received: RequestHeaders;
  sealedEarlier: string | undefined;
  cipher: Cipher;
}

interface ResolvedHeaders {
  headers: JsonObject;
  /** What the conversation should remember, if that has changed. */
  sealedHeaders?: string;
}

/**
 * Cuts the request's headers down to those that the agent declares, and validates them. If they do not
 * pass, the conversation's last valid ones stand in.
 */
export function resolveHeaders({ schema, received, sealedEarlier, cipher }: HeaderSources): ResolvedHeaders {
  if (!schema) return { headers: {} };
  const headers = declaredIn(schema, (name) => lookUp(received, name.toLowerCase()));
  const problems = validate(schema, headers, { coerce: true });
  if (problems.length === 0) return { headers, sealedHeaders: cipher.encrypt(JSON.stringify(headers)) };

  if (sealedEarlier) {
    const earlier: JsonObject = JSON.parse(cipher.decrypt(sealedEarlier));
    const reused = declaredIn(schema, (name) => lookUp(earlier, name));
    if (validate(schema, reused).length === 0) return { headers: reused };
  }
  const message = `The request's headers do not fit the agent's schema. ${problems.map(formatProblem).join(' ')}`;
  throw new PlatformError('bad_request', message, {
    problems: problems.map((problem) => ({ ...problem, path: ['headers', ...problem.path] })),
  });
}

function declaredIn(schema: JsonObject, read: (name: string) => JsonObject[string]): JsonObject {
  const names = isObject(schema.properties) ? Object.keys(schema.properties) : [];
  return Object.fromEntries(
    names.map((name) => [name, read(name)]).filter(([, value]) => value !== undefined),
  );
}
