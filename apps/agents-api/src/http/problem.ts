import { STATUS_CODES } from 'node:http';
import { z } from '@hono/zod-openapi';
import { ERROR_STATUS, formatPath, formatProblem, type Path, PlatformError } from '@tandem/agents-core';
import { isTransientFailure } from '@tandem/agents-core/db';
import type { Context, ErrorHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Logger } from 'pino';

export const PROBLEM_TYPE = 'application/problem+json';

const SHORT_MESSAGE_LENGTH = 100;
const PROBLEMS_IN_DETAIL = 5;
const PROBLEMS_IN_LIST = 1000;

export const problemSchema = z
  .object({
    code: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    instance: z.string(),
    error: z.object({ code: z.string(), message: z.string() }),
    errors: z
      .array(z.object({ detail: z.string(), pointer: z.string(), name: z.string(), reason: z.string() }))
      .optional(),
  })
  .openapi('Problem');

/** `extensions` are further members of the body, for a failure that a client can act on. */
export function problemResponse(
  c: Context,
  { code, message, problems, retryAfterSeconds }: PlatformError,
  extensions?: object,
): Response {
  const status = ERROR_STATUS[code];
  const errors = problems.slice(0, PROBLEMS_IN_LIST).map((problem) => ({
    detail: problem.message,
    pointer: toPointer(problem.path),
    name: formatPath(problem.path),
    reason: problem.message,
  }));
  const body: z.infer<typeof problemSchema> = {
    code,
    title: STATUS_CODES[status] ?? code,
    status,
    detail: message,
    instance: c.req.path,
    error: { code, message: shorten(message) },
    ...(errors.length > 0 && { errors }),
    ...extensions,
  };
  if (code === 'unauthorized') c.header('www-authenticate', 'Bearer');
  if (retryAfterSeconds) c.header('retry-after', String(retryAfterSeconds));
  return c.body(JSON.stringify(body), status, { 'content-type': PROBLEM_TYPE });
}

/** Only a `PlatformError` speaks to the caller. Any other failure is ours, and its text goes to the log. */
export function handleErrors(logger: Logger): ErrorHandler {
  return (error, c) => {
    const failure = toPlatformError(error);
    if (ERROR_STATUS[failure.code] >= 500) {
      const level = failure.code === 'service_unavailable' ? 'warn' : 'error';
      logger[level]({ err: error, method: c.req.method, path: c.req.path }, 'A request failed');
    }
    return problemResponse(c, failure);
  };
}

export function invalidRequest(error: z.ZodError): PlatformError {
  const problems = error.issues.map(({ path, message }) => ({
    path: path.filter((step) => typeof step !== 'symbol'),
    message,
  }));
  const listed = problems.slice(0, PROBLEMS_IN_DETAIL).map(formatProblem);
  if (problems.length > listed.length) listed.push(`and ${problems.length - listed.length} more`);
  return new PlatformError('bad_request', `The request is not valid. ${listed.join('; ')}`, { problems });
}

export function toPlatformError(error: unknown): PlatformError {
  if (error instanceof PlatformError) return error;
  if (isTransientFailure(error)) {
    return new PlatformError('service_unavailable', 'The database does not answer. Send the request again.', {
      retryAfterSeconds: 1,
    });
  }
  if (error instanceof HTTPException && error.status < 500)
    return new PlatformError('bad_request', error.message);
  return new PlatformError(
    'internal_server_error',
    'The server failed to handle this request. Its log says why.',
  );
}

/** A JSON Pointer, RFC 6901. */
function toPointer(path: Path): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

function shorten(message: string): string {
  if (message.length <= SHORT_MESSAGE_LENGTH) return message;
  return `${message.slice(0, SHORT_MESSAGE_LENGTH - 1).replace(/\p{Surrogate}$/u, '')}…`;
}
