import type { ServerResponse } from 'node:http';
import { z } from '@hono/zod-openapi';
import { idSchema, PlatformError } from '@tandem/agents-core';
import { VERSION_SOURCES } from '@tandem/agents-core/manage';
import type { Services } from '../context.ts';
import { invalidRequest, PROBLEM_TYPE, problemResponse, problemSchema } from '../http/problem.ts';
import type { Router } from '../http/router.ts';
import { errorResponses, jsonBody, jsonResponse } from '../http/schemas.ts';
import { type ProjectAccess, projectAccess } from './project-access.ts';

export const TENANT_PATH = '/manage/tenants/{tenantId}';
export const PROJECT_PATH = `${TENANT_PATH}/projects/{projectId}`;
export const AGENT_PATH = `${PROJECT_PATH}/agents/{agentId}`;

/** A parameter that the path does not have is empty. */
const NO_PARAMS = {
  tenantId: '',
  projectId: '',
  agentId: '',
  subAgentId: '',
  skillId: '',
  id: '',
  key: '',
  invocationId: '',
  branch: '',
  version: '',
};
export type Params = typeof NO_PARAMS & {
  /** Where the outside world reaches this server. */ baseUrl: string;
};

/** These name a ref, which may hold slashes. */
const REF_PARAMS: readonly unknown[] = ['branch', 'version'];

export interface ManageRequest {
  params: Params;
  body: unknown;
  query<Schema extends z.ZodType>(schema: Schema): z.infer<Schema>;
  /** The project that the path names, unless another is asked for. */
  project(projectId?: string): ProjectAccess;
}

export type Reply =
  { status: 200 | 201; body: object } | { status: 204 } | { stream(response: ServerResponse): Response };

export function ok(data: unknown): Reply {
  return { status: 200, body: { data } };
}

/** A 409 whose body has further members, from which a client can settle it. */
export class ConflictError extends PlatformError {
  readonly extensions: object;

  constructor(message: string, extensions: object) {
    super('conflict', message);
    this.extensions = extensions;
  }
}

/** A route and its OpenAPI description. `handle` parses the body itself, as `null` and unknown keys need. */
export interface Endpoint {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  path: string;
  tag: string;
  summary: string;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The schema of the body for each status. A route without any answers 204. */
  replies?: { 200?: z.ZodType; 201?: z.ZodType; events?: z.ZodType };
  /** The further members of its `ConflictError`s. */
  conflict?: z.ZodObject;
  handle(request: ManageRequest, services: Services): Promise<Reply>;
}

const refQuery = z.object({
  ref: z.string().optional().describe('A branch, or for a read also a version. Default: `main`.'),
});

const changeHeaders = z.object({
  'x-inkeep-source': z.enum(VERSION_SOURCES).optional().describe('Recorded in the version. Default: `api`.'),
  'x-inkeep-message': z.string().optional().describe('Recorded in the version. Percent-encoded.'),
  'x-inkeep-client-id': z.string().optional().describe('Repeated in the change feed.'),
});

export function addEndpoint(router: Router, services: Services, endpoint: Endpoint): void {
  const { method, path, tag, summary, query, body, replies, conflict } = endpoint;
  const names = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  const paramsSchema = z.object(
    Object.fromEntries(
      names.map((name) => [name, REF_PARAMS.includes(name) ? z.string().max(255) : idSchema]),
    ),
  );

  router.openAPIRegistry.registerPath({
    method,
    path,
    summary,
    tags: [tag],
    request: {
      params: paramsSchema,
      query: refQuery.extend(query?.shape ?? {}),
      headers: method === 'get' ? undefined : changeHeaders,
      body: body && jsonBody(body),
    },
    responses: {
      ...describeReplies(replies),
      ...(conflict && describeConflict(conflict)),
      ...errorResponses,
    },
  });

  const pattern = path.replace(
    /\{(\w+)\}/g,
    (_, name) => `:${name}${REF_PARAMS.includes(name) ? '{.+}' : ''}`,
  );
  router.on(method, pattern, async (c) => {
    const baseUrl = services.settings.publicUrl ?? new URL(c.req.url).origin;
    const params: Params = { ...NO_PARAMS, ...parse(paramsSchema, c.req.param()), baseUrl };
    const request: ManageRequest = {
      params,
      body: body && (await c.req.json()),
      query: (schema) => parse(schema, c.req.query()),
      project: (projectId = params.projectId) =>
        projectAccess(services, c, { tenantId: params.tenantId, projectId }),
    };
    try {
      const reply = await endpoint.handle(request, services);
      if ('stream' in reply) return reply.stream(c.env.outgoing);
      return reply.status === 204 ? c.body(null, 204) : c.json(reply.body, reply.status);
    } catch (error) {
      if (error instanceof ConflictError) return problemResponse(c, error, error.extensions);
      throw error;
    }
  });
}

type Responses = Record<string, { description: string }>;

function describeConflict(extensions: z.ZodObject): Responses {
  const content = { [PROBLEM_TYPE]: { schema: problemSchema.extend(extensions.shape) } };
  const response = { description: 'Nothing was written, because of a change made meanwhile.', content };
  return { 409: response };
}

function describeReplies(replies: Endpoint['replies']): Responses {
  if (!replies) return { 204: { description: 'It is deleted.' } };
  const events = {
    description: 'Server-sent events.',
    content: { 'text/event-stream': { schema: replies.events } },
  };
  return {
    ...(replies.events && { 200: events }),
    ...(replies[200] && { 200: jsonResponse('What is stored.', replies[200]) }),
    ...(replies[201] && { 201: jsonResponse('What was created.', replies[201]) }),
  };
}

export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.infer<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) throw invalidRequest(result.error);
  return result.data;
}
