import { z } from '@hono/zod-openapi';
import { getLayout, updateLayout } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import { AGENT_PATH, type Endpoint, ok, parse } from '../manage/endpoint.ts';

const nodeId = z
  .string()
  .regex(/^[^\p{Cc}\p{Surrogate}]{1,512}$/u, 'Name a node in 1 to 512 printable characters.');
const position = z.object({ x: z.number(), y: z.number() });
const changeSchema = z.strictObject({ positions: z.record(nodeId, position.nullable()) });

const shared = {
  path: `${AGENT_PATH}/layout`,
  tag: 'Builder',
  replies: { 200: dataOf(z.object({ positions: z.record(z.string(), position) })) },
};

export const layoutEndpoints: Endpoint[] = [
  {
    ...shared,
    method: 'get',
    summary: "Read where an agent's nodes stand on the canvas",
    handle: async ({ params }, { stores }) =>
      ok({ positions: await getLayout(stores.manage)({ scopes: params }) }),
  },
  {
    ...shared,
    method: 'patch',
    summary: 'Move nodes, or forget them with null',
    body: changeSchema,
    async handle({ params: { tenantId, projectId, agentId }, body }, { stores }) {
      const scopes = { tenantId, projectId, agentId };
      return ok({ positions: await updateLayout(stores.manage)({ scopes, ...parse(changeSchema, body) }) });
    },
  },
];
