import { MAIN } from '@tandem/agents-core/manage';
import type { HonoRequest } from 'hono';

/** The branch or version that a request is about. */
export function selectedRef(req: HonoRequest): string {
  return req.query('ref') || req.header('x-inkeep-ref') || MAIN;
}
