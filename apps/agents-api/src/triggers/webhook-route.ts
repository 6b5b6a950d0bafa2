import { z } from '@hono/zod-openapi';
import {
  ERROR_STATUS,
  formatProblem,
  idSchema,
  isObject,
  type Json,
  lookUp,
  PlatformError,
} from '@tandem/agents-core';
import { resolveHeaders, validateJson } from '@tandem/agents-runtime';
import type { Context } from 'hono';
import type { AppEnv, Services } from '../context.ts';
import { readBytes } from '../http/json-body.ts';
import { toPlatformError } from '../http/problem.ts';
import { createRouter, type Router } from '../http/router.ts';
import { agentParams, jsonResponse } from '../http/schemas.ts';
import { audienceOf, dispatch } from './dispatch.ts';
import { liveProjectReader, type ReadLiveProject } from './live-projects.ts';
import { toMessage, transform } from './message.ts';
import { readPayload } from './payload.ts';
import { verifyHeaders, verifySignature } from './verify-sender.ts';
import { acceptedSchema, toAccepted } from './views.ts';
import { webhookPath } from './webhook-path.ts';

const paramsSchema = agentParams.extend({ triggerId: idSchema });
const refusalSchema = z.object({ error: z.string(), validationErrors: z.array(z.string()).optional() });
const MOST_PROBLEMS = 100;

/** It reads the body itself, because a signature is over the raw bytes. */
export function webhookRoute(services: Services): Router {
  const router = createRouter();
  const readProject = liveProjectReader(services.stores.manage);
  const path = webhookPath(
    { tenantId: '{tenantId}', projectId: '{projectId}', agentId: '{agentId}' },
    '{triggerId}',
  );

  router.openAPIRegistry.registerPath({
    method: 'post',
    path,
    tags: ['Triggers'],
    summary: 'Receive a webhook, as JSON or as a form',
    security: [],
    request: { params: paramsSchema },
    responses: {
      202: jsonResponse('It is stored, and will run.', acceptedSchema),
      default: jsonResponse('It was refused.', refusalSchema),
    },
  });

  router.post(path.replace(/\{(\w+)\}/g, ':$1'), async (c) => {
    try {
      return await receive(services, readProject, c);
    } catch (err) {
      const failure = toPlatformError(err);
      const status = ERROR_STATUS[failure.code];
      if (status >= 500) services.logger.error({ err, path: c.req.path }, 'A webhook could not be accepted.');
      const problems = failure.problems.slice(0, MOST_PROBLEMS).map(formatProblem);
      return c.json(
        { error: failure.message, ...(problems.length > 0 && { validationErrors: problems }) },
        status,
      );
    }
  });
  return router;
}

async function receive(
  services: Services,
  readProject: ReadLiveProject,
  c: Context<AppEnv>,
): Promise<Response> {
  const { limits, cipher } = services;
  const { req } = c;
  const params = paramsSchema.safeParse(req.param());
  if (!params.success) throw unknownTrigger();
  const { triggerId, ...scope } = params.data;
  const project = await readProject(scope);
  const agent = lookUp(project?.agents, scope.agentId);
  const trigger = lookUp(agent?.triggers, triggerId);
  if (!project || !trigger || trigger.enabled === false) throw unknownTrigger();

  verifyHeaders(trigger, req);
  const body = Buffer.from(await readBytes(req, limits.triggerBytes, 'triggerBytes'));
  let parsed: Json | undefined;
  const payload = (): Json => (parsed ??= readPayload(body, req.header('content-type'), limits.jsonDepth));
  const { rawHeaders } = c.env.incoming;
  const query = new URL(req.url).searchParams;
  await verifySignature(services, { scope, project, trigger }, { rawHeaders, query, body, payload });

  const challenge = req.header('x-slack-signature') && slackChallenge(payload());
  if (challenge) return c.json({ challenge });

  const problems = trigger.inputSchema ? validateJson(trigger.inputSchema, payload()) : [];
  if (problems.length > 0) {
    throw new PlatformError('bad_request', "The payload does not fit the trigger's schema.", { problems });
  }
  const message = toMessage(
    trigger.messageTemplate,
    transform(trigger.outputTransform, payload()),
    trigger.name,
  );
  const schema = agent?.contextConfig?.headersSchema;
  const { sealedHeaders } = resolveHeaders({
    schema,
    received: req.header(),
    sealedEarlier: undefined,
    cipher,
  });

  const firing = { ...scope, ...audienceOf(trigger), triggerId, isManual: false, message, sealedHeaders };
  return c.json(toAccepted(await dispatch(services, { ...firing, kind: 'webhook' })), 202);
}

/** Slack sends no events to an address until it has echoed this. */
function slackChallenge(payload: Json): unknown {
  return isObject(payload) && payload.type === 'url_verification' && payload.challenge;
}

function unknownTrigger(): PlatformError {
  return new PlatformError('not_found', 'There is no such trigger, or it is turned off.');
}
