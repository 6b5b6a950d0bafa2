import { z } from '@hono/zod-openapi';
import { headersSchema, idSchema, toolUseSchema } from '@tandem/agents-core';
import { type AgentLink, agentLink, type LinkKind, linkCollection } from '@tandem/agents-core/manage';
import { AGENT_PATH } from '../endpoint.ts';
import type { Resource } from './resource.ts';

const subAgentRelationSchema = z.object({
  sourceSubAgentId: idSchema,
  targetSubAgentId: idSchema,
  relationType: z.enum(['transfer', 'delegate']),
});

const subAgentRelations: Resource<AgentLink, typeof subAgentRelationSchema> = {
  noun: 'sub-agent relation',
  path: `${AGENT_PATH}/sub-agent-relations`,
  schema: subAgentRelationSchema,
  filters: ['sourceSubAgentId', 'targetSubAgentId', 'relationType'],
  collection: (params) => linkCollection(['transferLinks', 'delegateLinks'], params),
  toItem: ({ sourceSubAgentId, targetSubAgentId, relationType }, { agentId }) =>
    agentLink(agentId, sourceSubAgentId, { kind: `${relationType}Links`, targetId: targetSubAgentId }),
  toFields: ({ subAgentId, targetId, kind }) => ({
    sourceSubAgentId: subAgentId,
    targetSubAgentId: targetId,
    relationType: kind === 'transferLinks' ? 'transfer' : 'delegate',
  }),
};

const { toolSelection: selectedTools, ...toolUseFields } = toolUseSchema.shape;
const toolRelationSchema = z.object({ subAgentId: idSchema, ...toolUseFields, selectedTools });

const toolRelations: Resource<AgentLink, typeof toolRelationSchema> = {
  noun: 'tool relation',
  path: `${AGENT_PATH}/sub-agent-tool-relations`,
  schema: toolRelationSchema,
  filters: ['subAgentId', 'toolId'],
  collection: (params) => linkCollection(['toolLinks'], params),
  toItem: ({ subAgentId, toolId, selectedTools: toolSelection, ...options }, { agentId }) =>
    agentLink(agentId, subAgentId, { kind: 'toolLinks', targetId: toolId, toolSelection, ...options }),
  toFields: (link) => ({ ...link, toolId: link.targetId, selectedTools: link.toolSelection }),
};

/** A sub-agent's leave to delegate to an agent other than its own. */
function agentRelations(
  noun: string,
  segment: string,
  kind: LinkKind,
  targetField: string,
): Resource<AgentLink> {
  return {
    noun,
    path: `${AGENT_PATH}/sub-agents/{subAgentId}/${segment}`,
    schema: z.object({ [targetField]: idSchema, headers: headersSchema.optional() }),
    collection: (params) => linkCollection([kind], params),
    toItem: ({ [targetField]: targetId, ...options }, { agentId, subAgentId }) =>
      agentLink(agentId, subAgentId, { kind, targetId: String(targetId), ...options }),
    toFields: (link) => ({ ...link, [targetField]: link.targetId }),
    added: { shape: { subAgentId: idSchema }, of: ({ subAgentId }) => ({ subAgentId }) },
  };
}

export const relationResources: Resource[] = [
  subAgentRelations,
  toolRelations,
  agentRelations(
    'external agent relation',
    'external-agent-relations',
    'externalAgentLinks',
    'externalAgentId',
  ),
  agentRelations('team agent relation', 'team-agent-relations', 'teamAgentLinks', 'targetAgentId'),
];
