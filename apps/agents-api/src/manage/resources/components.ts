import { z } from '@hono/zod-openapi';
import {
  type AgentDefinition,
  agentSchema,
  artifactComponentSchema,
  contextConfigSchema,
  credentialReferenceSchema,
  dataComponentSchema,
  externalAgentSchema,
  functionSchema,
  functionToolSchema,
  hookDefinitionSchema,
  hookSchema,
  mcpToolSchema,
  scheduledTriggerSchema,
  subAgentSchema,
  triggerSchema,
} from '@tandem/agents-core';
import {
  agentCollection,
  type Collection,
  contextConfigCollection,
  projectCollection,
} from '@tandem/agents-core/manage';
import { webhookPath } from '../../triggers/webhook-path.ts';
import { AGENT_PATH, type Params, PROJECT_PATH } from '../endpoint.ts';
import type { Item, Resource } from './resource.ts';

/** A component whose fields in the API are those of its definition. */
function component<Schema extends z.ZodObject & z.ZodType<Item>>(
  noun: string,
  path: string,
  schema: Schema,
  collection: (params: Params) => Collection<z.infer<Schema>>,
): Resource<z.infer<Schema>, Schema> {
  return { noun, path, schema, collection, toItem: (fields) => fields, toFields: (item) => item };
}

const ownAgentFields = agentSchema.omit({
  contextConfig: true,
  subAgents: true,
  functionTools: true,
  triggers: true,
  scheduledTriggers: true,
});

/** An agent's own fields. What it holds has routes of its own, and outlasts an update. */
const agents: Resource<AgentDefinition, typeof ownAgentFields> = {
  ...component('agent', `${PROJECT_PATH}/agents`, ownAgentFields, () => projectCollection('agents')),
  toItem(fields, _params, existing) {
    const held = Object.entries(existing ?? {}).filter(([field]) => !(field in ownAgentFields.shape));
    return { ...Object.fromEntries(held), ...fields };
  },
  added: {
    shape: { contextConfigId: z.string().nullable() },
    of: ({ contextConfig }) => ({ contextConfigId: contextConfig?.id ?? null }),
  },
};

export const dataComponents = component(
  'data component',
  `${PROJECT_PATH}/data-components`,
  dataComponentSchema,
  () => projectCollection('dataComponents'),
);

export const artifactComponents = component(
  'artifact component',
  `${PROJECT_PATH}/artifact-components`,
  artifactComponentSchema,
  () => projectCollection('artifactComponents'),
);

export const functionTools = component(
  'function tool',
  `${AGENT_PATH}/function-tools`,
  functionToolSchema,
  ({ agentId }) => agentCollection('functionTools', agentId),
);

export const componentResources: Resource[] = [
  agents,
  component('tool', `${PROJECT_PATH}/tools`, mcpToolSchema, () => projectCollection('tools')),
  component('function', `${PROJECT_PATH}/functions`, functionSchema, () => projectCollection('functions')),
  component('external agent', `${PROJECT_PATH}/external-agents`, externalAgentSchema, () =>
    projectCollection('externalAgents'),
  ),
  component('credential', `${PROJECT_PATH}/credentials`, credentialReferenceSchema, () =>
    projectCollection('credentialReferences'),
  ),
  dataComponents,
  artifactComponents,
  component('hook definition', `${PROJECT_PATH}/hook-definitions`, hookDefinitionSchema, () =>
    projectCollection('hookDefinitions'),
  ),
  {
    ...component('hook', `${PROJECT_PATH}/hooks`, hookSchema, () => projectCollection('hooks')),
    filters: ['agentId', 'hookPoint', 'scope', 'hookDefinitionId'],
  },
  {
    ...component('sub-agent', `${AGENT_PATH}/sub-agents`, subAgentSchema, ({ agentId }) =>
      agentCollection('subAgents', agentId),
    ),
    added: { shape: { type: z.literal('internal') }, of: () => ({ type: 'internal' }) },
  },
  functionTools,
  component('context config', `${AGENT_PATH}/context-configs`, contextConfigSchema, ({ agentId }) =>
    contextConfigCollection(agentId),
  ),
  {
    ...component('trigger', `${AGENT_PATH}/triggers`, triggerSchema, ({ agentId }) =>
      agentCollection('triggers', agentId),
    ),
    added: {
      shape: { webhookUrl: z.string() },
      of: ({ id }, _project, params) => ({ webhookUrl: params.baseUrl + webhookPath(params, id) }),
    },
  },
  component('scheduled trigger', `${AGENT_PATH}/scheduled-triggers`, scheduledTriggerSchema, ({ agentId }) =>
    agentCollection('scheduledTriggers', agentId),
  ),
];
