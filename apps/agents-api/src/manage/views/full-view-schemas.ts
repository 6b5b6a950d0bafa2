import { z } from '@hono/zod-openapi';
import {
  agentSchema,
  artifactComponentSchema,
  contextConfigSchema,
  credentialReferenceSchema,
  dataComponentSchema,
  externalAgentSchema,
  functionSchema,
  functionToolSchema,
  headersSchema,
  hookDefinitionSchema,
  hookSchema,
  mapOf,
  mcpToolSchema,
  projectSchema,
  scheduledTriggerSchema,
  skillUseSchema,
  subAgentSchema,
  toolUseSchema,
  triggerSchema,
} from '@tandem/agents-core';
import { skillFieldsSchema } from './skill-view.ts';
import { viewSchema, withNulls } from './view.ts';

// These describe, for OpenAPI, what full-views.ts builds.

const id = z.string();
const headers = headersSchema.nullable();
const sibling = z.union([id, z.object({ subAgentId: id, subAgentSubAgentRelationId: id })]);
const tools = mapOf(viewSchema(mcpToolSchema));
const functions = mapOf(viewSchema(functionSchema));
const hookMaps = {
  hookDefinitions: mapOf(viewSchema(hookDefinitionSchema)),
  hooks: mapOf(viewSchema(hookSchema)),
};

const subAgent = viewSchema(subAgentSchema, {
  type: z.literal('internal'),
  canUse: z.array(withNulls(toolUseSchema).extend({ agentToolRelationId: id })),
  canTransferTo: z.array(sibling),
  canDelegateTo: z.array(
    z.union([
      ...sibling.options,
      z.object({ agentId: id, headers, subAgentTeamAgentRelationId: id }),
      z.object({ externalAgentId: id, headers, subAgentExternalAgentRelationId: id }),
    ]),
  ),
  dataComponents: z.array(id),
  artifactComponents: z.array(id),
  skills: z.array(withNulls(skillUseSchema)),
});

export const fullAgentViewSchema = viewSchema(agentSchema, {
  contextConfig: viewSchema(contextConfigSchema).nullable(),
  subAgents: z.record(id, subAgent),
  functionTools: mapOf(viewSchema(functionToolSchema, { agentId: id })),
  triggers: mapOf(viewSchema(triggerSchema)),
  scheduledTriggers: mapOf(viewSchema(scheduledTriggerSchema)),
  tools,
  functions,
  externalAgents: mapOf(viewSchema(externalAgentSchema, { type: z.literal('external') })),
  teamAgents: mapOf(withNulls(agentSchema.pick({ id: true, name: true, description: true }))),
  ...hookMaps,
}).openapi('FullAgent');

export const fullProjectViewSchema = viewSchema(projectSchema, {
  agents: z.record(id, fullAgentViewSchema),
  tools: tools.unwrap(),
  functions,
  functionTools: mapOf(withNulls(functionToolSchema)),
  dataComponents: mapOf(viewSchema(dataComponentSchema)),
  artifactComponents: mapOf(viewSchema(artifactComponentSchema)),
  externalAgents: mapOf(viewSchema(externalAgentSchema)),
  credentialReferences: mapOf(viewSchema(credentialReferenceSchema)),
  ...hookMaps,
  skills: mapOf(viewSchema(skillFieldsSchema)),
}).openapi('FullProject');
