import { z } from '@hono/zod-openapi';
import {
  invalid,
  isDerivedKey,
  lookUp,
  type ProjectDefinition,
  type WireAgent,
  wireAgentSchema,
} from '@tandem/agents-core';
import { mustFind, projectCollection, type StoredProject } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import {
  alreadyExists,
  asObject,
  newlyInactiveFields,
  type ParsedBody,
  parseBody,
  requireSameId,
  written,
  writtenSchema,
} from './bodies.ts';
import { AGENT_PATH, type Endpoint, PROJECT_PATH, type Reply } from './endpoint.ts';
import type { UpdatedProject } from './project-access.ts';
import { fullAgentViewSchema } from './views/full-view-schemas.ts';
import { fullAgentView } from './views/full-views.ts';
import type { View } from './views/view.ts';

const tag = 'Full agent';
const collectionPath = `${PROJECT_PATH}/agent`;
const path = `${collectionPath}/{agentId}`;
const body = z.object(wireAgentSchema.shape).openapi('AgentDefinition');
const reply = writtenSchema(fullAgentViewSchema);
const agents = projectCollection('agents');

export const fullAgentEndpoints: Endpoint[] = [
  {
    method: 'post',
    path: collectionPath,
    tag,
    summary: 'Create an agent with its sub-agents',
    body,
    replies: { 201: reply },
    async handle(request) {
      const agent = parseAgent(asObject(request.body));
      const saved = await request.project().update((current) => {
        if (lookUp(current.agents, agent.fields.id)) throw alreadyExists('agent', agent.fields.id);
        return putAgent(current, agent.fields);
      });
      return writtenAgent(saved, agent);
    },
  },
  {
    method: 'put',
    path,
    tag,
    summary: 'Create or replace an agent with its sub-agents',
    body,
    replies: { 200: reply, 201: reply },
    async handle({ params, body: given, project }) {
      const agent = parseAgent({ id: params.agentId, ...asObject(given) });
      requireSameId('agent', agent.fields.id, params.agentId);
      return writtenAgent(await project().update((current) => putAgent(current, agent.fields)), agent);
    },
  },
  ...[path, `${AGENT_PATH}/full`].map(
    (readPath): Endpoint => ({
      method: 'get',
      path: readPath,
      tag,
      summary: 'Get an agent with its sub-agents',
      replies: { 200: dataOf(fullAgentViewSchema) },
      handle: async ({ params, project }) => ({
        status: 200,
        body: { data: viewOf(await project().read(), params.agentId) },
      }),
    }),
  ),
  {
    method: 'delete',
    path,
    tag,
    summary: 'Delete an agent with its sub-agents and API keys',
    async handle({ params, project }) {
      await project().update((current) =>
        agents.remove(current, mustFind('agent', current.agents, params.agentId)),
      );
      return { status: 204 };
    },
  },
];

function parseAgent(given: object): ParsedBody<WireAgent> {
  return parseBody('agent', wireAgentSchema, given, (keyPath) => isDerivedKey(['agents', '', ...keyPath]));
}

/** The copies that the agent carries add to or update the project's components. They remove none. */
function putAgent(
  project: ProjectDefinition,
  { tools, functions, externalAgents, hookDefinitions, hooks, ...agent }: WireAgent,
): ProjectDefinition {
  return {
    ...agents.put(project, agent),
    tools: { ...project.tools, ...tools },
    functions: { ...project.functions, ...functions },
    externalAgents: { ...project.externalAgents, ...externalAgents },
    hookDefinitions: { ...project.hookDefinitions, ...hookDefinitions },
    hooks: hooks ? replaceHooks(project, agent.id, hooks) : project.hooks,
  };
}

/** Puts `hooks` in the place of the agent's own. Those of the project and of other agents are out of its reach. */
function replaceHooks(
  project: ProjectDefinition,
  agentId: string,
  hooks: NonNullable<WireAgent['hooks']>,
): ProjectDefinition['hooks'] {
  const others = Object.fromEntries(
    Object.entries(project.hooks ?? {}).filter(([, hook]) => hook.agentId !== agentId),
  );
  for (const [id, hook] of Object.entries(hooks)) {
    const refusal = (message: string): Error => invalid('agent', [{ path: ['hooks', id], message }]);
    if (hook.agentId !== agentId)
      throw refusal(`An agent carries only its own hooks. Set scope to "agent" and agentId to "${agentId}".`);
    if (lookUp(others, id))
      throw refusal('A hook of the project or of another agent has this id. Choose another.');
  }
  return { ...others, ...hooks };
}

function viewOf(stored: StoredProject, agentId: string): View {
  return fullAgentView(stored, mustFind('agent', stored.definition.agents, agentId));
}

function writtenAgent(saved: UpdatedProject, { fields: { id }, warnings }: ParsedBody<WireAgent>): Reply {
  const status = lookUp(saved.previous.agents, id) ? 200 : 201;
  return written(status, viewOf(saved, id), [...warnings, ...newlyInactiveFields(saved)]);
}
