import { OpenAPIHono } from '@hono/zod-openapi';
import type { AppEnv } from '../context.ts';
import { invalidRequest } from './problem.ts';

export type Router = OpenAPIHono<AppEnv>;

/** A router that answers a request which fails its schemas with a 400 naming each bad field. */
export function createRouter(): Router {
  return new OpenAPIHono<AppEnv>({
    defaultHook: (result) => {
      if (!result.success) throw invalidRequest(result.error);
    },
  });
}
