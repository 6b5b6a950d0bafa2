import { STATUS_CODES } from 'node:http';
import { ERROR_STATUS, type ErrorCode } from '@tandem/agents-core';
import { PROBLEM_TYPE } from '../../http/problem.ts';

/** Any other failure is the agent's own doing, such as reaching one of its limits. */
const HTTP_CODES: Record<string, ErrorCode> = {
  model_error: 'bad_gateway',
  empty_answer: 'bad_gateway',
  compression_failed: 'bad_gateway',
  handed_over: 'service_unavailable',
  interrupted: 'service_unavailable',
  internal_error: 'internal_server_error',
};

/**
 * A run that failed, for a client that waited for it. OpenAI's clients show `error.message`, so it is
 * whole. They also retry a 5xx unless told not to, which would run the turn's tools a second time.
 */
export function failedRunResponse(
  failure: { code: string; message: string },
  headers: Record<string, string>,
): Response {
  const code = HTTP_CODES[failure.code] ?? 'unprocessable_entity';
  const status = ERROR_STATUS[code];
  const error = { code: failure.code, type: 'run_failed', message: failure.message };
  return Response.json(
    { code, title: STATUS_CODES[status], status, detail: failure.message, error },
    { status, headers: { ...headers, 'content-type': PROBLEM_TYPE, 'x-should-retry': 'false' } },
  );
}
